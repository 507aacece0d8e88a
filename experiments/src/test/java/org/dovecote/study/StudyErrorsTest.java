package org.dovecote.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.dovecote.files.FileChecks;
import org.dovecote.sweep.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

class StudyErrorsTest {
  @TempDir Path folder;

  private String sentence(SQLiteErrorCode code) {
    return StudyErrors.translate(folder.resolve("s.dovecote"), new SQLiteException("", code))
        .getMessage();
  }

  @Test
  void theDiskIsBlamedOnlyOnEvidence() {
    assertThat(sentence(SQLiteErrorCode.SQLITE_FULL))
        .contains("the disk is full", "free some space");
    assertThat(sentence(SQLiteErrorCode.SQLITE_IOERR_READ))
        .contains("SQLITE_IOERR_READ", "drive is connected")
        .doesNotContain("disk");
    assertThat(FileChecks.unwritable(folder.resolve("a.csv"), new IOException("Stale file handle")))
        .hasMessageContaining("Stale file handle")
        .hasMessageNotContaining("disk");
    assertThat(
            FileChecks.unwritable(
                folder.resolve("a.csv"),
                new FileSystemException("a.csv", null, "There is not enough space on the disk")))
        .hasMessageContaining("free some disk space");
  }

  @Test
  void aMarkLeftByAKillIsNamed() throws IOException {
    assertThat(sentence(SQLiteErrorCode.SQLITE_BUSY)).contains("Another program");
    Path mark = Files.createDirectory(folder.resolve("s.dovecote.lock"));
    assertThat(sentence(SQLiteErrorCode.SQLITE_BUSY)).contains("no file locks", mark.toString());
  }

  @Test
  void anOldMarkIsNotWaitedForAndItsStudyIsNotReplaced() throws IOException {
    Path file = TestStudies.run(TestStudies.small(), folder.resolve("s.dovecote")).file();
    byte[] before = Files.readAllBytes(file);
    Files.setLastModifiedTime(Files.createDirectory(InUseMark.of(file)), FileTime.fromMillis(0));
    assertThatThrownBy(() -> TestStudies.run(TestStudies.small(), file))
        .hasMessageContaining("delete the empty folder");
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void aSecondWriterIsNoDamage() {
    assertThat(sentence(SQLiteErrorCode.SQLITE_CONSTRAINT_PRIMARYKEY)).contains("Another program");
  }
}
