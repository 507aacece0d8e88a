package org.dovecote.ui.context;

import java.awt.Desktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;

/** Hands a file or folder to the program that the system has for it. Not for the event thread. */
public final class SystemFiles {
  private SystemFiles() {}

  /** Opens a file's folder, with the file selected where Java can do that. */
  public static void reveal(Path file) {
    if (Files.exists(file)
        && Desktop.isDesktopSupported()
        && Desktop.getDesktop().isSupported(Desktop.Action.BROWSE_FILE_DIR)) {
      Desktop.getDesktop().browseFileDirectory(file.toFile());
    } else {
      open(FileChecks.folder(file));
    }
  }

  public static void open(Path file) {
    if (!Files.exists(file)) {
      throw new InputException(file + " is no longer there; save it again.");
    }
    if (!openedByJava(file) && !openedByXdg(file)) {
      throw new InputException(
          "This computer has no program set to open "
              + file
              + "; open it from a program of your choice.");
    }
  }

  private static boolean openedByJava(Path file) {
    if (!Desktop.isDesktopSupported() || !Desktop.getDesktop().isSupported(Desktop.Action.OPEN)) {
      return false;
    }
    try {
      Desktop.getDesktop().open(file.toFile());
      return true;
    } catch (IOException noProgramForIt) {
      return false;
    }
  }

  /**
   * Tries xdg-open, since on Linux Java uses only GNOME's libraries. The command may run for as
   * long as the program that it starts, so one that is still running counts as a success.
   */
  private static boolean openedByXdg(Path file) {
    try {
      Process opener =
          new ProcessBuilder("xdg-open", file.toAbsolutePath().toString())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      return !opener.waitFor(2, TimeUnit.SECONDS) || opener.exitValue() == 0;
    } catch (IOException noSuchCommand) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
