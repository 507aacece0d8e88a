package org.dovecote.sweep;

/** How fast a sweep goes, leaving out its first seconds, in which Java is still warming up. */
final class SpeedEstimator {
  private static final long WARM_UP_NANOS = 4_000_000_000L;
  private static final long MIN_SPAN_NANOS = 1_000_000_000L;

  private long fromNanos = System.nanoTime();
  private long runsBefore = -1;

  /** Given the runs computed so far; NaN until there is something to judge by. */
  double secondsPerRun(long runs) {
    long span = System.nanoTime() - fromNanos;
    if (runsBefore >= 0) {
      return span < MIN_SPAN_NANOS ? Double.NaN : span / 1e9 / (runs - runsBefore);
    }
    if (span > WARM_UP_NANOS) {
      // Where runs are long, the warm-up is nothing beside them, and the first ones count.
      boolean longRuns = span > 3 * WARM_UP_NANOS;
      runsBefore = longRuns ? 0 : runs;
      fromNanos += longRuns ? 0 : span;
      return longRuns ? span / 1e9 / runs : Double.NaN;
    }
    return Double.NaN;
  }
}
