package org.dovecote.statistics.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Finds where a measure crosses a level along one setting.
 *
 * <p>The crossings are those of a {@link FittedCurve}, less any that chance explains. Their
 * intervals do not rest on the fit. A gap between two values of the setting belongs to the interval
 * unless a likelihood-ratio test rejects every monotone curve that crosses there (Banerjee and
 * Wellner 2001), so no shape is assumed, and an interval is never narrower than a step.
 */
public final class Crossings {
  /** The 95% point of that test's statistic is 2.27; this leaves room for few, lopsided runs. */
  private static final double CRITICAL = 2.7;

  /** In standard errors, how clearly a stretch must lie on its side of the level. */
  private static final double ESTABLISHED = 2.8;

  /** On each side of a crossing, so many observations show how much runs vary there. */
  private static final int NEARBY = 3;

  private final FittedCurve curve;
  private final List<FitPoint> data;
  private final double level;

  /** Consecutive observations, from the first up to the end, at which the fit is on one side. */
  private record Stretch(int first, int end, boolean above) {}

  /**
   * The variance of a run, and how many times the critical value must grow for its own uncertainty.
   */
  private record Noise(double variance, double allowance) {}

  private Crossings(FittedCurve curve, double level) {
    this.curve = curve;
    this.level = level;
    data = curve.data();
  }

  /** In ascending order. */
  public static List<Crossing> of(FittedCurve curve, double level) {
    Crossings finder = new Crossings(curve, level);
    List<Stretch> stretches = finder.established(finder.stretches());
    return IntStream.range(1, stretches.size())
        .mapToObj(next -> finder.crossing(stretches.get(next - 1), stretches.get(next)))
        .toList();
  }

  private boolean isAbove(int index) {
    return curve.valueAt(index) >= level;
  }

