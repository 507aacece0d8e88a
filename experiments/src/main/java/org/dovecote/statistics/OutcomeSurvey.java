package org.dovecote.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * Looks through a whole study for evidence that a measure splits: combinations whose runs lie at
 * both ends of its range, with few in between.
 */
public final class OutcomeSurvey {
  /** Of a split combination's runs, at least this part lie at the ends. */
  private static final double AT_ENDS = 0.8;

  /** Fewer runs than this fall at the two ends of their own range too often by chance. */
  private static final int CONVINCING_RUNS = 8;

  /** Each outcome needs this many runs, or an outlier would pass for one. */
  private static final int CLUSTER = 3;

  /** This much evidence is plenty, and keeps the memory bounded. */
  private static final int MAX_KEPT_RUNS = 200_000;

  private boolean share;

  /** The combinations whose runs spread over half of the range, each ascending. */
  private final List<double[]> wide = new ArrayList<>();

  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private boolean zeroOrOne = true;
  private long kept;
  private double rangeWhenPruned;

  public OutcomeSurvey(boolean share) {
    this.share = share;
    if (share) {
      min = 0;
      max = 1;
    }
  }

  /**
   * The two outcomes of one combination, wherever they lie, if its own runs show them beyond doubt:
   * as when a population that is swept either dies out or fills its room.
   */
  public static Optional<Outcomes> ofOneCombination(double[] runs) {
    if (runs.length < CONVINCING_RUNS) {
      return Optional.empty();
    }
    DoubleSummaryStatistics range = Arrays.stream(runs).summaryStatistics();
    double farthest =
        Arrays.stream(runs)
            .map(run -> Math.min(run - range.getMin(), range.getMax() - run))
            .max()
            .orElseThrow();
    Outcomes ends = new Outcomes(range.getMin(), range.getMax(), 2 * farthest, false);
    return Optional.of(ends)
        .filter(
            own ->
                own.distance() > 0
                    && own.margin() <= Outcomes.WIDEST_MARGIN * own.distance()
                    && Arrays.stream(runs).filter(own::isLow).count() > 1
                    && Arrays.stream(runs).filter(own::isHigh).count() > 1);
  }

  /** Takes the defined results of one combination. */
  public void add(double[] runs) {
    if (runs.length == 0) {
      return;
    }
    double[] sorted = runs.clone();
    Arrays.sort(sorted);
    min = Math.min(min, sorted[0]);
    max = Math.max(max, sorted[sorted.length - 1]);
    zeroOrOne = zeroOrOne && Arrays.stream(sorted).allMatch(run -> run == 0 || run == 1);
    if (max - min > 1.5 * rangeWhenPruned) {
      prune();
    }
    if (isWide(sorted) && kept < MAX_KEPT_RUNS) {
      wide.add(sorted);
      kept += sorted.length;
    }
  }

  private boolean isWide(double[] sorted) {
    return max > min && sorted[sorted.length - 1] - sorted[0] >= (max - min) / 2;
  }

  private void prune() {
    wide.removeIf(runs -> !isWide(runs));
    kept = wide.stream().mapToLong(runs -> runs.length).sum();
    rangeWhenPruned = max - min;
  }

  /**
   * Imports and NetLogo models do not say which measures are shares. One that stays within 0 and 1
   * is taken for a share if it reaches 1, covers half of that scale, or is only ever 0 or 1.
   */
  public Outcomes finish() {
    if (zeroOrOne) {
      return Outcomes.SHARE;
    }
    if (min >= 0 && max <= 1 && (max == 1 || max - min >= 0.5)) {
      share = true;
      min = 0;
      max = 1;
    }
    prune();
    // A plug-in's share may stray outside 0 to 1, and must then not be cut off.
    boolean bounded = share && min == 0 && max == 1;
    Outcomes widest = new Outcomes(min, max, Outcomes.WIDEST_MARGIN * (max - min), bounded);
    List<double[]> split = wide.stream().filter(runs -> splits(runs, widest)).toList();
    double farthest =
        split.stream()
            .flatMapToDouble(Arrays::stream)
            .map(run -> Math.min(run - min, max - run))
            .filter(away -> away <= widest.margin())
            .max()
            .orElse(0);
    if (!convinces(split, widest)) {
      return bounded ? Outcomes.SHARE : Outcomes.NONE;
    }
    // Doubled, as the runs seen so far need not be the farthest.
    return new Outcomes(min, max, Math.min(widest.margin(), 2 * farthest), bounded);
  }

  /**
   * A share's ends are given, so runs at both mean something. Any other measure has some run at
   * each end of its own range, and a long tail must not be taken for a second outcome.
   */
  private boolean convinces(List<double[]> split, Outcomes ends) {
    long low = count(wide, ends::isLow);
    long high = count(wide, ends::isHigh);
    long rarer = Math.min(low, high);
    boolean hollow = !split.isEmpty() && rarer > kept - low - high;
    return share
        ? hollow || split.stream().anyMatch(runs -> runs.length >= CONVINCING_RUNS)
        : hollow
            && count(split, run -> true) >= CONVINCING_RUNS
            && Math.min(count(split, ends::isLow), count(split, ends::isHigh)) >= CLUSTER;
  }

  private static long count(List<double[]> combinations, DoublePredicate test) {
    return combinations.stream().flatMapToDouble(Arrays::stream).filter(test).count();
  }

  private static boolean splits(double[] sorted, Outcomes ends) {
    return ends.isLow(sorted[0])
        && ends.isHigh(sorted[sorted.length - 1])
        && Arrays.stream(sorted).filter(run -> ends.isLow(run) || ends.isHigh(run)).count()
            >= AT_ENDS * sorted.length;
  }
}
