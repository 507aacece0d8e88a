package org.dovecote.errors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dovecote.files.StorageException;
import org.dovecote.input.InputException;
import org.dovecote.platform.UserFolders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErrorReporterTest {
  @TempDir Path home;
  private ErrorReporter reporter;

  @BeforeEach
  void start() {
    reporter = new ErrorReporter(UserFolders.under(home));
  }

  @Test
  void expectedFailuresSpeakForThemselvesAndAreNotLogged() {
    assertThat(reporter.describe(new InputException("Too big.").in("a.csv")))
        .isEqualTo("a.csv: Too big.");
    assertThat(reporter.describe(new StorageException("Full.", new IOException())))
        .isEqualTo("Full.");
    assertThat(reporter.log()).doesNotExist();
  }

  @Test
  void theDetailsOfOthersGoToTheLogAlone() {
    assertThat(reporter.describe(new IllegalStateException("detail one")))
        .contains(reporter.log().toString())
        .doesNotContain("detail one");
    assertThat(reporter.describe(new OutOfMemoryError("detail two"))).contains("memory");
    assertThat(reporter.log()).content().containsSubsequence("detail one", "detail two");
  }

  @Test
  void aLogPastAMegabyteStartsAfresh() throws IOException {
    Files.createDirectories(reporter.log().getParent());
    Files.writeString(reporter.log(), "#".repeat(1_000_001));
    reporter.describe(new IllegalStateException("newest"));
    assertThat(reporter.log()).content().contains("newest").doesNotContain("###");
  }

  @Test
  void aLogThatCannotBeWrittenIsNotPointedTo() throws IOException {
    Files.createDirectories(reporter.log());
    assertThat(reporter.describe(new IllegalStateException()))
        .isNotBlank()
        .doesNotContain("dovecote.log");
  }
}
