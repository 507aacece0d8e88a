package org.dovecote.cli;

import java.nio.file.Path;
import org.dovecote.plugins.ModelRegistry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the program is that runs a model from a file. */
final class ProgramOptions {
  @Option(
      names = "--netlogo",
      paramLabel = "FOLDER",
      description = "NetLogo's folder, if it is not found by itself or named in NETLOGO_HOME.")
  private @Nullable Path folder;

  ModelRegistry models(Terminal terminal) {
    Path named = folder;
    return named == null
        ? terminal.models()
        : terminal.models().changing(files -> files.withProgram(named));
  }
}
