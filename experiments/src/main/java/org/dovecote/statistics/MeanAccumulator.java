package org.dovecote.statistics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.descriptive.Sum;
import org.apache.commons.statistics.descriptive.Variance;
import org.apache.commons.statistics.distribution.TDistribution;
import org.dovecote.input.Numbers;

/** Gathers values into an {@link MeanEstimate}, passing over undefined ones. */
public final class MeanAccumulator {
  /** Drops the noise of binary arithmetic, so that the mean of 0.1, 0.1 and 0.1 prints as 0.1. */
  private static final int DIGITS = 15;

  private static final Map<Long, Double> T_QUANTILES = new ConcurrentHashMap<>();

  private final Sum sum = Sum.create();
  private final Variance variance = Variance.create();
  private long count;

  public void add(double value) {
    if (!Double.isNaN(value)) {
      sum.accept(value);
      variance.accept(value);
      count++;
    }
  }

  public MeanEstimate estimate() {
    if (count < 2) {
      return new MeanEstimate(
          count, count == 0 ? Double.NaN : sum.getAsDouble(), Double.NaN, Double.NaN);
    }
    double sd = Math.sqrt(variance.getAsDouble());
    return new MeanEstimate(
        count,
        Numbers.significant(sum.getAsDouble() / count, DIGITS),
        Numbers.significant(sd, DIGITS),
        Numbers.significant(halfWidth(sd, count), DIGITS));
  }

  public static double halfWidth(double sd, long count) {
    if (count < 2) {
      return Double.NaN;
    }
    // Rounded, since the library's last digits could differ from one processor to the next.
    double quantile =
        T_QUANTILES.computeIfAbsent(
            count,
            size ->
                Numbers.significant(
                    TDistribution.of(size - 1.0).inverseCumulativeProbability(0.975), 12));
    return quantile * sd / Math.sqrt((double) count);
  }
}
