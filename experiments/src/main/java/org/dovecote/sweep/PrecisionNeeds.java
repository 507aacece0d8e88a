package org.dovecote.sweep;

import java.util.function.IntToDoubleFunction;
import org.dovecote.design.Precision;
import org.dovecote.statistics.CautiousMeanAccumulator;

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
    return new PrecisionNeeds(runs(precision, run -> 1), runs(precision, run -> run % 2));
  }

  private static int runs(Precision precision, IntToDoubleFunction result) {
    CautiousMeanAccumulator results = new CautiousMeanAccumulator(true);
    int due = precision.minimum();
    for (int seen = 1; seen < MAX; seen++) {
      results.add(result.applyAsDouble(seen));
      if (seen == due) {
        if (results.cautiousHalfWidth() <= precision.within()) {
          return seen;
        }
        due = StoppingRule.nextLook(seen);
      }
    }
    return MAX;
  }
}
