package org.dovecote.sweep;

import java.util.Arrays;
import java.util.BitSet;
import org.dovecote.design.Precision;
import org.dovecote.results.Run;
import org.dovecote.results.StudyInfo;
import org.dovecote.statistics.CautiousMeanAccumulator;
import org.jspecify.annotations.Nullable;

/**
 * Decides how many repetitions each combination is due. With a precision it looks only after whole
 * batches, and only at that combination's runs in order of repetition, so threads, parts and pauses
 * change nothing.
 */
final class StoppingRule {
  private static final int MIN_BATCH = 5;

  private final @Nullable Precision precision;
  private final int maximum;
  private final int measure;
  private final boolean share;

  /** The runs that a combination takes if they all agree, where that is known. */
  private final int alike;

  private final int[] dueRepetitions;
  private final int[] likelyRepetitions;
  private final BitSet isPrecise = new BitSet();
  private CautiousMeanAccumulator accumulator = new CautiousMeanAccumulator(false);
  private int position = -1;
  private int seen;

  StoppingRule(StudyInfo info) {
    Precision wanted = info.method().precision();
    precision = wanted;
    maximum = info.repetitions();
    measure = wanted == null ? 0 : info.measureIndex(wanted.measure());
    share = info.measures().get(measure).share();
    dueRepetitions = new int[info.combinations()];
    Arrays.fill(dueRepetitions, wanted == null ? maximum : wanted.minimum());
    alike = wanted == null ? maximum : share ? PrecisionNeeds.of(wanted).alike() : wanted.minimum();
    likelyRepetitions = new int[info.combinations()];
    Arrays.fill(likelyRepetitions, Math.min(maximum, alike));
  }

  /** Give it the stored runs in plan order. */
  void add(Run run) {
    if (precision == null) {
      return;
    }
    if (run.combination().position() != position) {
      position = run.combination().position();
      accumulator = new CautiousMeanAccumulator(share);
      seen = 0;
    }
    if (run.repetition() != seen + 1 || isPrecise.get(position)) {
      return;
    }
    accumulator.add(run.result().measure(measure));
    if (++seen == dueRepetitions[position]) {
      if (accumulator.cautiousHalfWidth() <= precision.within()) {
        isPrecise.set(position);
      } else {
        dueRepetitions[position] = Math.min(maximum, nextLook(seen));
        likelyRepetitions[position] =
            forecast(accumulator.cautiousHalfWidth() / precision.within());
      }
    }
  }

  /** The interval narrows with the root of the runs, or with their number while all agree. */
  private int forecast(double timesTooWide) {
    boolean agree = accumulator.estimate().sd() == 0;
    double needed =
        Double.isNaN(timesTooWide)
            ? maximum
            : agree && share ? alike : seen * Math.pow(timesTooWide, agree ? 1 : 2);
    int look = nextLook(seen);
    while (look < Math.min(needed, maximum)) {
      look = nextLook(look);
    }
    return Math.min(maximum, look);
  }

  /** A guess at how many a combination will end with, if it is not yet precise. */
  int likelyRepetitions(int combination) {
    return likelyRepetitions[combination];
  }

  int dueRepetitions(int combination) {
    return dueRepetitions[combination];
  }

  boolean isPrecise(int combination) {
    return isPrecise.get(combination);
  }

  static int nextLook(int seen) {
    return seen + Math.max(MIN_BATCH, seen / 5);
  }
}
