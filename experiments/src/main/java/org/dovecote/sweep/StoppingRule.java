package org.dovecote.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import org.dovecote.design.Precision;
import org.dovecote.results.Allotment;
import org.dovecote.results.Run;
import org.dovecote.results.StudyInfo;
import org.dovecote.statistics.CautiousReach;
import org.dovecote.study.Study;

/**
 * Decides how many repetitions each combination is due. A search has allotted them. With a
 * precision it looks only after whole batches, and at a combination's runs in order of repetition.
 * The rest of the study counts only through the greatest jump within the first batches of its grid.
 * That can only grow as runs arrive, so threads and pauses change nothing, and no part of a study
 * runs more than the whole would.
 */
final class StoppingRule {
  private static final int MIN_BATCH = 5;

  private final StudyInfo info;
  private final int[] dueRepetitions;
  private final int[] likelyRepetitions;
  private final BitSet settled = new BitSet();

  /**
   * With a precision, this reads the runs from a position on; it knows nothing of those before.
   *
   * @param gridJump what {@link #gridJump} gives
   */
  StoppingRule(Study study, int from, double gridJump) {
    info = study.info();
    dueRepetitions = new int[info.combinations()];
    likelyRepetitions = new int[info.combinations()];
    Precision precision = info.method().precision();
    Arrays.fill(dueRepetitions, precision == null ? info.repetitions() : precision.minimum());
    Arrays.fill(
        likelyRepetitions,
        precision == null
            ? info.repetitions()
            : Math.min(
                info.repetitions(),
                isShare(precision) ? PrecisionNeeds.of(precision).alike() : precision.minimum()));
    for (Allotment runs : study.allotments()) {
      dueRepetitions[runs.position()] = runs.last();
      likelyRepetitions[runs.position()] = runs.last();
      settled.set(runs.position());
    }
    if (precision != null) {
      forEachSequence(
          study, from, precision, (position, runs) -> judge(position, runs, precision, gridJump));
    }
  }

  /**
   * The greatest jump within a first batch of the grid. A share needs none, as its ends are known.
   */
  static double gridJump(Study study) {
    StudyInfo info = study.info();
    Precision precision = info.method().precision();
    DoubleSummaryStatistics jumps = new DoubleSummaryStatistics();
    if (precision != null && !info.measure(precision.measure()).share()) {
      forEachSequence(
          study,
          0,
          precision,
          (position, runs) -> {
            if (position < info.gridCombinations() && runs.length >= precision.minimum()) {
              jumps.accept(CautiousReach.jump(defined(runs, precision.minimum())));
            }
          });
    }
    return Math.max(0, jumps.getMax());
  }

  private boolean isShare(Precision precision) {
    return info.measure(precision.measure()).share();
  }

  /**
   * Passes on each combination's results up to its first missing repetition, undefined ones too.
   */
  private static void forEachSequence(
      Study study, int from, Precision precision, BiConsumer<Integer, double[]> action) {
    int measure = study.info().measureIndex(precision.measure());
    List<Run> sequence = new ArrayList<>();
    Runnable flush =
        () -> {
          if (!sequence.isEmpty()) {
            action.accept(
                sequence.get(0).combination().position(),
                sequence.stream().mapToDouble(run -> run.result().measure(measure)).toArray());
          }
          sequence.clear();
        };
    study.forEachRunFrom(
        from,
        run -> {
          if (!sequence.isEmpty()
              && sequence.get(0).combination().position() != run.combination().position()) {
            flush.run();
          }
          if (run.repetition() == sequence.size() + 1) {
            sequence.add(run);
          }
        });
    flush.run();
  }

  private static double[] defined(double[] runs, int first) {
    return Arrays.stream(runs, 0, first).filter(run -> !Double.isNaN(run)).toArray();
  }

  /** Runs that end between two looks, as after a pause, go on to the next one. */
  private void judge(int position, double[] runs, Precision precision, double jumpElsewhere) {
    int look = precision.minimum();
    while (look < runs.length) {
      look = Math.min(info.repetitions(), nextLook(look));
    }
    dueRepetitions[position] = look;
    if (runs.length < precision.minimum()) {
      return;
    }
    double[] values = defined(runs, runs.length);
    int needed = info.repetitions();
    if (values.length > 1) {
      CautiousReach reach = CautiousReach.of(values, isShare(precision), jumpElsewhere);
      needed =
          firstPreciseLook(
              reach, precision, look, (double) values.length / runs.length, info.repetitions());
    }
    likelyRepetitions[position] = needed;
    if (look == runs.length) {
      settled.set(position, needed == look);
      dueRepetitions[position] = Math.min(needed, nextLook(look));
    }
  }

  /**
   * The first look from this one on at which runs like those so far would be precise, or the
   * maximum.
   */
  static int firstPreciseLook(
      CautiousReach reach, Precision precision, int from, double shareDefined, int maximum) {
    int look = from;
    while (look < maximum && reach.after(Math.round(look * shareDefined)) > precision.within()) {
      look = nextLook(look);
    }
    return Math.min(maximum, look);
  }

  private static int nextLook(int seen) {
    return seen + Math.max(MIN_BATCH, seen / 5);
  }

  /** A guess at how many a combination will end with. */
  int likelyRepetitions(int combination) {
    return likelyRepetitions[combination];
  }

  int dueRepetitions(int combination) {
    return dueRepetitions[combination];
  }

  /** Whether it will get no more runs than are due. */
  boolean isSettled(int combination) {
    return settled.get(combination);
  }
}
