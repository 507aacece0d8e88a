package org.dovecote.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void writeATable() throws IOException {
    shell = new Shell(folder);
    Files.writeString(
        folder.resolve("t.csv"), "dose;yield\n1;0,5\n1;1,5\n1;2,5\n2;4,25\n2;6,25\n2;8,25\n");
  }

  @Test
  void aTableBecomesAStudyWithTheRightMeansAndSpreads() {
    Shell.Result result = shell.run("import @t.csv --settings dose --out @s.dovecote");
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("6 runs", "2 combinations").doesNotContain("--settings");
    String summary = "export @s.dovecote --table summary --out -";
    assertThat(shell.column(summary, "dose")).containsExactly("1", "2");
    assertThat(shell.column(summary, "yield_mean")).containsExactly("1.5", "6.25");
    assertThat(shell.column(summary, "yield_sd")).containsExactly("1", "2");
  }

  @Test
  void aGuessAtTheSettingsIsShown() {
    Shell.Result result = shell.run("import @t.csv --out @s.dovecote");
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("dose", "--settings").doesNotContain("yield");
  }

  @Test
  void aRefusedImportWritesNothing() {
    shell.refused("import @absent.csv --out @s.dovecote", "absent.csv");
    shell.refused("import @t.csv --settings doze --out @s.dovecote", "dose");
    shell.refused("import @t.csv --out @t.csv --force", "t.csv");
    assertThat(folder.resolve("s.dovecote")).doesNotExist();
    assertThat(folder.resolve("t.csv")).content().startsWith("dose;yield");
  }

  @Test
  void aStudyIsReplacedOnlyByForce() {
    shell.ok("import @t.csv --out @s.dovecote");
    shell.refused("import @t.csv --out @s.dovecote", "--force");
    shell.ok("import @t.csv --out @s.dovecote --force");
    assertThat(shell.column("export @s.dovecote --out -", "yield")).hasSize(6);
  }
}
