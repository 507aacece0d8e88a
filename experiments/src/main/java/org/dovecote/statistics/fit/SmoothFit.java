package org.dovecote.statistics.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Variance;
import org.jspecify.annotations.Nullable;

/**
 * A smooth curve or surface through noisy means. Its bandwidth is the one that best predicts each
 * mean from the others, and it is flat unless some bandwidth clearly beats that.
 */
public final class SmoothFit {
  /** Cross-validation leaves out at most about this many observations, evenly spread. */
  private static final int MAX_TRIALS = 700;

  private static final double BANDWIDTH_STEP = 1.25;

  /** By how many standard errors a bandwidth must beat a flat fit. */
  private static final double CLEARLY = 1.5;

  /**
   * In standard errors. It exceeds 1.96 to allow for a bias of 0.7 of them, which is what the best
   * bandwidth leaves.
   */
  private static final double REACH = 2.36;

  /**
   * Chance leaves a greater share of peaks and pits than this, even where runs are all or nothing.
   */
  private static final double FEW_SPECKS = 0.015;

  private final List<FitPoint> data;
  private final Link link;
  private final List<FitPoint> trials;
  private final double runs;
  private final double overallMean;

  /** That of a run, on average over the observations; NaN if none was repeated. */
  private final double usualVariance;

  private final @Nullable LocalRegression regression;
  private final boolean exact;

  /**
   * The squared errors of predicting each trial from the others, at the narrowest bandwidth and the
   * chosen one.
   */
  private final double narrowestError;

  private final double chosenError;

  /** A run's variance over what the link assumes, on the scale from 0 to 1. */
  private final double dispersion;

  /** A fitted value before the {@link Link}, and how far its 95% interval reaches each way. */
  public record Linear(double value, double reach) {}

  /** The places of the observations should be scaled so that a step counts alike each way. */
  public SmoothFit(List<FitPoint> data, Link link) {
    this.data = List.copyOf(data);
    this.link = link;
    SplittableRandom random = new SplittableRandom(1);
    trials = data.stream().filter(each -> random.nextInt(data.size()) < MAX_TRIALS).toList();
    runs = data.stream().mapToDouble(FitPoint::runs).sum();
    overallMean = data.stream().mapToDouble(each -> each.mean() * each.runs()).sum() / runs;
    usualVariance =
        data.stream()
            .mapToDouble(FitPoint::variance)
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN);

