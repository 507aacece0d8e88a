package org.dovecote.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FileRetryTest {
  private final List<Long> pauses = new ArrayList<>();

  /** Returns the file's content after a rename that is refused so many times first. */
  private String rename(Configuration system, int refusals, IOException refusal)
      throws IOException {
    try (FileSystem files = Jimfs.newFileSystem(system)) {
      Path target = files.getPath("chart.png");
      FileRetry.whileInUse(
          Files.writeString(files.getPath("draft"), "whole"),
          draft -> {
            if (pauses.size() < refusals) {
              throw refusal;
            }
            Files.move(draft, target);
          },
          pauses::add);
      return Files.readString(target);
    }
  }

  @Test
  void windowsIsGivenTimeForItsScanner() throws IOException {
    assertThat(rename(Configuration.windows(), 2, new AccessDeniedException("draft")))
        .isEqualTo("whole");
    assertThat(
            rename(
                Configuration.windows(),
                4,
                new FileSystemException(
                    "draft", "chart.png", "Der Prozess kann nicht auf die Datei zugreifen")))
        .isEqualTo("whole");
    assertThat(pauses).hasSize(4);
  }

  @Test
  void itGivesUpAfterFiveSeconds() {
    assertThatThrownBy(
            () -> rename(Configuration.windows(), 99, new AccessDeniedException("draft")))
        .isInstanceOf(AccessDeniedException.class);
    assertThat(pauses.stream().mapToLong(Long::longValue).sum()).isBetween(4000L, 6000L);
  }

  @Test
  void whatWillNotPassIsNotWaitedFor() {
    assertThatThrownBy(() -> rename(Configuration.windows(), 1, new NoSuchFileException("draft")))
        .isInstanceOf(NoSuchFileException.class);
    assertThatThrownBy(() -> rename(Configuration.osX(), 1, new AccessDeniedException("draft")))
        .isInstanceOf(AccessDeniedException.class);
    assertThat(pauses).isEmpty();
  }
}
