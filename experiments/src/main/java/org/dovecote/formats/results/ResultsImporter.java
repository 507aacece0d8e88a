package org.dovecote.formats.results;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.files.BundledResources;
import org.dovecote.files.FileChecks;
import org.dovecote.files.Sha256;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.TimeSeries;
import org.dovecote.study.ImportStaging;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.jspecify.annotations.Nullable;

/** The second pass: a surveyed file streams into a study. Each run's last record is its result. */
public final class ResultsImporter {
  private static final long BUFFER_BYTES = 24_000_000;
  private static final int BYTES_PER_RUN = 250;

  private final TableProfile profile;
  private final List<ColumnRole> roles;
  private final List<Integer> settings;
  private final List<Integer> measures;
  private final int run;
  private final int step;
  private final int seed;
  private final CombinationIndex combinations;
  private final Map<RunKey, BufferedRun> buffer = new HashMap<>();
  private final Map<String, Long> runLabels = new HashMap<>();
  private long bufferedBytes;
  private long records;
  private long unreadable;
  private String firstUnreadable = "";

  private record RunKey(int combination, long number) {}

  /** What has been read of one run since the buffer was last emptied. */
  private final class BufferedRun {
    final TimeSeries series = new TimeSeries(measures.size());
    double lastStep = Double.NEGATIVE_INFINITY;
    double[] last = {};
    @Nullable Long runSeed;
  }

  private ResultsImporter(TableProfile profile, List<ColumnRole> roles) {
    this.profile = profile;
    this.roles = roles;
    settings =
        columns(ColumnRole.SETTING)
            .filter(column -> profile.columnProfiles.get(column).filled() > 0)
            .toList();
    run = roles.indexOf(ColumnRole.RUN);
    step = roles.indexOf(ColumnRole.STEP);
    seed = roles.indexOf(ColumnRole.SEED);
    boolean hasSteps =
        columns(ColumnRole.MEASURE)
            .anyMatch(column -> profile.file.columns().get(column).equalsIgnoreCase("steps"));
    // How long a run lasted is a result too.
    measures =
        Stream.concat(
                columns(ColumnRole.MEASURE)
                    .filter(column -> profile.columnProfiles.get(column).numeric()),
                hasSteps ? Stream.empty() : columns(ColumnRole.STEP))
            .toList();
    combinations = new CombinationIndex(settings, profile.points);
  }

  private Stream<Integer> columns(ColumnRole role) {
    return IntStream.range(0, roles.size()).filter(column -> roles.get(column) == role).boxed();
  }

  /** Refuses roles that cannot make a study. */
  public static List<ColumnRole> checked(TableProfile profile, List<ColumnRole> roles) {
    for (ColumnRole single : List.of(ColumnRole.RUN, ColumnRole.STEP, ColumnRole.SEED)) {
      if (Collections.frequency(roles, single) > 1) {
        throw new InputException(
            "Only one column can be the "
                + single.label().toLowerCase(Locale.ROOT)
                + "; choose something else for the others.");
      }
    }
    if (new ResultsImporter(profile, roles).measures.isEmpty()) {
      throw new InputException(
          "No column of results holds numbers; choose at least one that does.");
    }
    return roles;
  }

  public static Study write(
      TableProfile profile, List<ColumnRole> roles, Path target, DoubleConsumer progress) {
    ResultsImporter importer = new ResultsImporter(profile, checked(profile, roles));
    StudyWriter.createImported(
        target, Sha256.of(profile.file.path()), staging -> importer.load(staging, progress));
    return Study.open(target);
  }

  private StudyInfo load(ImportStaging staging, DoubleConsumer progress) {
    List<String> notices = new ArrayList<>(profile.file.source.notices());
    notices.addAll(
        profile.file.records.forEach(
            (cells, inTimeSeries, source) -> {
              gather(cells, inTimeSeries, source.line());
              if (bufferedBytes > BUFFER_BYTES) {
                flush(staging);
              }
              TableProfile.reportProgress(records, source, progress);
            }));
    flush(staging);

    Set<String> taken = new HashSet<>(List.of("run", "repetition", "seed", "runs", "step"));
    List<String> settingNames =
        settings.stream().map(column -> name(column, "setting", taken)).toList();
    List<Measure> described =
        measures.stream()
            .map(column -> name(column, "result", taken))
            .map(name -> Measure.of(name, name, ""))
            .toList();
    ImportStaging.ImportedRuns shape =
        staging.finish(
            combinations.size(),
            number -> combinations.key(number, settingNames),
            !profile.file.needsConfirming());
    notices.addAll(notices());
    notices.addAll(combinations.mixedTypeNotices(settingNames));
    List<Measure> overTime = shape.hasTimeSeries() ? described : List.of();
    return new StudyInfo(
        profile.file.name(),
        "",
        new StudyInfo.Source(
            "", FileChecks.name(profile.file.path()), "", "", 0, BundledResources.VERSION),
        combinations.settings(settingNames, shape.order()),
        described,
        overTime,
        combinations.size(),
        shape.repetitions(),
        StudyInfo.Method.UNKNOWN,
        notices);
  }

