package org.dovecote.sweep;

import org.dovecote.design.Precision;
import org.dovecote.statistics.CautiousReach;

/**
 * How many runs of one combination a precision takes, for a measure that is a share.
 *
 * @param alike if every run gives the same result
 * @param split if they are half 0 and half 1, which is the worst there is
 */
public record PrecisionNeeds(int alike, int split) {
  /** Counts stop here, as more would not be worth running. */
  public static final int MAX = 10_000;

  public static PrecisionNeeds of(Precision precision) {
    return new PrecisionNeeds(runs(precision, 0), runs(precision, 0.5));
  }

  private static int runs(Precision precision, double rarer) {
    return StoppingRule.firstPreciseLook(
        new CautiousReach(Math.sqrt(rarer * (1 - rarer)), 1, rarer, 0),
        precision,
        precision.minimum(),
        1,
        MAX);
  }
}
