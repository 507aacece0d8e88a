package org.dovecote.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.dovecote.files.FileChecks;

/**
 * Whether a folder's file system has locks. Lustre without flock, and NFS without its lock service,
 * have none.
 */
final class FolderLocks {
  /** Past the bytes that SQLite locks. */
  private static final long SPARE_BYTE = (1L << 30) + 4096;

  /**
   * Closing any channel to a file drops this process's locks on it. So each folder is tried just
   * once, before the first study in it is opened.
   */
  private static final Map<Path, Boolean> KNOWN = new ConcurrentHashMap<>();

  private FolderLocks() {}

  /**
   * Whether file locks work in this file's folder. True if unknown; SQLite then reports any fault.
   */
  static boolean supportedAt(Path file) {
    try {
      Path real = file.toRealPath();
      // On Windows, SQLite has no alternative to file locks.
      return FileChecks.isWindows(real)
          || KNOWN.computeIfAbsent(FileChecks.folder(real), folder -> canLock(real));
    } catch (IOException | UncheckedIOException unreadable) {
      return true;
    }
  }

  private static boolean canLock(Path file) {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
      try {
        channel.tryLock(SPARE_BYTE, 1, true);
        return true;
      } catch (IOException noLocks) {
        return false;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
