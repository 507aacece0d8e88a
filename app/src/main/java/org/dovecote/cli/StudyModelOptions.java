package org.dovecote.cli;

import java.nio.file.Path;
import org.dovecote.plugins.ModelRegistry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds a study's model again, where that is a file. */
final class StudyModelOptions {
  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "The file of the study's model, if it has moved.")
  private @Nullable Path file;

  @Mixin private ProgramOptions program;

  ModelRegistry models(Terminal terminal) {
    Path named = file;
    return named == null
        ? program.models(terminal)
        : program.models(terminal).changing(files -> files.withModel(named));
  }
}
