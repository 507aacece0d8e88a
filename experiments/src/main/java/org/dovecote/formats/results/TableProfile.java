package org.dovecote.formats.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.dovecote.files.FileChecks;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.plugins.ModelRegistry;

/** A first pass over a results file: what its columns hold, and what they seem to be. */
public final class TableProfile {
  private static final int MAX_SETTING_VALUES = 500;
  private static final int MAX_VALUE_LENGTH = 9;
  private static final Map<String, ColumnRole> ROLES_BY_NAME =
      Map.of(
          "run",
          ColumnRole.RUN,
          "run_number",
          ColumnRole.RUN,
          "[run_number]",
          ColumnRole.RUN,
          "run_id",
          ColumnRole.RUN,
          "seed",
          ColumnRole.SEED,
          "random_seed",
          ColumnRole.SEED);
  private static final List<String> REPETITIONS =
      List.of("repetition", "rep", "replicate", "replication");
  private static final List<String> STEPS = List.of("step", "[step]", "tick", "ticks", "time");

  final ResultsFile file;
  final DecimalMarkDetector points;
  final List<ColumnProfile> columnProfiles;
  private long records;

  public TableProfile(ResultsFile file, DoubleConsumer progress) {
    this.file = file;
    points = new DecimalMarkDetector(file.source.semicolons());
    columnProfiles = file.columns().stream().map(name -> new ColumnProfile()).toList();
    try {
      file.records.forEach(
          (cells, inTimeSeries, source) -> {
            for (int column = 0; column < cells.size(); column++) {
              String cell = ColumnProfile.clean(cells.get(column));
              columnProfiles
                  .get(column)
                  .add(cell, !cell.isEmpty() && points.add(cell, source.line()));
            }
            reportProgress(++records, source, progress);
          });
      if (records == 0) {
        throw new InputException(
            "It has headings but no finished run; bring a file with results in it.");
      }
      points.decide();
    } catch (InputException e) {
      throw e.in(FileChecks.name(file.path()));
    }
  }

  static void reportProgress(long records, RowReader source, DoubleConsumer progress) {
    if (records % 20_000 == 0) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      progress.accept(source.fraction());
    }
  }

  public ResultsFile file() {
    return file;
  }

  /** A column's first few different values. */
  public List<String> examples(int column) {
    return columnProfiles.get(column).distinct().stream().limit(5).toList();
  }

  /** The roles that the file gives, or else a guess for someone to confirm. */
  public List<ColumnRole> roles() {
    return file.records.roles().orElseGet(this::guess);
  }

  /** With exactly these columns as the settings. */
  public List<ColumnRole> roles(List<String> settings) {
    List<ColumnRole> roles = new ArrayList<>(roles());
    roles.replaceAll(role -> role == ColumnRole.SETTING ? ColumnRole.MEASURE : role);
    settings.forEach(
        name ->
            roles.set(
                file.columns()
                    .indexOf(Names.find("column", name, file.columns(), column -> column)),
                ColumnRole.SETTING));
    return roles;
  }

  /** Settings are taken to stand first, and to have few, short values. */
  private List<ColumnRole> guess() {
    List<String> names = file.columns().stream().map(Names::normalize).toList();
    List<ColumnRole> roles =
        new ArrayList<>(
            names.stream()
                .map(
                    name ->
                        name.isEmpty() || REPETITIONS.contains(name)
                            ? ColumnRole.IGNORED
                            : ROLES_BY_NAME.getOrDefault(name, ColumnRole.MEASURE))
                .toList());
    if (!roles.contains(ColumnRole.RUN)) {
      REPETITIONS.stream()
          .filter(names::contains)
          .findFirst()
          .ifPresent(name -> roles.set(names.indexOf(name), ColumnRole.RUN));
    }
    if (roles.contains(ColumnRole.RUN)
        && (names.contains("[step]")
            || columnProfiles.get(roles.indexOf(ColumnRole.RUN)).distinct().size() < records)) {
      STEPS.stream()
          .filter(names::contains)
          .findFirst()
          .ifPresent(name -> roles.set(names.indexOf(name), ColumnRole.STEP));
    }
    markSettings(roles, names);
    return roles;
  }

  private void markSettings(List<ColumnRole> roles, List<String> names) {
    List<String> ownMeasures =
        ModelRegistry.bundled().defaultModel().measures().stream().map(Measure::id).toList();
    boolean together = true;
    double combinations = 1;
    for (int column = 0; column < roles.size(); column++) {
      ColumnProfile found = columnProfiles.get(column);
      int count = found.distinct().size();
      boolean lastNumbers =
          IntStream.range(0, roles.size())
                      .filter(
                          other ->
                              roles.get(other) == ColumnRole.MEASURE
                                  && columnProfiles.get(other).numeric())
                      .count()
                  == 1
              && found.numeric();
      boolean fits =
          roles.get(column) == ColumnRole.MEASURE
              && !lastNumbers
              && !ownMeasures.contains(names.get(column))
              && count <= MAX_SETTING_VALUES
              && 2 * found.filled() >= records
              && (count < records
                  ? combinations < records || count == 1
                  : combinations == 1 && isSteady(found));
      if (fits
          && (!found.numeric()
              || (together && found.distinct().stream().allMatch(TableProfile::isShort)))) {
        roles.set(column, ColumnRole.SETTING);
        combinations *= count;
      } else if (roles.get(column) == ColumnRole.MEASURE || roles.get(column) == ColumnRole.STEP) {
        together = !roles.contains(ColumnRole.SETTING);
      }
    }
  }

  private static boolean isShort(String number) {
    return number.length() <= MAX_VALUE_LENGTH || number.matches(".*(0{8}|9{8})\\d{0,2}");
  }

  /** With one row for each value, only a steady rise or fall tells a setting from a result. */
  private boolean isSteady(ColumnProfile column) {
    double[] values = column.distinct().stream().mapToDouble(points::read).toArray();
    return !column.numeric()
        || IntStream.range(2, values.length)
            .allMatch(index -> (values[index] - values[index - 1]) * (values[1] - values[0]) > 0);
  }
}
