package org.dovecote.statistics;

import org.apache.commons.statistics.descriptive.Quantile;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.dovecote.input.Numbers;

/**
 * The median and quartiles of some runs, by linear interpolation, as R and NumPy give by default.
 */
public record Quartiles(double lower, double median, double upper) {
  public static Quartiles of(double[] runs) {
    double[] found =
        Quantile.withDefaults()
            .with(Quantile.EstimationMethod.HF7)
            .withCopy(true)
            .evaluate(runs, 0.25, 0.5, 0.75);
    return new Quartiles(
        Numbers.significant(found[0], 15),
        Numbers.significant(found[1], 15),
        Numbers.significant(found[2], 15));
  }

  /**
   * The rank, from either end, of the two runs that hold the true median between them at least 95%
   * of the time. It is 0 for fewer than six runs, which are too few.
   */
  public static int medianRank(int runs) {
    return runs < 2 ? 0 : BinomialDistribution.of(runs, 0.5).inverseCumulativeProbability(0.025);
  }
}
