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
import org.dovecote.statistics.Estimate;
import org.dovecote.study.Factor;
import org.dovecote.study.Point;
import org.dovecote.study.Run;
import org.dovecote.study.Study;
import org.dovecote.table.Table.Column;

/** The tables of a study. Their columns are public: see docs/files.md. */
public enum StudyTable {
  SUMMARY("Summary"),
  RUNS("Every run"),
  SERIES("Over time"),
  DEGREES("Degrees");

  private final String label;

  private record Moment(Run run, int row) {}

  private record Count(Run run, Degrees.Bin bin) {}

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
    List<Column<Summary>> columns = settings(study, Summary::point);
    columns.add(new Column<>("runs", Summary::runs));
    for (Measure measure : measures) {
      int index = measures.indexOf(measure);
      columns.addAll(estimateColumns(measure.id(), summary -> summary.estimates().get(index)));
    }
    return Table.of(columns, rows -> Summary.forEach(study, measures, point -> true, rows));
  }

  public static <R> List<Column<R>> estimateColumns(
      String measure, Function<R, Estimate> estimate) {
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
      columns.add(new Column<>(measure.id(), run -> run.outcome().measure(index)));
    }
    return Table.of(columns, runs);
  }

  private static Table series(Study study) {
    List<Column<Moment>> columns = identity(study, Moment::run);
    columns.add(new Column<>("step", at -> at.run().outcome().series().step(at.row())));
    if (study.hasShock()) {
      columns.add(
          new Column<>(
              "steps_after_shock",
              at ->
                  at.run().outcome().shockStep() < 0
                      ? null
                      : at.run().outcome().series().step(at.row())
                          - at.run().outcome().shockStep()));
    }
    List<String> names = study.info().seriesColumns();
    IntStream.range(0, names.size())
        .forEach(
            column ->
                columns.add(
                    new Column<>(
                        names.get(column),
                        at -> at.run().outcome().series().value(at.row(), column))));
    return Table.of(
        columns,
        rows ->
            study.forEachRun(
                Set.of(Study.Part.SERIES),
                point -> true,
                run ->
                    IntStream.range(0, run.outcome().series().size())
                        .forEach(row -> rows.accept(new Moment(run, row)))));
  }

  private static Table degrees(Study study) {
    List<Column<Count>> columns = identity(study, Count::run);
    // Not "degree" and "agents": those are settings.
    columns.add(new Column<>("k", count -> count.bin().degree()));
    columns.add(new Column<>("count", count -> count.bin().agents()));
    columns.add(new Column<>("neighbour_degree", count -> count.bin().neighbourDegree()));
    return Table.of(
        columns,
        rows ->
            study.forEachRun(
                Set.of(Study.Part.DEGREES),
                point -> true,
                run -> run.outcome().degrees().forEach(bin -> rows.accept(new Count(run, bin)))));
  }

  private static <R> List<Column<R>> identity(Study study, Function<R, Run> run) {
    List<Column<R>> columns = new ArrayList<>();
    columns.add(new Column<>("run", row -> run.apply(row).number()));
    columns.add(new Column<>("repetition", row -> run.apply(row).repetition()));
    columns.add(new Column<>("seed", row -> run.apply(row).seed()));
    columns.addAll(settings(study, row -> run.apply(row).point()));
    return columns;
  }

  private static <R> List<Column<R>> settings(Study study, Function<R, Point> point) {
    List<Column<R>> columns = new ArrayList<>();
    for (Factor factor : study.info().factors()) {
      columns.add(Column.of(factor, row -> point.apply(row).get(factor)));
    }
    return columns;
  }
}
