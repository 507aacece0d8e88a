package org.dovecote.statistics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.descriptive.Sum;
import org.apache.commons.statistics.descriptive.Variance;
import org.apache.commons.statistics.distribution.TDistribution;
import org.dovecote.input.Numbers;

/** Gathers values into a {@link MeanEstimate} in constant memory, passing over undefined ones. */
public final class MeanAccumulator {
  /** Drops the noise of binary arithmetic, so that the mean of 0.1, 0.1 and 0.1 prints as 0.1. */
  private static final int DIGITS = 15;

  private static final int INTERVAL_DIGITS = 12;

  private static final Map<Long, Double> T_QUANTILES = new ConcurrentHashMap<>();

  private final Outcomes outcomes;
  private final Sum sum = Sum.create();
  private final Variance variance = Variance.create();
  private final Variance lowerGroup = Variance.create().setBiased(true);
  private final Variance upperGroup = Variance.create().setBiased(true);
  private long count;
  private long upper;
  private long atLow;
  private long atHigh;
  private boolean beyondBounds;

  public MeanAccumulator(Outcomes outcomes) {
    this.outcomes = outcomes;
  }

  public static MeanEstimate of(double[] values, Outcomes outcomes) {
    MeanAccumulator accumulator = new MeanAccumulator(outcomes);
    for (double value : values) {
      accumulator.add(value);
    }
    return accumulator.estimate();
  }

  public void add(double value) {
    if (Double.isNaN(value)) {
      return;
    }
    sum.accept(value);
    variance.accept(value);
    count++;
    boolean isUpper = value > (outcomes.low() + outcomes.high()) / 2;
    (isUpper ? upperGroup : lowerGroup).accept(value);
    upper += isUpper ? 1 : 0;
    atLow += outcomes.isLow(value) ? 1 : 0;
    atHigh += outcomes.isHigh(value) ? 1 : 0;
    // Records over time can pass beyond the outcomes that runs end with.
    beyondBounds |= value < outcomes.low() || value > outcomes.high();
  }

  public MeanEstimate estimate() {
    if (count < 2) {
      return new MeanEstimate(
          count,
          count == 0 ? Double.NaN : sum.getAsDouble(),
          Double.NaN,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          null);
    }
    double mean = Numbers.significant(sum.getAsDouble() / count, DIGITS);
    double sd = Math.sqrt(variance.getAsDouble());
    double below = studentHalfWidth(sd, count);
    double above = below;
    TwoGroups groups = !beyondBounds && 2 * (atLow + atHigh) >= count ? groups() : null;
    if (groups != null) {
      // The doubt about how many runs go each way, and that about where each group lies.
      Wilson wilson = Wilson.of(upper, count);
      double share = (double) upper / count;
      double within = studentHalfWidth(Math.sqrt(groups.variance()), count);
      below = StrictMath.hypot((share - wilson.low()) * outcomes.distance(), within);
      above = StrictMath.hypot((wilson.high() - share) * outcomes.distance(), within);
    }
    return new MeanEstimate(
        count,
        mean,
        Numbers.significant(sd, DIGITS),
        Numbers.significant(studentHalfWidth(sd, count), DIGITS),
        end(mean, -below),
        end(mean, above),
        groups);
  }

  private TwoGroups groups() {
    double squares =
        (upper == 0 ? 0 : upperGroup.getAsDouble() * upper)
            + (upper == count ? 0 : lowerGroup.getAsDouble() * (count - upper));
    return new TwoGroups(outcomes, upper, atLow, atHigh, squares / (count - 1));
  }

  private double end(double mean, double offset) {
    double end = Numbers.significant(mean + offset, INTERVAL_DIGITS);
    // Rounding must not leave the mean outside.
    end = offset == 0 ? mean : offset < 0 ? Math.min(mean, end) : Math.max(mean, end);
    return beyondBounds ? end : outcomes.clipped(end);
  }

  static double studentHalfWidth(double sd, long count) {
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
