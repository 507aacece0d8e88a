package org.dovecote.sweep;

import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.dovecote.design.Design;
import org.dovecote.files.StorageException;
import org.dovecote.model.Measure;
import org.dovecote.model.Simulation;
import org.dovecote.model.Snapshot;
import org.dovecote.model.StopReason;
import org.dovecote.model.structure.Degrees;
import org.dovecote.plan.PlannedCombination;
import org.dovecote.results.RunResult;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.TimeSeries;

/** Plays one run to its end and keeps what the design asks for. */
public final class RunExecutor {
  /** A longer series would not fit in memory beside the other runs'. */
  private static final int MAX_SERIES_BYTES = 64_000_000;

  private static final Pattern FOLDERS =
      Pattern.compile("(?<![\\w)])(?:[A-Za-z]:)?(?:[/\\\\]+[^/\\\\\\s]++)*[/\\\\](?=\\S)");

  private final Design design;
  private final StudyInfo info;
  private final Set<String> wanted = new HashSet<>();
  private final int seriesColumns;

  public RunExecutor(Design design, StudyInfo info) {
    this.design = design;
    this.info = info;
    wanted.addAll(design.recording().measures());
    wanted.addAll(design.recording().overTime());
    seriesColumns = info.seriesColumns().size();
  }

  /** Empty if it was stopped first. A model that throws gives a failed run. */
  public Optional<RunResult> run(PlannedCombination settings, long seed, BooleanSupplier stopped) {
    try {
      return play(settings, seed, stopped);
    } catch (OutOfMemoryError | StorageException e) {
      // It says nothing about this run, so it is not stored as its result.
      throw e;
    } catch (Throwable e) {
      // Checked exceptions too, which Kotlin, Scala and Groovy throw undeclared.
      return Optional.of(RunResult.failed(reason(e)));
    }
  }

  /** One line, with files named without their folders, since a study may be mailed. */
  private static String reason(Throwable failure) {
    // The home folder is taken first, as its name may hold spaces.
    String home = System.getProperty("user.home") + File.separator;
    return Objects.toString(failure.getMessage(), "")
        .lines()
        .filter(line -> !line.isBlank())
        .findFirst()
        .map(line -> FOLDERS.matcher(line.replace(home, File.separator)).replaceAll(""))
        .orElse(failure.getClass().getSimpleName());
  }

  private Optional<RunResult> play(
      PlannedCombination settings, long seed, BooleanSupplier stopped) {
    Simulation run = design.model().start(settings, seed, Collections.unmodifiableSet(wanted));
    try {
      return play(run, settings, stopped);
    } finally {
      run.close();
    }
  }

  private Optional<RunResult> play(
      Simulation run, PlannedCombination settings, BooleanSupplier stopped) {
    int every = design.recording().every();
    TimeSeries series = new TimeSeries(seriesColumns);
    int step = 0;
    int advanced;
    do {
      if (stopped.getAsBoolean()) {
        return Optional.empty();
      }
      if (every > 0 && (step % every == 0 || run.shockStep().orElse(-1) == step)) {
        record(run, step, series);
      }
      advanced = run.advance(every > 0 ? every - step % every : Integer.MAX_VALUE);
      step += advanced;
    } while (advanced > 0);
    if (every > 0) {
      record(run, step, series);
    }
    double[] measures =
        info.measures().stream()
            .mapToDouble(
                measure ->
                    measure.when().holds(settings) ? finite(run.measure(measure.id())) : Double.NaN)
            .toArray();
    Optional<Snapshot> state = run.snapshot();
    return Optional.of(
        new RunResult(
            null,
            measures,
            Objects.requireNonNullElse(run.stopReason(), StopReason.UNKNOWN),
            run.shockStep().orElse(-1),
            state.map(last -> Degrees.histogram(last.network())).orElse(List.of()),
            series,
            design.recording().networks() ? state.orElse(null) : null));
  }

  private void record(Simulation run, int step, TimeSeries series) {
    if (series.bytes() > MAX_SERIES_BYTES) {
      throw new IllegalStateException("its records over time passed 64 MB; record less often");
    }
    series.add(
        step,
        info.overTime().stream()
            .flatMapToDouble(
                measure ->
                    measure.levels() == 0
                        ? DoubleStream.of(run.measureAtStep(measure.id()))
                        : Arrays.stream(levels(run, measure)))
            .map(RunExecutor::finite)
            .toArray());
  }

  private static double[] levels(Simulation run, Measure measure) {
    double[] shares = run.levels(measure.id());
    if (shares.length != measure.levels()) {
      throw new IllegalStateException(
          "the model gave "
              + shares.length
              + " levels of "
              + measure.id()
              + " and describes "
              + measure.levels());
    }
    return shares;
  }

  private static double finite(double number) {
    return Double.isFinite(number) ? number : Double.NaN;
  }
}
