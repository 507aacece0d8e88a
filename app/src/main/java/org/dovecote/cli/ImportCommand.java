package org.dovecote.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dovecote.formats.results.ResultsFile;
import org.dovecote.formats.results.ResultsImporter;
import org.dovecote.formats.results.TableProfile;
import org.dovecote.input.Numbers;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Make a study of BehaviorSpace table or spreadsheet output, or of any tidy CSV or XLSX.")
final class ImportCommand extends Subcommand {
  @Parameters(paramLabel = "RESULTS", description = "The results file.")
  private Path file;

  @Option(
      names = "--settings",
      split = ",",
      paramLabel = "COLUMN",
      description =
          "The columns that are settings. Without it they are guessed, and the guess is shown.")
  private List<String> settings = new ArrayList<>();

  @Mixin private OutputOptions out;

  @Override
  public void run() {
    ResultsFile results = ResultsFile.open(file);
    Path target = out.checked(file);
    Study study;
    try (ProgressLine line = new ProgressLine(terminal())) {
      TableProfile profile =
          new TableProfile(results, fraction -> line.show(0.3 * fraction, "reading"));
      study =
          ResultsImporter.write(
              profile,
              settings.isEmpty() ? profile.roles() : profile.roles(settings),
              target,
              fraction -> line.show(0.3 + 0.65 * fraction, "importing"));
    }
    StudyInfo info = study.info();
    info.notices().forEach(terminal()::notice);
    if (results.needsConfirming() && settings.isEmpty()) {
      terminal()
          .notice(
              "Guessed that the settings are: "
                  + (info.settings().isEmpty()
                      ? "none"
                      : info.settings().stream().map(StudySetting::id).collect(joining(", ")))
                  + "; if not, name them with --settings.");
    }
    terminal()
        .notice(
            target
                + " holds "
                + Numbers.count(study.status().runs(), "run")
                + " in "
                + Numbers.count(info.combinations(), "combination")
                + ".");
  }
}
