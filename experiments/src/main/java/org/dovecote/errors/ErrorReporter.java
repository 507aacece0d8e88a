package org.dovecote.errors;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import org.dovecote.files.BundledResources;
import org.dovecote.files.StorageException;
import org.dovecote.input.InputException;
import org.dovecote.platform.UserFolders;

/** Turns any failure into one sentence. The details of an unexpected one go to a log file. */
public record ErrorReporter(UserFolders folders) {
  private static final long MAX_LOG_BYTES = 1_000_000;

  public Path log() {
    return folders.logs().resolve("dovecote.log");
  }

  public String describe(Throwable failure) {
    if (failure instanceof InputException || failure instanceof StorageException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof InvalidPathException path) {
      return "The file name "
          + InputException.quote(path.getInput())
          + " cannot be used here; choose one with plain letters.";
    }
    String what =
        failure instanceof OutOfMemoryError
            ? "Dovecote ran out of memory"
            : "Dovecote met an unexpected error";
    return what
        + "; saved runs are safe"
        + (writeToLog(failure) ? ", and the details are in " + log() + "." : ".");
  }

  private boolean writeToLog(Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    try {
      Files.createDirectories(folders.logs());
      Files.writeString(
          log(),
          Instant.now()
              + " Dovecote "
              + BundledResources.VERSION
              + ", Java "
              + Runtime.version()
              + "\n"
              + trace
              + "\n",
          StandardOpenOption.CREATE,
          log().toFile().length() > MAX_LOG_BYTES
              ? StandardOpenOption.TRUNCATE_EXISTING
              : StandardOpenOption.APPEND);
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
