package org.dovecote.statistics;

import java.math.BigDecimal;
import org.apache.commons.statistics.distribution.TDistribution;
import org.dovecote.input.Numbers;

/**
 * A mean over runs. What is undefined is NaN: everything with no value, the spread with one.
 *
 * @param sd the standard deviation, dividing by n - 1
 * @param halfWidth half the width of Student's 95% interval of the mean
 */
public record MeanEstimate(long count, double mean, double sd, double halfWidth) {
  /**
   * This mean less another, from independent runs, with Welch's 95% interval. Its count is that of
   * both, and its deviation is undefined.
   */
  public MeanEstimate minus(MeanEstimate other) {
    double own = sd * sd / (double) count;
    double others = other.sd * other.sd / (double) other.count;
    double variance = own + others;
    double freedom =
        variance * variance / (own * own / (count - 1.0) + others * others / (other.count - 1.0));
    double width =
        variance > 0
            ? TDistribution.of(freedom).inverseCumulativeProbability(0.975) * Math.sqrt(variance)
            : variance;
    // In decimals, so that 0.3 less 0.1 is 0.2; the library's last digits may differ by processor.
    return new MeanEstimate(
        count + other.count,
        BigDecimal.valueOf(mean).subtract(BigDecimal.valueOf(other.mean)).doubleValue(),
        Double.NaN,
        Numbers.significant(width, 10));
  }

  /** False if there is no interval. */
  public boolean intervalIncludes(double value) {
    return Math.abs(mean - value) <= halfWidth;
  }
}