    double[] flat =
        errors(each -> (overallMean * runs - each.mean() * each.runs()) / (runs - each.runs()));
    LocalRegression best = null;
    double[] least = flat;
    double first = Double.NaN;
    for (LocalRegression candidate : (Iterable<LocalRegression>) candidates()::iterator) {
      double[] errors = errors(each -> link.value(candidate.without(each).linear()));
      first = Double.isNaN(first) ? sum(errors) : first;
      if (sum(errors) < sum(least)) {
        best = candidate;
        least = errors;
      }
    }
    regression = beats(least, flat) ? best : null;
    narrowestError = first;
    chosenError = sum(regression == null ? flat : least);
    exact =
        Double.isNaN(usualVariance) ? predictionGain() <= 0 || !isSpeckled() : usualVariance == 0;
    dispersion =
        Double.isNaN(usualVariance)
            ? chosenError
                / trials.stream().mapToDouble(each -> assumedVariance(each) / each.runs()).sum()
            : trials.stream().mapToDouble(this::runVariance).sum()
                / trials.stream().mapToDouble(this::assumedVariance).sum();
  }

  /** From a third of the usual gap between neighbours up to the whole extent. */
  private Stream<LocalRegression> candidates() {
    if (data.size() < 3) {
      return Stream.empty();
    }
    Places places = new Places(data);

    double[] gaps =
        trials.stream()
            .mapToDouble(each -> Math.sqrt(2) * places.distanceToNearest(each.x(), each.y(), 2))
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    double extent = Math.max(range(FitPoint::x), range(FitPoint::y));
    return gaps.length == 0
        ? Stream.empty()
        : DoubleStream.iterate(
                gaps[gaps.length / 4] / 3,
                width -> width <= extent,
                width -> width * (width > extent / 8 ? 2 : BANDWIDTH_STEP))
            .mapToObj(width -> new LocalRegression(data, places, neighbours(), link, width));
  }

  private double range(ToDoubleFunction<FitPoint> part) {
    DoubleSummaryStatistics all = data.stream().mapToDouble(part).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  private double[] errors(ToDoubleFunction<FitPoint> prediction) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    return trials.stream()
        .mapToDouble(each -> Math.pow(each.mean() - prediction.applyAsDouble(each), 2))
        .toArray();
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  private static boolean beats(double[] errors, double[] others) {
    double[] gains =
        IntStream.range(0, errors.length)
            .mapToDouble(trial -> others[trial] - errors[trial])
            .toArray();
    // Halving the error is clear enough, even if a few observations carry all the gain.
    return sum(gains) > CLEARLY * Math.sqrt(gains.length * Variance.of(gains).getAsDouble())
        || sum(errors) < sum(others) / 2;
  }

  private double runVariance(FitPoint each) {
    return Double.isNaN(each.variance()) ? usualVariance : each.variance();
  }

  private double assumedVariance(FitPoint each) {
    return link.span() * link.span() * link.variance(link.scaled(smooth(each))) + Double.MIN_NORMAL;
  }

  private LocalRegression.Estimate estimate(double x, double y) {
    if (regression != null) {
      return regression.at(x, y);
    }
    double scaled = link.scaled(overallMean);
    return new LocalRegression.Estimate(
        link.logistic() ? LocalRegression.logit(scaled) : scaled,
        link.variance(scaled) > 0 ? 1 / (runs * link.variance(scaled)) : 0,
        1 / runs);
  }

  private double smooth(FitPoint each) {
    return link.value(estimate(each.x(), each.y()).linear());
  }

  public Link link() {
    return link;
  }

  /** Whether no variation stands out from chance. */
  public boolean isFlat() {
    return regression == null && !isExact();
  }

  /**
   * Whether there is no noise to remove, so that the fit is the means themselves: repeated runs
   * never differed, or with no repetitions, the means show no speckle or smoothing predicts them no
   * better.
   */
  public boolean isExact() {
    return exact;
  }

  /** Over just joining a mean's neighbours, less a tenth for good measure. */
  private double predictionGain() {
    return data.size() < 3 ? 0 : (0.9 * narrowestError - chosenError) / trials.size();
  }

  /** Whether, where means differ at all, some lie above or below all their nearest neighbours. */
  private boolean isSpeckled() {
    Places places = new Places(data);
    int nearest = neighbours();
    long uneven = 0;
    long specks = 0;
    for (FitPoint each : data) {
      DoubleSummaryStatistics around = new DoubleSummaryStatistics();
      places.forEachWithin(
          each.x(),
          each.y(),
          1.25 * places.distanceToNearest(each.x(), each.y(), nearest) + 1e-9,
          other -> {
            if (!other.equals(each)) {
              around.accept(other.mean());
            }
          });
      uneven += around.getMin() < each.mean() || around.getMax() > each.mean() ? 1 : 0;
      specks +=
          around.getCount() > 1 && (around.getMin() > each.mean() || around.getMax() < each.mean())
              ? 1
              : 0;
    }
    return specks > FEW_SPECKS * uneven;
  }

  /** How many make up a neighbourhood, with the observation itself: along a line, or on a map. */
  private int neighbours() {
    return data.stream().allMatch(each -> each.y() == data.get(0).y()) ? 3 : 5;
  }

  /** In the units of the observations' places; infinite if it is flat. */
  double bandwidth() {
    return regression == null ? Double.POSITIVE_INFINITY : regression.bandwidth();
  }

  /** Anywhere. */
  public Linear linearAt(double x, double y) {
    LocalRegression.Estimate estimate = estimate(x, y);
    return new Linear(estimate.linear(), REACH * Math.sqrt(dispersion * estimate.variance()));
  }

  /**
   * At an observation. So that no real feature is erased, it stays as near to the mean as chance
   * could have left the mean from the truth, anywhere among so many.
   */
  public double valueAt(FitPoint each) {
    if (isExact()) {
      return each.mean();
    }
    double smooth = smooth(each);
    if (Double.isNaN(usualVariance)) {
      return smooth;
    }
    double expected = dispersion * link.span() * link.span() * link.variance(link.scaled(smooth));
    double variance = Math.max(Math.max(runVariance(each), usualVariance), expected);
    double room = (Math.sqrt(2 * Math.log(data.size())) + 0.7) * Math.sqrt(variance / each.runs());
    return Math.max(each.mean() - room, Math.min(each.mean() + room, smooth));
  }

  /**
   * By how much the fit is expected to lie nearer the truth than the means do, as a mean squared
   * error (Stein 1981). Without repetitions, it is the gain in predicting each mean from the
   * others.
   */
  public double gain() {
    if (Double.isNaN(usualVariance)) {
      return exact ? 0 : predictionGain();
    }
    return trials.stream()
        .mapToDouble(
            each -> {
              double noise = runVariance(each) / each.runs();
              double fitted = valueAt(each);
              double leverage =
                  fitted == smooth(each)
                      ? Math.min(1, each.runs() * estimate(each.x(), each.y()).leverage())
                      : 1;
              return 2 * noise * (1 - leverage) - Math.pow(each.mean() - fitted, 2);
            })
        .average()
        .orElse(0);
  }
}
