package org.dovecote.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/**
 * On Windows a virus scanner or indexer opens each new file for a moment, and it cannot then be
 * renamed or deleted.
 */
public final class FileRetry {
  /** The pauses double from 10 ms, so these tries take five seconds in all. */
  private static final int TRIES = 10;

  private FileRetry() {}

  /** Does something to a file, again and again while Windows says that it is in use. */
  public static void whileInUse(Path file, AtomicFile.Content<Path> action) throws IOException {
    whileInUse(
        file, action, millis -> LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis)));
  }

  static void whileInUse(Path file, AtomicFile.Content<Path> action, LongConsumer pause)
      throws IOException {
    for (int tried = 1; ; tried++) {
      try {
        action.writeTo(file);
        return;
      } catch (FileSystemException e) {
        if (tried == TRIES || !FileChecks.isWindows(file) || !mayBeTransient(e)) {
          throw e;
        }
        pause.accept(5L << tried);
      }
    }
  }

  /**
   * Whether the failure may be a passing sharing violation. Java has no exception class for that,
   * and the message is in the user's language, so only the general class can be checked.
   */
  private static boolean mayBeTransient(FileSystemException failure) {
    return failure instanceof AccessDeniedException
        || failure.getClass() == FileSystemException.class;
  }
}
