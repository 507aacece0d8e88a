package org.dovecote.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;
import org.dovecote.files.StorageException;

/** Places for temporary files. Java's own may be missing, full, or forbidden to hold programs. */
public final class TempFolders {
  private TempFolders() {}

  /**
   * The writable temporary folders, best first. Dovecote's own is created only if it is reached.
   */
  public static Iterable<Path> usable() {
    return usable(System.getProperty("java.io.tmpdir"), System.getenv(), UserFolders.standard());
  }

  static Iterable<Path> usable(String usual, Map<String, String> environment, UserFolders folders) {
    Path own = folders.logs().resolve("tmp");
    // Java pays no heed to TMPDIR, with which clusters name each job's scratch space.
    return () ->
        Stream.concat(
                Stream.of(usual, environment.getOrDefault("TMPDIR", ""))
                    .filter(name -> !name.isBlank())
                    .map(Path::of),
                Stream.of(own))
            .filter(
                folder ->
                    (Files.isDirectory(folder) || (folder.equals(own) && own.toFile().mkdirs()))
                        && Files.isWritable(folder))
            .iterator();
  }

  public static Path first() {
    Iterator<Path> folders = usable().iterator();
    if (!folders.hasNext()) {
      throw new StorageException(
          "No temporary folder can be written to; name one in the environment variable TMPDIR.",
          new IOException("none"));
    }
    return folders.next();
  }
}
