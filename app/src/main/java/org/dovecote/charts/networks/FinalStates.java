package org.dovecote.charts.networks;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.dovecote.charts.figure.Palette;
import org.dovecote.charts.figure.StrategyLook;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.input.InputException;
import org.dovecote.model.Snapshot;
import org.dovecote.results.RunDetail;
import org.jspecify.annotations.Nullable;

/**
 * The last state of one run for each panel. A sample cannot be pooled into one picture, so a panel
 * takes its first combination.
 */
record FinalStates(
    int repetition, Facets<AtomicReference<@Nullable Snapshot>> states, CaptionWriter caption) {
  static FinalStates of(ResolvedChart chart) {
    int repetition = chart.spec().get(ChartOption.REPETITION).orElse(1);
    if (repetition > chart.results().info().repetitions()) {
      throw new InputException(
          "The study has no repetition "
              + repetition
              + "; choose one from 1 to "
              + chart.results().info().repetitions()
              + ".");
    }
    Facets<AtomicReference<@Nullable Snapshot>> states = new Facets<>(chart, AtomicReference::new);
    CaptionWriter caption =
        chart.forEachRun(
            Set.of(RunDetail.NETWORK),
            run ->
                run.repetition() == repetition
                    && Arrays.stream(states.panels.of(run.combination()))
                        .anyMatch(panel -> states.get(panel, 0).get() == null),
            run ->
                states.with(
                    run.combination(), state -> state.compareAndSet(null, run.result().network())));
    return new FinalStates(repetition, states, caption);
  }

  Optional<Snapshot> in(int panel) {
    return Optional.ofNullable(states.get(panel, 0).get());
  }

  static StrategyLook look(ResolvedChart chart) {
    return new StrategyLook(
        chart.results().info().source().strategies(), chart.palette() == Palette.GREYSCALE);
  }
}