  private void gather(List<String> cells, boolean inTimeSeries, long line) {
    records++;
    double[] values = new double[measures.size()];
    Arrays.setAll(values, index -> measure(cells, measures.get(index), line));
    double time = step < 0 ? (double) records : number(cells, step);
    if (Double.isNaN(time)) {
      throw new InputException(
          "Line "
              + line
              + " of "
              + FileChecks.name(profile.file.path())
              + " has "
              + InputException.quote(RowReader.cell(cells, step))
              + " where a step should be; correct or remove that line.");
    }
    BufferedRun gathered =
        buffer.computeIfAbsent(
            new RunKey(combinations.numberOf(cells), runNumber(cells)),
            key -> {
              bufferedBytes += BYTES_PER_RUN + 8L * values.length;
              return new BufferedRun();
            });
    if (time >= gathered.lastStep) {
      gathered.lastStep = time;
      gathered.last = values;
      gathered.runSeed = Double.isNaN(number(cells, seed)) ? null : (long) number(cells, seed);
    }
    if (step >= 0 && inTimeSeries) {
      gathered.series.add(time, values);
      bufferedBytes += 12L * (values.length + 1);
    }
  }

  /** Without steps every record is a run of its own, whatever it is called. */
  private long runNumber(List<String> cells) {
    if (step < 0) {
      return records;
    }
    double number = number(cells, run >= 0 ? run : seed);
    return number == Math.rint(number)
        ? (long) number
        : runLabels.computeIfAbsent(
            RowReader.cell(cells, run), label -> Integer.MAX_VALUE + (long) runLabels.size());
  }

  private double number(List<String> cells, int column) {
    return profile.points.read(ColumnProfile.clean(RowReader.cell(cells, column)));
  }

  private double measure(List<String> cells, int column, long line) {
    String cell = ColumnProfile.clean(RowReader.cell(cells, column));
    double value =
        ColumnProfile.isBoolean(cell) ? (cell.equals("true") ? 1 : 0) : profile.points.read(cell);
    if (Double.isNaN(value) && !cell.isEmpty() && unreadable++ == 0) {
      firstUnreadable = InputException.quote(cell) + " in line " + line;
    }
    return value;
  }

  private void flush(ImportStaging staging) {
    buffer.forEach(
        (key, gathered) ->
            staging.add(
                key.combination(),
                key.number(),
                gathered.runSeed,
                gathered.lastStep,
                gathered.last,
                gathered.series));
    buffer.clear();
    bufferedBytes = 0;
  }

  /** A name can stand on both sides of [step], and every table needs its columns apart. */
  private String name(int column, String kind, Set<String> taken) {
    String given = Value.word(ColumnProfile.clean(profile.file.columns().get(column))).toString();
    String name = column == step ? "steps" : given.isEmpty() ? "column " + (column + 1) : given;
    while (!taken.add(name)) {
      name += " (" + kind + ")";
    }
    return name;
  }

  private List<String> notices() {
    List<String> notices = new ArrayList<>();
    if (unreadable > 0) {
      notices.add(
          Numbers.count(unreadable, "cell")
              + " held error text instead of a number (first "
              + firstUnreadable
              + "), and count as missing.");
    }
    String words =
        columns(ColumnRole.MEASURE)
            .filter(column -> !measures.contains(column))
            .map(column -> InputException.quote(profile.file.columns().get(column)))
            .collect(joining(", "));
    if (!words.isEmpty()) {
      notices.add("Left out for holding lists or text rather than numbers: " + words + ".");
    }
    if (seed >= 0 && profile.file.columns().get(seed).equalsIgnoreCase("random-seed")) {
      notices.add("Runs that differ only in random-seed count as repetitions.");
    }
    return notices;
  }
}
