package org.dovecote.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dovecote.input.Numbers;
import org.dovecote.plan.Plan;
import org.dovecote.prose.NoticeText;
import org.dovecote.results.Run;
import org.dovecote.study.Study;
import org.dovecote.study.StudyNotices;
import org.dovecote.sweep.Rerun;
import org.dovecote.table.CellText;
import org.dovecote.table.StudyTable;
import org.dovecote.table.Table;
import org.dovecote.table.TableFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "replay",
    description =
        "Compute one run again and print its row of the runs table. Exits 1 if that differs from"
            + " the stored row. Or make a picture or a film of it.")
final class ReplayCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "The study file.")
  private Path file;

  @Option(
      names = "--run",
      required = true,
      paramLabel = "N",
      description = "The run's number, from the first column of the runs table.")
  private String number;

  @Mixin private StudyModelOptions model;
  @Mixin private FilmOptions pictures;

  @Override
  public void run() {
    Study study = Study.open(file);
    boolean drawing = pictures.check(file);
    Rerun rerun =
        Rerun.of(study, Numbers.whole("--run", number, 1, Plan.MAX_RUNS), model.models(terminal()));
    StudyNotices.beforeReplaying(rerun.stored(), rerun.plan().design().model())
        .map(NoticeText::of)
        .ifPresent(terminal()::notice);
    terminal().releasingLater(rerun.plan().design().model());
    if (drawing) {
      pictures.write(rerun, terminal());
      return;
    }
    Run fresh = rerun.compute();
    terminal()
        .print(out -> TableFormat.CSV.write(StudyTable.runs(study, List.of(fresh)::forEach), out));
    if (fresh.result().failure() != null) {
      terminal().notice("The run failed: " + fresh.result().failure());
    }
    List<String> differences =
        differences(StudyTable.runs(study, List.of(rerun.stored(), fresh)::forEach));
    if (differences.isEmpty()) {
      terminal().notice("Run " + fresh.number() + " gave exactly the stored row.");
    } else {
      terminal()
          .notice(
              "Run "
                  + fresh.number()
                  + " differs from the stored row, where "
                  + String.join(", ", differences)
                  + ".");
      fail();
    }
  }

  /**
   * Compares the stored run (first row) with its replay, and names each stored value that differs.
   */
  private static List<String> differences(Table both) {
    List<List<String>> rows = new ArrayList<>();
    both.forEachRow(
        row -> rows.add(row.stream().map(cell -> CellText.forSpreadsheet(cell, '.')).toList()));
    List<String> stored = rows.get(0);
    return IntStream.range(0, stored.size())
        .filter(column -> !stored.get(column).equals(rows.get(1).get(column)))
        .mapToObj(
            column ->
                both.header().get(column)
                    + " is "
                    + (stored.get(column).isEmpty() ? "empty" : stored.get(column)))
        .toList();
  }
}
