package org.dovecote.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayTest {
  @TempDir Path folder;

  private Shell shell;

  @BeforeEach
  void runAStudy() {
    shell = new Shell(folder);
    shell.ok("run " + Shell.SMALL + " --out @s.dovecote");
  }

  @Test
  void itPrintsTheRunsRow() {
    List<String> table = shell.ok("export @s.dovecote --out -").lines().toList();
    assertThat(shell.ok("replay @s.dovecote --run 17").lines())
        .containsExactly(table.get(0), table.get(17));
    shell.refused("replay @s.dovecote --run 55", "holds no run 55");
    shell.refused("replay @s.dovecote --run 0", "--run must be from 1");
  }

  @Test
  void itExitsWithOneIfTheStoredRowIsAnother() throws SQLException {
    String sound = shell.ok("replay @s.dovecote --run 1");
    try (Connection study =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("s.dovecote"));
        Statement edit = study.createStatement()) {
      edit.execute("UPDATE runs SET measures = zeroblob(length(measures))");
    }
    Shell.Result replay = shell.run("replay @s.dovecote --run 1");
    assertThat(replay.status()).isEqualTo(1);
    assertThat(replay.out()).isEqualTo(sound);
    assertThat(replay.err())
        .contains("differs from the stored row", "mean_degree is 0")
        .hasLineCount(1);
  }
}
