package org.dovecote.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.logging.Logger;
import org.dovecote.files.FileChecks;
import org.dovecote.files.StorageException;
import org.dovecote.platform.Exit;

/**
 * Where there are no file locks, SQLite marks a study as in use with an empty folder during each
 * transaction. The mark outlives a killed process. Dovecote never removes it, as its owner may only
 * be suspended.
 */
final class InUseMark {
  /** For how long a mark or a lock is waited for. */
  static final Duration BUSY_TIMEOUT = Duration.ofMinutes(1);

  /** Even a mark that looks stale is waited for this long, since a server's clock may be wrong. */
  private static final Duration GLANCE = Duration.ofSeconds(1);

  private static final ReadWriteLock WORKING = new ReentrantReadWriteLock();
  private static final AtomicBoolean EXIT_WAITS = new AtomicBoolean();

  private InUseMark() {}

  static Path of(Path file) {
    return file.resolveSibling(FileChecks.name(file) + ".lock");
  }

  /** To hold during any work that makes a mark, so that quitting and Ctrl-C do not leave one. */
  static Lock guard() {
    if (!EXIT_WAITS.getAndSet(true)) {
      Exit.last(InUseMark::stopAllWork);
    }
    return WORKING.readLock();
  }

  private static void stopAllWork() {
    try {
      if (!WORKING.writeLock().tryLock(10, TimeUnit.SECONDS)) {
        Logger.getLogger(InUseMark.class.getName()).fine("A mark may be left behind");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits until any present mark has gone, and refuses the study if it has been there too long. */
  static void awaitGone(Path file) {
    Optional<FileTime> made = made(file);
    Instant start = Instant.now();
    while (made.isPresent() && made.equals(made(file))) {
      Instant now = Instant.now();
      if (now.isAfter(start.plus(BUSY_TIMEOUT))
          || (now.isAfter(start.plus(GLANCE))
              && now.isAfter(made.get().toInstant().plus(BUSY_TIMEOUT)))) {
        throw refusal(file, new IOException("marked"));
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
    }
  }

  private static Optional<FileTime> made(Path file) {
    try {
      return Files.isDirectory(of(file))
          ? Optional.of(Files.getLastModifiedTime(of(file)))
          : Optional.empty();
    } catch (IOException justGone) {
      return Optional.empty();
    }
  }

  static StorageException refusal(Path file, Exception cause) {
    return new StorageException(
        "If no Dovecote is using "
            + FileChecks.name(file)
            + ", delete the empty folder "
            + of(file)
            + ", which marks it as in use on a drive with no file locks and can be left by a kill.",
        cause);
  }
}
