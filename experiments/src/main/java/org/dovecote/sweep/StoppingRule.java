package org.dovecote.sweep;

import java.util.Arrays;
import java.util.BitSet;
import org.dovecote.design.Precision;
import org.dovecote.statistics.CautiousTally;
import org.dovecote.study.Run;
import org.dovecote.study.StudyInfo;
import org.jspecify.annotations.Nullable;

/**
 * Decides how many repetitions each combination is due. With a precision it looks only after whole
 * batches, and only at that combination's runs in order of repetition, so threads, shards and
 * pauses change nothing.
 */
final class StoppingRule {
  private static final int SMALLEST_BATCH = 5;

  private final @Nullable Precision precision;
  private final int most;
  private final int measure;
  private final boolean share;
  private final int[] due;
  private final BitSet settled = new BitSet();
  private CautiousTally tally = new CautiousTally(false);
  private int position = -1;
  private int seen;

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
      tally = new CautiousTally(share);
      seen = 0;
    }
    if (run.repetition() != seen + 1 || settled.get(position)) {
      return;
    }
    tally.add(run.outcome().measure(measure));
    if (++seen == due[position]) {
      if (tally.cautiousHalfWidth() <= precision.within()) {
        settled.set(position);
      } else {
        due[position] = Math.min(most, seen + Math.max(SMALLEST_BATCH, seen / 5));
      }
    }
  }

  int due(int combination) {
    return due[combination];
  }

  boolean settled(int combination) {
    return settled.get(combination);
  }
}
