package org.dovecote.formats.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.study.ImportStaging;

/** Reads rows by their columns' roles, and keeps count of what it cannot read. */
final class RowParser {
  private static final int MAX_IDS_KEPT = 100_000;

  final List<Integer> settings;
  final List<Result> measures;
  final CombinationIndex combinations;
  private final TableProfile profile;
  private final List<Integer> ids;
  private final int step;
  private final int seed;
  private final int names;
  private final List<Integer> sideBySide;
  private final int fileColumn;

  /** The column that numbers the runs, if just one does. */
  private final int run;

  private final boolean rowIsRun;
  private final boolean hasRunId;
  private final Map<String, Integer> files = new HashMap<>();

  /**
   * The last step and the current run of each file and combination. It tells runs apart when no
   * column identifies them.
   */
  private final Map<ImportStaging.RunKey, Reached> reached = new HashMap<>();

  private final Set<ImportStaging.RunKey> firstIds = new HashSet<>();
  private final Tally errors = new Tally();
  private final Tally stepless = new Tally();
  private long rows;
  private long restarts;
  private long sharedIds;
  private boolean roundedSeeds;

  /** In a long table, a column is a result only in the rows that give its {@code name}. */
  record Result(int column, String name) {}

  private record Reached(double step, long run) {}

  private static final class Tally {
    long count;
    String first = "";

    void add(String cell, long line) {
      if (count++ == 0) {
        first = InputException.quote(cell) + " in line " + line;
      }
    }
  }

  RowParser(TableProfile profile, Roles roles) {
    this.profile = profile;
    settings =
        roles.columns(ColumnRole.SETTING::equals).stream()
            .filter(column -> profile.columnProfiles.get(column).filled() > 0)
            .toList();
    ids = roles.columns(ColumnRole::identifies);
    step = roles.all().indexOf(ColumnRole.STEP);
    seed = roles.all().indexOf(ColumnRole.SEED);
    fileColumn = profile.file.fileColumn();
    List<Integer> numbering = roles.columns(ColumnRole.RUN::equals);
    hasRunId = !numbering.isEmpty();
    run = numbering.size() == 1 && step >= 0 ? numbering.get(0) : -1;
    names = roles.all().indexOf(ColumnRole.MEASURE_NAME);
    sideBySide = roles.columns(ColumnRole.ONE_REPETITION::equals);
    rowIsRun = step < 0 && names < 0 && !roles.all().contains(ColumnRole.AGENT);
    Set<String> named = names < 0 ? Set.of("") : profile.columnProfiles.get(names).distinct();
    if (named.size() > SingleFile.MAX_COLUMNS) {
      throw SingleFile.tooWide();
    }
    List<Integer> results =
        Stream.concat(
                sideBySide.stream().limit(1), roles.columns(ColumnRole.MEASURE::equals).stream())
            .filter(column -> profile.columnProfiles.get(column).numeric())
            .toList();
    // How long a run lasted is a result too.
    boolean hasSteps =
        step < 0
            || results.stream()
                .anyMatch(column -> profile.file.columns().get(column).equalsIgnoreCase("steps"));
    measures =
        Stream.concat(
                results.stream()
                    .flatMap(column -> named.stream().map(name -> new Result(column, name))),
                Stream.of(new Result(step, "")).filter(steps -> !hasSteps))
            .toList();
    combinations = new CombinationIndex(settings, profile.points);
  }

  /**
   * Passes on a record for each repetition in the row, or none if it has no step to place it at.
   */
  void parse(List<String> cells, boolean inTimeSeries, long line, Consumer<ImportedRow> records) {
    rows++;
    double time = step < 0 ? 0 : profile.number(cells, step);
    if (Double.isNaN(time)) {
      stepless.add(RowReader.cell(cells, step), line);
      return;
    }
    String name = ColumnProfile.clean(RowReader.cell(cells, names));
    int file = files.computeIfAbsent(RowReader.cell(cells, fileColumn), fresh -> files.size());
    int combination = combinations.numberOf(cells);
    double number = profile.number(cells, run);
    String seedText = ColumnProfile.clean(RowReader.cell(cells, seed));
    roundedSeeds |= seedText.contains("E+");
    if (rowIsRun
        && hasRunId
        && firstIds.size() < MAX_IDS_KEPT
        && !firstIds.add(
            new ImportStaging.RunKey(combination, file + "\t" + profile.key(cells, ids)))) {
      sharedIds++;
    }
    String label =
        rowIsRun
            ? Long.toString(rows)
            : file
                + "\t"
                + (ids.isEmpty()
                    ? Long.toString(
                        runAt(new ImportStaging.RunKey(combination, file + "\t" + name), time))
                    : profile.key(cells, ids));
    long place = number == Math.rint(number) && Math.abs(number) < 1e15 ? (long) number : rows;
    int repetitions = Math.max(1, sideBySide.size());
    for (int repetition = 0; repetition < repetitions; repetition++) {
      double[] values = new double[measures.size()];
      for (int index = 0; index < values.length; index++) {
        Result result = measures.get(index);
        boolean repeated = sideBySide.contains(result.column());
        values[index] =
            result.column() != step
                    && (!result.name().equals(name) || (repetition > 0 && !repeated))
                ? Double.NaN
                : measure(cells, repeated ? sideBySide.get(repetition) : result.column(), line);
      }
      records.accept(
          new ImportedRow(
              new ImportStaging.RunKey(
                  combination, repetition == 0 ? label : label + "\t" + repetition),
              file,
              (place - 1) * repetitions + repetition + 1,
              seedText,
              time,
              values,
              inTimeSeries && step >= 0));
    }
  }

  private long runAt(ImportStaging.RunKey place, double time) {
    Reached before = reached.get(place);
    boolean restart = before != null && (time < before.step() || (step < 0 && names >= 0));
    restarts += restart && step >= 0 ? 1 : 0;
    long number = before == null ? 0 : before.run() + (restart ? 1 : 0);
    reached.put(place, new Reached(time, number));
    return number;
  }

  private double measure(List<String> cells, int column, long line) {
    double value = profile.value(cells, column);
    if (Double.isNaN(value) && !ColumnProfile.clean(RowReader.cell(cells, column)).isEmpty()) {
      errors.add(ColumnProfile.clean(RowReader.cell(cells, column)), line);
    }
    return value;
  }

  long rows() {
    return rows;
  }

  List<String> notices() {
    List<String> notices = new ArrayList<>();
    if (errors.count > 0) {
      notices.add(
          Numbers.count(errors.count, "cell")
              + " held error text instead of a number (first "
              + errors.first
              + "), and count as missing.");
    }
    if (stepless.count > 0) {
      notices.add(
          Numbers.count(stepless.count, "row")
              + " with no number for a step left out (first "
              + stepless.first
              + ").");
    }
    if (sharedIds > 0) {
      notices.add(
          "Each row counts as a run, though some have the run id and the settings of another; if"
              + " those are steps or agents of one run, give that column its role.");
    }
    if (restarts > 0) {
      notices.add(
          "No column names the runs, so a new one is taken to begin wherever the step falls back.");
    }
    if (roundedSeeds) {
      notices.add(
          "Some seeds are written like 1.2E+18, so a spreadsheet has probably rounded them; import"
              + " the original file to keep them.");
    }
    return notices;
  }
}
