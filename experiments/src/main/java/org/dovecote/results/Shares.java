package org.dovecote.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.dovecote.model.Measure;
import org.dovecote.model.Strategy;
import org.dovecote.model.games.Game;

/** The strategies whose shares make up one whole, each with its measure. There may be none. */
public record Shares(List<Strategy> strategies, List<Measure> measures) {
  private static final Shares NONE = new Shares(List.of(), List.of());

  /** Two shares are one measure and its rest. */
  private static final int LEAST_FOUND = 3;

  private static final int MOST_FOUND = 12;

  /** Room for shares that were saved with two decimals. */
  private static final double ROUNDING = 0.005;

  /**
   * Those that the model names. Where nobody has described the measures, as in NetLogo or an
   * import, the most measures side by side that add up to 1 in every run of the grid that has
   * survivors.
   */
  public static Shares of(Results results) {
    StudyInfo info = results.info();
    if (!info.shares().isEmpty()) {
      return new Shares(info.source().strategies(), info.shares());
    }
    boolean described = info.model().filter(model -> model.program().isEmpty()).isPresent();
    // A phase map must stay while it is being sharpened.
    boolean known = info.followsPhases(info.method().roundRule()) || results.isFinished();
    return !described && known ? found(results) : NONE;
  }

  /** Whether they add up to 1. */
  public static boolean areWhole(double... shares) {
    DoubleSummaryStatistics all = Arrays.stream(shares).summaryStatistics();
    return all.getMin() >= 0 && Math.abs(all.getSum() - 1) <= ROUNDING * shares.length;
  }

  /** The measures from one index up to, but without, another. */
  private record Window(int from, int to) {
    /** Where all have died out, a model gives shares of 0, or none. */
    boolean fits(RunResult run) {
      double[] shares = IntStream.range(from, to).mapToDouble(run::measure).toArray();
      return areWhole(shares)
          || Arrays.stream(shares).allMatch(share -> share == 0 || Double.isNaN(share));
    }

    int size() {
      return to - from;
    }
  }

  private static Shares found(Results results) {
    List<Measure> all = results.info().measures();
    List<Window> windows = new ArrayList<>();
    for (int from = 0; from < all.size(); from++) {
      for (int to = from + LEAST_FOUND; to <= Math.min(all.size(), from + MOST_FOUND); to++) {
        windows.add(new Window(from, to));
      }
    }
    int grid = results.info().gridCombinations();
    BitSet seen = new BitSet();
    try {
      results.forEachRun(
          run -> {
            // The grid alone decides, so that sharpening cannot take a map's shares away.
            if (run.result().failure() == null && run.combination().position() < grid) {
              windows.removeIf(window -> !window.fits(run.result()));
              IntStream.range(0, all.size())
                  .filter(index -> run.result().measure(index) > ROUNDING)
                  .forEach(seen::set);
            }
            if (windows.isEmpty()) {
              throw new CancellationException();
            }
          });
    } catch (CancellationException e) {
      if (!windows.isEmpty()) {
        throw e;
      }
    }
    // A neighbour that is always 0 adds up too, but is no share.
    return windows.stream()
        .filter(window -> seen.get(window.from()) && seen.get(window.to() - 1))
        .max(Comparator.comparingInt(Window::size))
        .map(window -> named(all.subList(window.from(), window.to())))
        .orElse(NONE);
  }

  private static Shares named(List<Measure> measures) {
    return new Shares(
        IntStream.range(0, measures.size())
            .mapToObj(
                index ->
                    new Strategy(
                        measures.get(index).label(),
                        Game.usualColour(index),
                        measures.get(index).id()))
            .toList(),
        measures);
  }
}
