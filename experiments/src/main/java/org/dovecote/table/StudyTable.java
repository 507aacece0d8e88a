package org.dovecote.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dovecote.input.InputException;
import org.dovecote.model.Measure;
import org.dovecote.model.structure.Degrees;
import org.dovecote.results.Run;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.study.Study;
import org.dovecote.table.Table.Column;

/** The tables of a study. Their columns are public: see docs/files.md. */
public enum StudyTable {
  SUMMARY("Summary"),
  RUNS("Every run"),
  SERIES("Over time"),
  DEGREES("Degrees");

  private final String label;

  private record SeriesRow(Run run, int row) {}

  private record DegreeRow(Run run, Degrees.Bin bin) {}

  StudyTable(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public boolean existsIn(Study study) {
    return switch (this) {
      case SUMMARY, RUNS -> true;
      case SERIES -> !study.info().overTime().isEmpty();
      case DEGREES ->
          !study.info().imported() && (study.hasDegrees() || study.status().runs() == 0);
    };
  }

  public Table of(Study study) {
    if (!existsIn(study)) {
      throw new InputException(
          this == SERIES
              ? "This study recorded nothing over time; run it again with recording turned on"
                  + " (--record-every)."
              : "This study holds no networks, so it has no degrees table; choose the runs or the"
                  + " summary.");
    }
    return switch (this) {
      case SUMMARY -> summary(study);
      case RUNS -> runs(study, study::forEachRun);
      case SERIES -> series(study);
      case DEGREES -> degrees(study);
    };
  }

  private static Table summary(Study study) {
    List<Measure> measures = study.info().shownMeasures();
    List<Column<CombinationSummary>> columns = settings(study, CombinationSummary::combination);
    columns.add(new Column<>("runs", CombinationSummary::runs));
    for (Measure measure : measures) {
      int index = measures.indexOf(measure);
      columns.addAll(estimateColumns(measure.id(), summary -> summary.estimates().get(index)));
    }
    return Table.of(
        columns, rows -> CombinationSummary.forEach(study, measures, combination -> true, rows));
  }

  public static <R> List<Column<R>> estimateColumns(
      String measure, Function<R, MeanEstimate> estimate) {
    return List.of(
        new Column<>(measure + "_mean", row -> estimate.apply(row).mean()),
        new Column<>(measure + "_sd", row -> estimate.apply(row).sd()),
        new Column<>(measure + "_ci95", row -> estimate.apply(row).halfWidth()));
  }

  /** Any runs, in the columns of a study's runs table. */
  public static Table runs(Study study, Consumer<Consumer<Run>> runs) {
    List<Column<Run>> columns = identity(study, run -> run);
    for (Measure measure : study.info().shownMeasures()) {
      int index = study.info().measures().indexOf(measure);
      columns.add(new Column<>(measure.id(), run -> run.result().measure(index)));
    }
    return Table.of(columns, runs);
  }

  private static Table series(Study study) {
    List<Column<SeriesRow>> columns = identity(study, SeriesRow::run);
    columns.add(new Column<>("step", at -> at.run().result().series().step(at.row())));
    if (study.hasShock()) {
      columns.add(
          new Column<>(
              "steps_after_shock",
              at ->
                  at.run().result().shockStep() < 0
                      ? null
                      : at.run().result().series().step(at.row()) - at.run().result().shockStep()));
    }
    List<String> names = study.info().seriesColumns();
    IntStream.range(0, names.size())
        .forEach(
            column ->
                columns.add(
                    new Column<>(
                        names.get(column),
                        at -> at.run().result().series().value(at.row(), column))));
    return Table.of(
        columns,
        rows ->
            study.forEachRun(
                Set.of(Study.RunDetail.SERIES),
                combination -> true,
                run ->
                    IntStream.range(0, run.result().series().size())
                        .forEach(row -> rows.accept(new SeriesRow(run, row)))));
  }

  private static Table degrees(Study study) {
    List<Column<DegreeRow>> columns = identity(study, DegreeRow::run);
    // Not "degree" and "agents": those are settings.
    columns.add(new Column<>("k", count -> count.bin().degree()));
    columns.add(new Column<>("count", count -> count.bin().agents()));
    columns.add(new Column<>("neighbour_degree", count -> count.bin().neighbourDegree()));
    return Table.of(
        columns,
        rows ->
            study.forEachRun(
                Set.of(Study.RunDetail.DEGREES),
                combination -> true,
                run ->
                    run.result().degrees().forEach(bin -> rows.accept(new DegreeRow(run, bin)))));
  }

  private static <R> List<Column<R>> identity(Study study, Function<R, Run> run) {
    List<Column<R>> columns = new ArrayList<>();
    columns.add(new Column<>("run", row -> run.apply(row).number()));
    columns.add(new Column<>("repetition", row -> run.apply(row).repetition()));
    columns.add(new Column<>("seed", row -> run.apply(row).seed()));
    columns.addAll(settings(study, row -> run.apply(row).combination()));
    return columns;
  }

  private static <R> List<Column<R>> settings(
      Study study, Function<R, StoredCombination> combination) {
    List<Column<R>> columns = new ArrayList<>();
    for (StudySetting setting : study.info().settings()) {
      columns.add(Column.of(setting, row -> combination.apply(row).get(setting)));
    }
    return columns;
  }
}
