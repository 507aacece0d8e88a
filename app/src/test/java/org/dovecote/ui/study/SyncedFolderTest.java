package org.dovecote.ui.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.dovecote.testing.Shell;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.Test;

class SyncedFolderTest extends WindowTest {
  @Test
  void aStudyThatRunsInASyncedFolderIsWarnedOf() throws IOException {
    Files.createDirectory(folder.resolve("OneDrive"));
    assertThat(shell.run("run " + Shell.SMALL + " --shard 1/2 --out @OneDrive/s.dovecote").err())
        .contains("OneDrive syncs");
    shell.ok("merge @OneDrive/s.dovecote --out @OneDrive/whole.dovecote");
    user.launch(false);
    user.drop(folder.resolve("OneDrive/whole.dovecote"));
    user.reads("notices", "OneDrive syncs");
  }
}
