package org.dovecote.sweep;

import java.util.BitSet;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import org.dovecote.design.Search;
import org.dovecote.results.StudyInfo;
import org.dovecote.study.Study;

/**
 * The runs that a study lacks, worked out from the study alone, so that resuming needs no other
 * state. Runs are numbered repetition by repetition: every combination gets its first run before
 * any gets its second.
 */
public final class PendingRuns {
  private final int combinations;
  private final BitSet missing = new BitSet();
  private long storedRuns;
  private long possible;
  private long likely;
  private final double gridJump;

  /** That of a search, unless this is only a part of one. */
  private final OptionalInt budget;

  private final boolean searching;

  /** The first combinations of a study, which lack no run, and so need not be read again. */
  record Complete(int combinations, long runs, double gridJump) {
    static final Complete NOTHING = new Complete(0, 0, 0);
  }

  /** With a precision, only the runs up to each combination's next look are missing as yet. */
  public PendingRuns(Study study, Shard shard) {
    this(study, shard, Complete.NOTHING);
  }

  PendingRuns(Study study, Shard shard, Complete complete) {
    StudyInfo info = study.info();
    combinations = info.combinations();
    searching = info.method().search().isPresent();
    budget =
        info.method().search().stream()
            .filter(search -> shard.count() == 1)
            .mapToInt(Search::budget)
            .findFirst();
    BitSet present = new BitSet();
    gridJump = complete.combinations() > 0 ? complete.gridJump() : StoppingRule.gridJump(study);
    StoppingRule rule = new StoppingRule(study, complete.combinations(), gridJump);
    int[] highest = new int[combinations];
    study.forEachRunFrom(
        complete.combinations(),
        run -> {
          present.set(index(run.combination().position(), run.repetition()));
          highest[run.combination().position()] = run.repetition();
        });
    for (int position = complete.combinations(); position < combinations; position++) {
      // A failed run that was dropped leaves a gap, which is filled even if the rest are precise.
      int due = Math.max(rule.dueRepetitions(position), highest[position]);
      for (int repetition = 1, maximum = rule.isSettled(position) ? due : info.repetitions();
          repetition <= maximum;
          repetition++) {
        if (shard.holds(info, position, repetition) && !present.get(index(position, repetition))) {
          possible++;
          likely += repetition <= Math.max(due, rule.likelyRepetitions(position)) ? 1 : 0;
          missing.set(index(position, repetition), repetition <= due);
        }
      }
    }
    storedRuns = complete.runs() + present.cardinality();
  }

  private int index(int position, int repetition) {
    return (repetition - 1) * combinations + position;
  }

  /** The runs that are certainly still needed. */
  public int size() {
    return missing.cardinality();
  }

  /** For once every run that it may come to have is stored. */
  Complete completed() {
    // A search comes back to earlier combinations.
    return searching ? Complete.NOTHING : new Complete(combinations, maximumRuns(), gridJump);
  }

  /** The most runs that the study may come to have. */
  long maximumRuns() {
    return storedRuns + possible;
  }

  /** How far the study is from the runs that it will probably have. */
  Progress progress() {
    return budget.isPresent()
        ? Progress.of(storedRuns, budget.getAsInt())
        : new Progress(storedRuns, storedRuns + likely, possible > size(), Double.NaN, "");
  }

  PrimitiveIterator.OfInt iterator() {
    return missing.stream().iterator();
  }

  int position(int index) {
    return index % combinations;
  }

  int repetition(int index) {
    return index / combinations + 1;
  }

  /** The same, without reading the runs where their number is enough. */
  public static Progress progressOf(Study study, Study.Status status) {
    if (status.finished()) {
      return Progress.of(status.runs(), status.runs());
    }
    StudyInfo info = study.info();
    Shard shard = Shard.of(study);
    return shard.count() > 1 || info.method().precision() != null
        ? new PendingRuns(study, shard).progress()
        : Progress.of(
            status.runs(),
            info.method()
                .search()
                .map(search -> (long) search.budget())
                .orElse((long) info.combinations() * info.repetitions()));
  }
}
