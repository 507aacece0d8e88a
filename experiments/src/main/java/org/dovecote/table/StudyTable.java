package org.dovecote.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dovecote.design.Target;
import org.dovecote.input.InputException;
import org.dovecote.model.Measure;
import org.dovecote.model.structure.Degrees;
import org.dovecote.results.Observation;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.results.RunDetail;
import org.dovecote.results.RunResult;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudySetting;
import org.dovecote.search.Answer;
import org.dovecote.search.Confirmed;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.table.Table.Column;

/** The tables of a study. Their columns are public: see docs/files.md. */
public enum StudyTable {
  SUMMARY("Summary"),
  RUNS("Every run"),
  SERIES("Over time"),
  DEGREES("Degrees"),
  LISTS("Lists and texts"),
  BEST("Best settings");

  private final String label;

  private record SeriesRow(Run run, int row) {}

  private record ItemRow(Run run, Observation list, int index) {}

  private record DegreeRow(Run run, Degrees.Bin bin) {}

  StudyTable(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public boolean existsIn(Results results) {
    return switch (this) {
      case SUMMARY, RUNS -> true;
      case SERIES -> !results.info().overTime().isEmpty();
      case DEGREES -> results.hasDegrees();
      case BEST -> results.info().method().search().isPresent();
      case LISTS -> results.observed().stream().anyMatch(Observation::isMeasure);
    };
  }

  public Table of(Results results) {
    if (!existsIn(results)) {
      throw new InputException(
          switch (this) {
            case SERIES ->
                "This study recorded nothing over time; run it again with recording turned on"
                    + " (--record-every).";
            case LISTS ->
                "No measure of this study gave a list or a text; choose the runs or the summary.";
            case BEST ->
                "This study is no search, so it has no best settings; choose the summary, or run it"
                    + " with a --target.";
            default ->
                "This study holds no networks, so it has no degrees table; choose the runs or the"
                    + " summary.";
          });
    }
    return switch (this) {
      case SUMMARY, BEST -> summary(results);
      case RUNS ->
          runs(
              results,
              rows ->
                  results.forEachRun(Set.of(RunDetail.OBSERVATIONS), combination -> true, rows));
      case LISTS -> lists(results);
      case SERIES -> series(results);
      case DEGREES -> degrees(results);
    };
  }

  /** The columns of the first release come first, so that scripts which count them still work. */
  private Table summary(Results results) {
    List<Measure> measures = results.info().shownMeasures();
    List<Column<CombinationSummary>> columns = summaryStart(results);
    for (Measure measure : measures) {
      columns.addAll(EstimateColumns.spread(measure, estimateOf(measures, measure)));
    }
    for (Measure measure : measures) {
      columns.addAll(EstimateColumns.interval(measure, estimateOf(measures, measure)));
    }
    columns.addAll(stepLimit(results));
    return summaries(results, measures, columns);
  }

  /**
   * The table as a person should see it. The summary then has each measure's columns together, and
   * leaves out Student's half-width, which misleads where runs split.
   */
  public Table forReading(Results results) {
    if (this != SUMMARY && this != BEST) {
      return of(results);
    }
    List<Measure> measures = withNumbers(results);
    List<Column<CombinationSummary>> columns = summaryStart(results);
    for (Measure measure : measures) {
      columns.addAll(EstimateColumns.forReading(measure, estimateOf(measures, measure)));
    }
    columns.addAll(stepLimit(results));
    return summaries(results, measures, columns);
  }

  /** The best settings have the summary's columns, and then the misfit of each observed curve. */
  private Table summaries(
      Results results, List<Measure> measures, List<Column<CombinationSummary>> columns) {
    if (this == SUMMARY) {
      return Table.of(
          columns,
          rows -> CombinationSummary.forEach(results, measures, combination -> true, rows));
    }
    Answer answer = new Answer(results);
    Map<CombinationSummary, Confirmed> winners = new LinkedHashMap<>();
    answer
        .confirmed()
        .forEach(
            winner -> winners.put(CombinationSummary.of(results, winner.runs(), measures), winner));
    for (Target target : answer.targets()) {
      if (target instanceof Target.Observed) {
        columns.add(
            new Column<>(
                target.column(),
                results.info().measure(target.measure()).label() + ": misfit",
                row ->
                    requireNonNull(winners.get(row))
                        .outcomes()
                        .get(answer.targets().indexOf(target))
                        .value()));
      }
    }
    return Table.of(columns, winners.keySet()::forEach);
  }

  /** Without those that only ever gave lists or texts. */
  private static List<Measure> withNumbers(Results results) {
    Set<String> lists = new HashSet<>(results.observed());
    if (lists.stream().anyMatch(Observation::isMeasure)) {
      results.forEachRun(
          run ->
              lists.removeIf(
                  id ->
                      results.info().measureIndex(id) >= 0
                          && !Double.isNaN(run.result().measure(results.info().measureIndex(id)))));
    }
    return results.info().shownMeasures().stream()
        .filter(measure -> !lists.contains(measure.id()))
        .toList();
  }

  private static List<Column<CombinationSummary>> summaryStart(Results results) {
    List<Column<CombinationSummary>> columns = settings(results, CombinationSummary::combination);
    columns.add(new Column<>("runs", "Runs", CombinationSummary::runs));
    return columns;
  }

  private static List<Column<CombinationSummary>> stepLimit(Results results) {
    return results.info().model().isEmpty()
        ? List.of()
        : List.of(
            new Column<>(
                "runs_at_step_limit", "Runs at the step limit", CombinationSummary::atStepLimit));
  }

  private static Function<CombinationSummary, MeanEstimate> estimateOf(
      List<Measure> measures, Measure measure) {
    int index = measures.indexOf(measure);
    return summary -> summary.estimates().get(index);
  }

  /** Any runs, in the columns of a study's runs table. */
  public static Table runs(Results results, Consumer<Consumer<Run>> runs) {
    List<Column<Run>> columns = identity(results, run -> run);
    for (Measure measure : results.info().shownMeasures()) {
      int index = results.info().measures().indexOf(measure);
      columns.add(
          new Column<>(measure.id(), measure.label(), run -> cell(run.result(), measure, index)));
    }
    if (results.observed().contains(Observation.MESSAGES)) {
      columns.add(
          new Column<>(
              "message",
              "The model's message",
              run ->
                  run.result()
                      .atTheEnd(Observation.MESSAGES)
                      .map(said -> String.join(" / ", said.texts()))
                      .orElse(null)));
    }
    return Table.of(columns, runs);
  }

  private static Object cell(RunResult result, Measure measure, int index) {
    double number = result.measure(index);
    return Double.isNaN(number)
        ? result.atTheEnd(measure.id()).<Object>map(Observation::brief).orElse(number)
        : number;
  }

  private static Table lists(Results results) {
    List<Column<ItemRow>> columns = identity(results, ItemRow::run);
    columns.add(new Column<>("measure", "Measure", item -> item.list().measure()));
    columns.add(
        new Column<>(
            "step",
            "Step",
            item -> item.list().step() == Observation.AT_THE_END ? null : item.list().step()));
    columns.add(new Column<>("position", "Position", item -> item.index() + 1));
    columns.add(new Column<>("value", "Value", item -> item.list().item(item.index())));
    return Table.of(
        columns,
        rows ->
            results.forEachRun(
                Set.of(RunDetail.OBSERVATIONS, RunDetail.SERIES),
                combination -> true,
                run ->
                    run.result().observations().stream()
                        .filter(list -> Observation.isMeasure(list.measure()))
                        .forEach(
                            list ->
                                IntStream.range(0, list.size())
                                    .forEach(
                                        index -> rows.accept(new ItemRow(run, list, index))))));
  }

  private static Table series(Results results) {
    List<Column<SeriesRow>> columns = identity(results, SeriesRow::run);
    columns.add(new Column<>("step", "Step", at -> at.run().result().series().step(at.row())));
    if (results.hasShock()) {
      columns.add(
          new Column<>(
              "steps_after_shock",
              "Steps after the shock",
              at ->
                  at.run().result().shockStep() < 0
                      ? null
                      : at.run().result().series().step(at.row()) - at.run().result().shockStep()));
    }
    List<String> names = results.info().seriesColumns();
    List<String> labels = results.info().seriesLabels();
    IntStream.range(0, names.size())
        .forEach(
            column ->
                columns.add(
                    new Column<>(
                        names.get(column),
                        labels.get(column),
                        at -> at.run().result().series().value(at.row(), column))));
    return Table.of(
        columns,
        rows ->
            results.forEachRun(
                Set.of(RunDetail.SERIES),
                combination -> true,
                run ->
                    IntStream.range(0, run.result().series().size())
                        .forEach(row -> rows.accept(new SeriesRow(run, row)))));
  }

  private static Table degrees(Results results) {
    List<Column<DegreeRow>> columns = identity(results, DegreeRow::run);
    // Not "degree" and "agents": those are settings.
    columns.add(new Column<>("k", "Degree", count -> count.bin().degree()));
    columns.add(new Column<>("count", "Agents with it", count -> count.bin().agents()));
    columns.add(
        new Column<>(
            "neighbour_degree",
            "Their neighbours' mean degree",
            count -> count.bin().neighbourDegree()));
    return Table.of(
        columns,
        rows ->
            results.forEachRun(
                Set.of(RunDetail.DEGREES),
                combination -> true,
                run ->
                    run.result().degrees().forEach(bin -> rows.accept(new DegreeRow(run, bin)))));
  }

  private static <R> List<Column<R>> identity(Results results, Function<R, Run> run) {
    List<Column<R>> columns = new ArrayList<>();
    columns.add(new Column<>("run", "Run", row -> run.apply(row).number()));
    columns.add(new Column<>("repetition", "Repetition", row -> run.apply(row).repetition()));
    columns.add(new Column<>("seed", "Seed", row -> run.apply(row).seed()));
    columns.addAll(settings(results, row -> run.apply(row).combination()));
    return columns;
  }

  private static <R> List<Column<R>> settings(
      Results results, Function<R, StoredCombination> combination) {
    List<Column<R>> columns = new ArrayList<>();
    for (StudySetting setting : results.info().settings()) {
      columns.add(Column.of(setting, row -> combination.apply(row).get(setting)));
    }
    return columns;
  }
}