  private List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    for (int first = 0, end = 1; end <= data.size(); end++) {
      if (end == data.size() || isAbove(end) != isAbove(first)) {
        stretches.add(new Stretch(first, end, isAbove(first)));
        first = end;
      }
    }
    return stretches;
  }

  /** Gives the least certain stretch to its neighbours, until those that are left are clear. */
  private List<Stretch> established(List<Stretch> found) {
    List<Stretch> kept = new ArrayList<>(found);
    while (kept.size() > 2) {
      Stretch weakest = Collections.min(kept, Comparator.comparingDouble(this::certainty));
      if (certainty(weakest) >= ESTABLISHED) {
        break;
      }
      int index = kept.indexOf(weakest);
      List<Stretch> merged = kept.subList(Math.max(0, index - 1), Math.min(kept.size(), index + 2));
      Stretch whole =
          new Stretch(merged.get(0).first(), merged.get(merged.size() - 1).end(), !weakest.above());
      merged.clear();
      merged.add(whole);
    }
    // One side may be in doubt, as when the crossing lies near an end; its interval is then open.
    return kept.stream().anyMatch(stretch -> certainty(stretch) >= ESTABLISHED) ? kept : List.of();
  }

  /** The most standard errors by which some observations in a row lie on the stretch's side. */
  private double certainty(Stretch stretch) {
    Noise noise = noise(stretch.first() > 0 ? stretch.first() : stretch.end());
    double most = 0;
    for (int width = 1; width < 2 * (stretch.end() - stretch.first()); width *= 2) {
      for (int first = stretch.first(); first < stretch.end(); first += Math.max(1, width / 2)) {
        List<FitPoint> row = data.subList(first, Math.min(stretch.end(), first + width));
        double beyond =
            (stretch.above() ? 1 : -1)
                * row.stream().mapToDouble(each -> each.runs() * (each.mean() - level)).sum();
        most =
            beyond > 0
                ? Math.max(
                    most,
                    beyond
                        / Math.sqrt(
                            noise.variance()
                                * noise.allowance()
                                * row.stream().mapToDouble(FitPoint::runs).sum()))
                : most;
      }
    }
    return most;
  }

  /** Where the true mean equals the level, judged from the observations around this gap. */
  private Noise noise(int gap) {
    List<FitPoint> near =
        data.subList(Math.max(0, gap - NEARBY), Math.min(data.size(), gap + NEARBY));
    Link link = curve.link();
    double scaled = link.scaled(level);
    if (link.logistic()
        && scaled > 0
        && scaled < 1
        && data.subList(Math.max(0, gap - 1), Math.min(data.size(), gap + 1)).stream()
            .anyMatch(this::isAllOrNothing)) {
      return new Noise(link.span() * link.span() * link.variance(scaled), 1);
    }
    double freedom = near.stream().mapToDouble(each -> each.runs() - 1).sum();
    if (freedom > 0) {
      // No less than beside the gap, so that quiet plateaus do not hide a noisy crossing.
      double sum =
          near.stream()
              .filter(each -> each.runs() > 1)
              .mapToDouble(each -> each.variance() * (each.runs() - 1))
              .sum();
      double closest =
          data.subList(Math.max(0, gap - 1), Math.min(data.size(), gap + 1)).stream()
              .mapToDouble(FitPoint::variance)
              .filter(Double::isFinite)
              .average()
              .orElse(0);
      return new Noise(Math.max(sum / freedom, closest), allowance(freedom));
    }
    // With no repetitions, from how far each mean lies off the middle of its two neighbours.
    int from = Math.max(1, gap - 4 * NEARBY);
    int to = Math.min(data.size() - 1, gap + 4 * NEARBY);
    return new Noise(
        IntStream.range(from, to)
            .mapToDouble(
                index ->
                    Math.pow(
                            data.get(index).mean()
                                - (data.get(index - 1).mean() + data.get(index + 1).mean()) / 2,
                            2)
                        / 1.5)
            .average()
            .orElse(Double.POSITIVE_INFINITY),
        allowance(Math.max(1, (to - from) / 2.0)));
  }

  private static double allowance(double freedom) {
    return Math.pow(TDistribution.of(freedom).inverseCumulativeProbability(0.975) / 1.96, 2);
  }

  /**
   * Whether its runs lie at the ends of the scale: their variance is then near the most that their
   * mean allows.
   */
  private boolean isAllOrNothing(FitPoint each) {
    Link link = curve.link();
    double spread =
        each.runs() < 2
            ? 0
            : each.variance() * (each.runs() - 1) / each.runs() / (link.span() * link.span());
    return link.variance(link.scaled(each.mean())) - spread < 0.05;
  }

  private Crossing crossing(Stretch before, Stretch after) {
    int gap = after.first();
    double sign = after.above() ? 1 : -1;
    // Beside another crossing, a stretch can be taken to be monotone only up to its extreme.
    int first = before.first() == 0 ? 0 : extreme(before);
    int end = after.end() == data.size() ? data.size() : extreme(after) + 1;
    List<FitPoint> rising =
        data.subList(first, end).stream().map(each -> scaled(each, sign)).toList();
    List<FitPoint> mirrored =
        IntStream.range(0, rising.size())
            .mapToObj(index -> scaled(rising.get(rising.size() - 1 - index), -1))
            .toList();
    double[] left = Isotonic.squaresBelow(rising, sign * level);
    double[] right = Isotonic.squaresBelow(mirrored, -sign * level);
    double[] squares =
        IntStream.rangeClosed(0, rising.size())
            .mapToDouble(cut -> left[cut] + right[rising.size() - cut])
            .toArray();
    Noise noise = noise(gap);
    double allowed =
        Arrays.stream(squares).min().orElseThrow() * (1 + 1e-12)
            + CRITICAL * noise.allowance() * noise.variance();
    IntSummaryStatistics cuts =
        IntStream.range(0, squares.length)
            .filter(cut -> squares[cut] <= allowed || first + cut == gap)
            .map(cut -> first + cut)
            .summaryStatistics();
    return new Crossing(
        curve.placeOf(level, gap),
        data.get(Math.max(0, cuts.getMin() - 1)).x(),
        data.get(Math.min(data.size() - 1, cuts.getMax())).x(),
        after.above(),
        cuts.getMin() == 0 || cuts.getMax() == data.size());
  }

  private int extreme(Stretch stretch) {
    return IntStream.range(stretch.first(), stretch.end())
        .boxed()
        .max(Comparator.comparingDouble(index -> (stretch.above() ? 1 : -1) * curve.valueAt(index)))
        .orElseThrow();
  }

  private static FitPoint scaled(FitPoint each, double factor) {
    return new FitPoint(each.x(), each.y(), factor * each.mean(), each.runs(), each.variance());
  }
}
