package org.dovecote.ui.viewer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Settings;
import org.dovecote.model.Simulation;
import org.dovecote.model.Snapshot;

/** One run played step by step, with the course of its measures. For one thread at a time. */
final class RunPlayer {
  private final Simulation run;
  private final List<Measure> measures;
  private int step;
  private boolean ended;
  private boolean shocked;

  /**
   * The run at one moment.
   *
   * @param shocked whether the user has interfered, so that it is no longer the stored run
   */
  record Frame(
      int step,
      boolean ended,
      boolean shocked,
      boolean canShock,
      Map<String, Double> values,
      Map<String, Double> results,
      Optional<Snapshot> state) {}

  RunPlayer(Model model, Settings settings, long seed) {
    measures = model.measures();
    run =
        model.start(
            settings,
            seed,
            measures.stream().map(Measure::id).collect(Collectors.toUnmodifiableSet()));
    if (Thread.currentThread().isInterrupted()) {
      run.close();
      throw new CancellationException();
    }
  }

  /** Goes on by some steps, or fewer if the run ends. */
  synchronized RunPlayer advance(int steps) {
    for (int left = steps; left > 0 && !ended && !Thread.currentThread().isInterrupted(); left--) {
      ended = !run.step();
      step += ended ? 0 : 1;
    }
    return this;
  }

  RunPlayer shock(double share) {
    run.shock(share);
    shocked = true;
    ended = false;
    return this;
  }

  /** With some measures at this step and, once the run has ended, some of its results. */
  synchronized Frame frame(List<Measure> atThisStep, List<Measure> atTheEnd) {
    Map<String, Double> values = new HashMap<>();
    atThisStep.forEach(measure -> values.computeIfAbsent(measure.id(), run::measureAtStep));
    Map<String, Double> results = new HashMap<>();
    if (ended) {
      atTheEnd.forEach(measure -> results.computeIfAbsent(measure.id(), run::measure));
    }
    return new Frame(step, ended, shocked, run.canShock(), values, results, run.snapshot());
  }

  /** Not for the event thread, as a step may still be under way. */
  synchronized void close() {
    run.close();
  }
}
