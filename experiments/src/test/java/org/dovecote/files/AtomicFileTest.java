package org.dovecote.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.dovecote.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft() {
    Path file = folder.resolve("a.txt");
    AtomicFile.writeText(file, "first");
    AtomicFile.writeText(file, "second");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write('x');
                      throw new IOException("No space left");
                    }))
        .isInstanceOf(StorageException.class)
        .hasMessageContainingAll("a.txt", "No space left");
    assertThat(file).hasContent("second");
    assertThat(folder.toFile().list()).containsExactly("a.txt");
  }

  @Test
  void aFolderOrAPlaceThatIsMissingIsRefused() {
    assertThatThrownBy(() -> AtomicFile.writeText(folder, "")).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> AtomicFile.writeText(folder.resolve("absent/a.txt"), ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("absent");
  }
}
