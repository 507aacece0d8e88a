package org.dovecote.statistics;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.statistics.distribution.TDistribution;
import org.dovecote.input.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One mean less another, from independent runs.
 *
 * @param welchHalfWidth half the width of Welch's plain 95% interval, which only exported tables
 *     keep
 * @param low with {@code high}, the 95% interval to show; NaN if the runs show no spread to judge
 *     by
 * @param p the two-sided p-value of no difference; NaN if a side has one run
 */
public record Difference(
    double value,
    double welchHalfWidth,
    double low,
    double high,
    double p,
    @Nullable Technique technique) {
  private static final int DIGITS = 10;

  /** A mean with its squared standard error. */
  private record Side(double mean, double variance, double freedom) {
    static Side plain(MeanEstimate runs) {
      return new Side(runs.mean(), runs.sd() * runs.sd() / runs.count(), runs.count() - 1.0);
    }

    /**
     * Runs at two outcomes are judged as if one more had gone each way (Agresti and Caffo 2000).
     */
    static Side of(MeanEstimate runs) {
      TwoGroups groups = runs.groups();
      if (groups == null) {
        return plain(runs);
      }
      double count = (double) runs.count();
      double share = (groups.upper() + 1) / (count + 2);
      double distance = groups.outcomes().distance();
      return new Side(
          runs.mean() + (share - groups.upper() / count) * distance,
          distance * distance * share * (1 - share) / (count + 2) + groups.variance() / count,
          count + 1);
    }

    /** This less the other, with Welch's degrees of freedom. */
    Side minus(Side other) {
      double sum = variance + other.variance;
      return new Side(
          mean - other.mean,
          sum,
          sum
              * sum
              / (variance * variance / freedom + other.variance * other.variance / other.freedom));
    }

    double halfWidth() {
      return variance > 0
          ? TDistribution.of(freedom).inverseCumulativeProbability(0.975) * Math.sqrt(variance)
          : variance;
    }
  }

  public static Difference of(MeanEstimate second, MeanEstimate first) {
    // In decimals, so that 0.3 less 0.1 is 0.2.
    double value =
        BigDecimal.valueOf(second.mean()).subtract(BigDecimal.valueOf(first.mean())).doubleValue();
    double welch = rounded(Side.plain(second).minus(Side.plain(first)).halfWidth());
    Side test = Side.of(second).minus(Side.of(first));
    if (Double.isNaN(test.variance)) {
      return new Difference(value, welch, Double.NaN, Double.NaN, Double.NaN, null);
    }
    if (first.sd() == 0
        && second.sd() == 0
        && (first.groups() == null || second.groups() == null)) {
      // The chance that shuffling the runs between the sides would part them this cleanly.
      double p =
          value == 0
              ? 1
              : 2
                  / BinomialCoefficientDouble.value(
                      (int) (first.count() + second.count()), (int) first.count());
      return new Difference(
          value, welch, Double.NaN, Double.NaN, rounded(p), Technique.PERMUTATION);
    }
    double reach = test.halfWidth();
    double most =
        Stream.of(first, second)
            .flatMap(side -> Stream.ofNullable(side.groups()))
            .map(TwoGroups::outcomes)
            .filter(Outcomes::bounded)
            .mapToDouble(Outcomes::distance)
            .findAny()
            .orElse(Double.POSITIVE_INFINITY);
    return new Difference(
        value,
        welch,
        Math.min(value, Math.max(-most, rounded(test.mean - reach))),
        Math.max(value, Math.min(most, rounded(test.mean + reach))),
        rounded(
            2
                * TDistribution.of(test.freedom)
                    .survivalProbability(Math.abs(test.mean) / Math.sqrt(test.variance))),
        first.groups() == null && second.groups() == null
            ? Technique.WELCH
            : Technique.AGRESTI_CAFFO);
  }

  /** The library's last digits may differ from one processor to the next. */
  private static double rounded(double number) {
    return Numbers.significant(number, DIGITS);
  }
}
