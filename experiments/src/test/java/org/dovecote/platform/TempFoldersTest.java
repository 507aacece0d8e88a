package org.dovecote.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TempFoldersTest {
  @Test
  void aMissingFolderIsPassedOverAndOurOwnIsMadeOnlyIfNeeded(@TempDir Path folder) {
    Iterator<Path> usable =
        TempFolders.usable(
                folder.resolve("missing").toString(),
                Map.of("TMPDIR", folder.toString()),
                UserFolders.under(folder.resolve("home")))
            .iterator();
    assertThat(usable.next()).isEqualTo(folder);
    assertThat(folder).isEmptyDirectory();
    assertThat(usable.next()).isEqualTo(folder.resolve("home/tmp")).isDirectory();
    assertThat(usable).isExhausted();
  }
}
