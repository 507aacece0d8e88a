package org.dovecote.cli;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import picocli.CommandLine.Option;

/** Where a command's result goes. */
final class OutputOptions {
  @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file to write.")
  private Path path;

  @Option(names = "--force", description = "Replace the file if it exists.")
  private boolean force;

  boolean isStandardOutput() {
    return path.toString().equals("-");
  }

  Path path() {
    return path;
  }

  boolean forced() {
    return force;
  }

  /** To standard output, or to the file once it is known to be safe to write. */
  void write(Terminal terminal, Path input, AtomicFile.Content<OutputStream> content) {
    if (isStandardOutput()) {
      terminal.print(content);
    } else {
      AtomicFile.write(checked(input), content);
    }
  }

  /** The path, once it is known to be safe to write. */
  Path checked(Path... inputs) {
    return checked(path, force, List.of(inputs));
  }

  static Path checked(Path file, boolean force, List<Path> inputs) {
    if (file.toString().equals("-")) {
      throw new InputException("This cannot go to standard output; give the name of a file.");
    }
    FileChecks.requireWritable(file);
    if (inputs.stream().anyMatch(input -> FileChecks.same(input, file))) {
      throw new InputException(
          file + " is also used by this command and would be lost; choose another name.");
    }
    if (Files.exists(file) && !force) {
      throw new InputException(
          file + " already exists; choose another name, or add --force to replace it.");
    }
    return file;
  }
}
