package org.dovecote.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.dovecote.files.FileChecks;
import org.dovecote.files.StorageException;
import org.dovecote.input.InputException;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** SQLite's failures, as sentences with a cause and a remedy. */
final class StudyErrors {
  private StudyErrors() {}

  static RuntimeException translate(Path file, SQLException failure) {
    String name = FileChecks.name(file);
    if (code(failure) == SQLiteErrorCode.SQLITE_BUSY && Files.isDirectory(InUseMark.of(file))) {
      return InUseMark.refusal(file, failure);
    }
    if (!Files.isWritable(FileChecks.folder(file)) && !FolderLocks.supportedAt(file)) {
      return new InputException(
          name
              + " is on a drive with no file locks, where even reading it needs permission to write"
              + " in its folder; copy it to a folder of your own.",
          failure);
    }
    return switch (code(failure)) {
      case SQLITE_NOTADB -> notAStudy(file);
      case SQLITE_CORRUPT, SQLITE_ERROR, SQLITE_MISMATCH -> damaged(file, failure);
      case SQLITE_CONSTRAINT ->
          new StorageException(
              "Another program seems to be adding to "
                  + name
                  + " too; let it finish, and then resume.",
              failure);
      case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM ->
          isFull(file, failure)
              ? notSaved(file, failure)
              : new InputException(
                  name + " cannot be changed where it is; copy it to a folder of your own.",
                  failure);
      case SQLITE_BUSY, SQLITE_LOCKED ->
          new StorageException(
              "Another program keeps " + name + " locked; close it and try again.", failure);
      default -> notSaved(file, failure);
    };
  }

  private static StorageException notSaved(Path file, SQLException failure) {
    return new StorageException(
        FileChecks.name(file)
            + " could not be written or read ("
            + reason(file, failure)
            + "); the runs saved so far are safe, so "
            + (isFull(file, failure)
                ? "free some space"
                : "check that its drive is connected and that you are within any quota,")
            + " and resume.",
        failure);
  }

  /** The cause as a clause to put within a sentence, such as "the disk is full". */
  static String reason(Path file, SQLException failure) {
    return isFull(file, failure)
        ? "the disk is full"
        : "the system refused, with "
            + (failure instanceof SQLiteException known
                ? known.getResultCode().name()
                : failure.getMessage());
  }

  private static boolean isFull(Path file, SQLException failure) {
    return code(failure) == SQLiteErrorCode.SQLITE_FULL || FileChecks.isDiskFull(file);
  }

  private static SQLiteErrorCode code(SQLException failure) {
    return SQLiteErrorCode.getErrorCode(failure.getErrorCode() & 0xff);
  }

  static InputException notAStudy(Path file) {
    return new InputException(
        FileChecks.name(file)
            + " is not a Dovecote study; choose a .dovecote file, or first import it if it holds"
            + " another program's results.");
  }

  static InputException damaged(Path file, Exception cause) {
    return new InputException(
        FileChecks.name(file)
            + " is damaged, and was left as it is; use another copy or run its design again.",
        cause);
  }
}
