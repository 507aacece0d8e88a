package org.dovecote.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.dovecote.model.Measure;
import org.dovecote.model.Simulation;
import org.dovecote.model.Snapshot;
import org.dovecote.model.StopReason;
import org.dovecote.model.Value;
import org.dovecote.model.structure.Degrees;
import org.dovecote.plugins.ScriptedRun;
import org.dovecote.results.Observation;
import org.dovecote.results.RunResult;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.TimeSeries;

/** Takes from one run what its design asks for. */
final class RunRecorder {
  /** More would not fit in memory beside the other runs'. */
  private static final int MAX_BYTES = 64_000_000;

  private final Simulation run;
  private final RunStart start;
  private final StudyInfo info;
  private final TimeSeries series;
  private final List<Observation> observations = new ArrayList<>();
  private long observedBytes;

  RunRecorder(Simulation run, RunStart start, StudyInfo info, int seriesColumns) {
    this.run = run;
    this.start = start;
    this.info = info;
    series = new TimeSeries(seriesColumns);
  }

  /** A record of the same step as the last takes its place. */
  void record(int step) {
    if (series.bytes() + observedBytes > MAX_BYTES) {
      throw new IllegalStateException("its records over time passed 64 MB; record less often");
    }
    boolean again = series.size() > 0 && series.step(series.size() - 1) == step;
    series.add(
        step,
        info.overTime().stream()
            .flatMapToDouble(
                measure ->
                    measure.levels() > 0
                        ? Arrays.stream(levels(measure))
                        : DoubleStream.of(
                            again
                                ? run.measureAtStep(measure.id())
                                : observing(measure, step, run.measureAtStep(measure.id()))))
            .map(RunRecorder::finite)
            .toArray());
  }

  /** Where there is no number, there may be a list or a text. */
  private double observing(Measure measure, int step, double value) {
    if (Double.isNaN(value)) {
      Optional<double[]> numbers = run.numbers(measure.id());
      List<String> texts = numbers.isPresent() ? List.of() : run.texts(measure.id());
      if (numbers.isPresent() || !texts.isEmpty()) {
        observe(measure.id(), step, numbers.orElse(new double[0]).clone(), texts);
      }
    }
    return finite(value);
  }

  private void observe(String name, int step, double[] numbers, List<String> texts) {
    Observation observation =
        new Observation(
            name, step, numbers, texts.stream().map(text -> Value.word(text).toString()).toList());
    observations.add(observation);
    observedBytes += observation.bytes();
  }

  private double[] levels(Measure measure) {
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

  /** Measures the end, and then lets {@code afterwards} change the run as it will. */
  RunResult result(Runnable afterwards) {
    double[] measures = new double[info.measures().size()];
    for (int index = 0; index < measures.length; index++) {
      Measure measure = info.measures().get(index);
      measures[index] =
          measure.when().holds(start.settings())
              ? observing(measure, Observation.AT_THE_END, run.measure(measure.id()))
              : Double.NaN;
    }
    Optional<Snapshot> state = run.snapshot();
    afterwards.run();
    List<String> messages = run.messages();
    if (!messages.isEmpty()) {
      observe(Observation.MESSAGES, Observation.AT_THE_END, new double[0], messages);
    }
    if (run instanceof ScriptedRun scripted && scripted.usesItsNumber()) {
      observe(
          Observation.RUN_NUMBER,
          Observation.AT_THE_END,
          new double[] {(double) start.number()},
          List.of());
    }
    return new RunResult(
        null,
        measures,
        Objects.requireNonNullElse(run.stopReason(), StopReason.UNKNOWN),
        run.shockStep().orElse(-1),
        state.map(last -> Degrees.histogram(last.network())).orElse(List.of()),
        series,
        start.design().recording().networks() ? state.orElse(null) : null,
        observations);
  }

  private static double finite(double number) {
    return Double.isFinite(number) ? number : Double.NaN;
  }
}
