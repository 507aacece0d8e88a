package org.dovecote.cli;

import java.nio.file.Path;
import org.dovecote.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "save-model",
    description =
        "Write the NetLogo model that a study holds into a folder, from where the study can then be"
            + " resumed.")
final class SaveModelCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "The study file.")
  private Path file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "A new or empty folder.")
  private Path folder;

  @Override
  public void run() {
    terminal()
        .notice(
            "Saved "
                + terminal()
                    .models()
                    .files()
                    .save(Study.open(file).storedDesign().modelTexts(), folder)
                + ". Put any data files that it reads beside it.");
  }
}
