package org.dovecote.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dovecote.formats.results.ColumnRole;
import org.dovecote.formats.results.ResultsFile;
import org.dovecote.formats.results.ResultsImporter;
import org.dovecote.formats.results.Roles;
import org.dovecote.formats.results.TableProfile;
import org.dovecote.prose.NoticeText;
import org.dovecote.results.Notice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Make a study of results from BehaviorSpace, nlrx, Mesa, GAMA or Repast, or of any CSV or"
            + " XLSX table.")
final class ImportCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "RESULTS",
      description = "The results file, or several of one experiment.")
  private List<Path> files = new ArrayList<>();

  @Mixin private RoleOptions columns;

  @Mixin private OutputOptions out;

  @Override
  public void run() {
    ResultsFile results = ResultsFile.open(files);
    Path target = out.checked(results.paths().toArray(Path[]::new));
    Map<ColumnRole, List<String>> given = columns.given(results.columns());
    Roles roles;
    ResultsImporter.Outcome outcome;
    try (ProgressLine line = new ProgressLine(terminal())) {
      TableProfile profile =
          new TableProfile(results, fraction -> line.show(0.3 * fraction, "reading"));
      roles = Roles.guess(profile, given);
      outcome =
          ResultsImporter.write(
              profile, roles, target, fraction -> line.show(0.3 + 0.65 * fraction, "importing"));
    }
    NoticeText.of(
            outcome.study().info().withoutNotices(Notice.Unconfirmed.class::isInstance).notices())
        .forEach(terminal()::notice);
    roles
        .doubts()
        .forEach(
            doubt ->
                terminal()
                    .notice(
                        "Please check: "
                            + doubt.sentence()
                            + RoleOptions.remedy(doubt, roles, results.columns())));
    if (!roles.doubts().isEmpty()
        || (results.needsConfirming()
            && !(given.containsKey(ColumnRole.SETTING)
                && roles.all().stream()
                    .allMatch(role -> role == ColumnRole.MEASURE || given.containsKey(role))))) {
      terminal()
          .notice(
              "Guessed that each row is "
                  + outcome.row()
                  + ", as with "
                  + RoleOptions.describe(roles, results.columns())
                  + (roles.doubts().isEmpty()
                      ? "; if not, give other such options."
                      : "; to confirm that, import again with those options and --force."));
    }
    terminal().notice(target + " holds " + outcome.size() + ".");
  }
}
