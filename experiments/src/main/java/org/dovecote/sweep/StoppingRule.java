package org.dovecote.sweep;

import java.util.Arrays;
import java.util.BitSet;
import org.dovecote.design.Precision;
import org.dovecote.statistics.Estimate;
import org.dovecote.statistics.Tally;
import org.dovecote.study.Run;
import org.dovecote.study.StudyInfo;
import org.jspecify.annotations.Nullable;

/**
 * Decides how many repetitions each combination is due. With a precision it looks only after whole
 * batches, and only at that combination's runs in order of repetition, so threads, shards and
 * pauses change nothing.
 *
 * <p>Identical runs have no spread, yet may hide a rare other outcome; so may runs piled up at an
 * end of a share's scale. There the rule adds two imagined runs, at 0 and at 1, before it judges
 * the spread, much as Agresti and Coull (1998) do for proportions. For a measure with no known
 * scale it imagines one run that is off by the mean, or by 1 if that is more. They only delay
 * stopping and never enter a result.
 */
final class StoppingRule {
  private static final int SMALLEST_BATCH = 5;

  private final @Nullable Precision precision;
  private final int most;
  private final int measure;
  private final boolean share;
  private final int[] due;
  private final BitSet settled = new BitSet();
  private Tally tally = new Tally();
  private int position = -1;
  private int seen;
  private boolean touchedAnEnd;

  StoppingRule(StudyInfo info) {
    Precision wanted = info.method().precision();
    precision = wanted;
    most = info.repetitions();
    measure = wanted == null ? 0 : info.measureIndex(wanted.measure());
    share = info.measures().get(measure).share();
    due = new int[info.combinations()];
    Arrays.fill(due, wanted == null ? most : wanted.least());
  }

  /** Give it the stored runs in plan order. */
  void see(Run run) {
    if (precision == null) {
      return;
    }
    if (run.point().position() != position) {
      position = run.point().position();
      tally = new Tally();
      seen = 0;
      touchedAnEnd = false;
    }
    if (run.repetition() != seen + 1 || settled.get(position)) {
      return;
    }
    double value = run.outcome().measure(measure);
    tally.add(value);
    touchedAnEnd |= share && (value == 0 || value == 1);
    if (++seen == due[position]) {
      if (cautiousHalfWidth() <= precision.within()) {
        settled.set(position);
      } else {
        due[position] = Math.min(most, seen + Math.max(SMALLEST_BATCH, seen / 5));
      }
    }
  }

  private double cautiousHalfWidth() {
    Estimate estimate = tally.estimate();
    if (!touchedAnEnd && estimate.sd() > 0) {
      return estimate.halfWidth();
    }
    double mean = estimate.mean();
    double imagined = share ? mean * mean + (1 - mean) * (1 - mean) : Math.max(1, mean * mean);
    long count = estimate.count();
    double variance = (estimate.sd() * estimate.sd() * (count - 1) + imagined) / (count + 1);
    return Tally.halfWidth(Math.sqrt(variance), count);
  }

  int due(int combination) {
    return due[combination];
  }

  boolean settled(int combination) {
    return settled.get(combination);
  }
}
