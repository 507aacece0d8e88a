package org.dovecote.study;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;

/**
 * Lets one writer at a time add runs to a study. The lock is on a file beside the study, so the
 * system frees it however the process ends, and it never meets SQLite's own locks.
 */
final class WriterLock implements AutoCloseable {
  /**
   * The locks that this process holds. Closing any channel to a file would drop the lock on it, so
   * these files are never opened twice.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel channel;

  private WriterLock(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  private static Path lockFile(Path study) throws IOException {
    Path real =
        Files.exists(study)
            ? study.toRealPath()
            : FileChecks.folder(study).toRealPath().resolve(FileChecks.name(study));
    return real.resolveSibling("." + FileChecks.name(real) + ".lock");
  }

  /** Whether anyone is adding runs now. False where that cannot be known. It writes nothing. */
  static synchronized boolean isHeld(Path study) {
    try {
      Path path = lockFile(study);
      if (HELD.contains(path)) {
        return true;
      }
      try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
        return channel.tryLock(0, Long.MAX_VALUE, true) == null;
      }
    } catch (IOException noLockFileOrNoLocks) {
      return false;
    }
  }

  static synchronized WriterLock acquire(Path study) {
    FileChecks.requireWritable(study);
    try {
      Path path = lockFile(study);
      if (!HELD.add(path)) {
        throw busy(study);
      }
      try {
        return new WriterLock(path, lock(path, study));
      } catch (IOException | RuntimeException e) {
        HELD.remove(path);
        throw e;
      }
    } catch (IOException e) {
      throw FileChecks.unwritable(study, e);
    }
  }

  private static FileChannel lock(Path path, Path study) throws IOException {
    FileChannel channel =
        FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    boolean free;
    try {
      // The file is gone if its last holder finished between our opening and locking it.
      free = (channel.tryLock() != null || triesAgain(channel)) && Files.exists(path);
    } catch (IOException noLocksOnThisFileSystem) {
      free = true;
    }
    if (!free) {
      channel.close();
      throw busy(study);
    }
    return channel;
  }

  /** Another process may have held it only for the moment that {@link #isHeld} takes. */
  private static boolean triesAgain(FileChannel channel) throws IOException {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
    return channel.tryLock() != null;
  }

  private static InputException busy(Path study) {
    return new InputException(
        FileChecks.name(study)
            + " is already being run in another window or terminal; pause it there first, or wait"
            + " for it to finish.");
  }

  @Override
  public void close() {
    if (!channel.isOpen()) {
      return;
    }
    try (channel) {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      Logger.getLogger(WriterLock.class.getName())
          .log(Level.FINE, "A lock file left behind does no harm", e);
    } finally {
      HELD.remove(path);
    }
  }
}
