package org.dovecote.statistics;

/**
 * A mean, with a wary view of how well it is known.
 *
 * <p>Identical runs have no spread, yet may hide a rare other outcome; so may runs piled up at an
 * end of a share's scale. There it adds two imagined runs, at 0 and at 1, before it judges the
 * spread, much as Agresti and Coull (1998) do for proportions. For a measure with no known scale it
 * imagines one run that is off by the mean, or by 1 if that is more. They only delay stopping and
 * never enter a result.
 */
public final class CautiousMeanAccumulator {
  private final MeanAccumulator accumulator = new MeanAccumulator();
  private final boolean share;
  private boolean touchedAnEnd;

  /** A share lies between 0 and 1. */
  public CautiousMeanAccumulator(boolean share) {
    this.share = share;
  }

  public void add(double value) {
    accumulator.add(value);
    touchedAnEnd |= share && (value == 0 || value == 1);
  }

  public MeanEstimate estimate() {
    return accumulator.estimate();
  }

  public double cautiousHalfWidth() {
    MeanEstimate estimate = accumulator.estimate();
    if (!touchedAnEnd && estimate.sd() > 0) {
      return estimate.halfWidth();
    }
    double mean = estimate.mean();
    double imagined = share ? mean * mean + (1 - mean) * (1 - mean) : Math.max(1, mean * mean);
    long count = estimate.count();
    double variance = (estimate.sd() * estimate.sd() * (count - 1) + imagined) / (count + 1);
    return MeanAccumulator.halfWidth(Math.sqrt(variance), count);
  }
}
