package org.dovecote.files;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.dovecote.input.InputException;

/** Says in plain words why a file cannot be read or written. */
public final class FileChecks {
  private FileChecks() {}

  public static String name(Path file) {
    return String.valueOf(Objects.requireNonNullElse(file.getFileName(), file));
  }

  /** The name in a path that may have been written on any platform. */
  public static String withoutFolder(String path) {
    return path.replaceFirst(".*[/\\\\]", "");
  }

  /** The ending without its dot, in lower case; empty if there is none. */
  public static String ending(Path file) {
    String name = name(file);
    return name.lastIndexOf('.') < 0
        ? ""
        : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** The name without its ending. */
  public static String stem(Path file) {
    return name(file).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  public static Path folder(Path file) {
    return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file.toAbsolutePath());
  }

  /** Users' text made fit to be a file's name on any platform. */
  public static String safeName(String text) {
    String name =
        text.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "").toLowerCase(Locale.ROOT);
    // Windows keeps these for devices, whatever their ending.
    if (name.matches("con|prn|aux|nul|(com|lpt)\\p{N}")) {
      return name + "-file";
    }
    return name.isEmpty() ? "untitled" : name.substring(0, Math.min(60, name.length()));
  }

  /** Such as the "._" twin that a Mac leaves beside each file on a foreign drive. */
  public static boolean isHidden(Path file) {
    return name(file).startsWith(".");
  }

  public static boolean isWindows(Path file) {
    return file.getFileSystem().getSeparator().equals("\\");
  }

  public static void requireReadable(Path file) {
    if (!Files.exists(file)) {
      throw new InputException("There is no file " + file + "; check its name and folder.");
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + " is a folder or a device; choose a file.");
    }
    if (!Files.isReadable(file)) {
      throw new InputException(
          "You are not allowed to read " + file + "; change its permissions or use a copy.");
    }
  }

  public static void requireAtMost(Path file, int megabytes, String kind) {
    requireReadable(file);
    if (file.toFile().length() > megabytes * 1_000_000L) {
      throw InputException.about(
          name(file),
          "is larger than the "
              + megabytes
              + " MB that "
              + kind
              + " may have; check that it is the right file.");
    }
  }

  public static void requireWritable(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(file + " is a folder or a device; give the name of a file.");
    }
    if (!Files.isDirectory(folder(file))) {
      throw new InputException(
          "The folder " + folder(file) + " does not exist; create it or choose another.");
    }
    if (!Files.isWritable(folder(file)) || (Files.exists(file) && !Files.isWritable(file))) {
      throw new InputException(
          "You are not allowed to write " + file + "; choose another name or folder.");
    }
  }

  public static InputException unreadable(Path file, IOException cause) {
    return new InputException(
        "Could not read " + file + " (" + reason(cause) + "); check the file and try again.",
        cause);
  }

  /** The exception for a failed write. It blames a full disk only if there is evidence of one. */
  public static RuntimeException unwritable(Path file, IOException cause) {
    String message = "Could not write " + file + " (" + reason(cause) + "); ";
    if (reason(cause).matches("(?i).*(no space|not enough space|disk is full|quota).*")
        || isDiskFull(file)) {
      return new StorageException(
          message + "free some disk space or choose another folder.", cause);
    }
    return cause instanceof FileSystemException
        ? new InputException(
            message + "close any program that has it open, or choose another folder.", cause)
        : new StorageException(message + "try again, or choose another folder.", cause);
  }

  /** Some network drives give their size as 0, which is no evidence. */
  public static boolean isDiskFull(Path file) {
    try {
      FileStore disk = Files.getFileStore(folder(file));
      return disk.getTotalSpace() > 0 && disk.getUsableSpace() < 1 << 20;
    } catch (IOException cannotTell) {
      return false;
    }
  }

  private static String reason(IOException cause) {
    String reason =
        cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
    return reason == null ? "the system refused" : reason.lines().findFirst().orElse("");
  }

  public static boolean same(Path a, Path b) {
    try {
      return Files.isSameFile(a.toAbsolutePath().normalize(), b.toAbsolutePath().normalize());
    } catch (IOException oneIsMissing) {
      return false;
    }
  }
}
