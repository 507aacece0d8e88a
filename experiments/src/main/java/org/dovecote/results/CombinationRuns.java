package org.dovecote.results;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.dovecote.model.Measure;
import org.dovecote.model.StopReason;
import org.jspecify.annotations.Nullable;

/** The runs of one combination, reduced to the results of some measures. */
public final class CombinationRuns {
  private final StoredCombination combination;
  private final int[] measures;
  private final double[][] values;
  private final int[] counts;
  private int stored;
  private int failed;
  private int atStepLimit;
  private int unexplained;
  private Stage lastStage = Stage.UNKNOWN;

  private CombinationRuns(StoredCombination combination, int[] measures) {
    this.combination = combination;
    this.measures = measures;
    values = new double[measures.length][1];
    counts = new int[measures.length];
  }

  /** Goes through the wanted combinations in plan order, with only one in memory at a time. */
  public static void forEach(
      Results results,
      List<Measure> measures,
      Predicate<StoredCombination> wanted,
      Consumer<CombinationRuns> action) {
    Gatherer gatherer = new Gatherer(results.info(), measures, action);
    results.forEachRun(Set.of(), wanted, gatherer::add);
    gatherer.flush();
  }

  /** Takes runs in plan order, and passes on each combination once it is complete. */
  public static final class Gatherer {
    private final int[] measures;
    private final Consumer<CombinationRuns> action;
    private @Nullable CombinationRuns open;

    public Gatherer(StudyInfo info, List<Measure> wanted, Consumer<CombinationRuns> action) {
      measures = wanted.stream().mapToInt(info.measures()::indexOf).toArray();
      this.action = action;
    }

    public void add(Run run) {
      if (open == null || open.combination.position() != run.combination().position()) {
        flush();
        open = new CombinationRuns(run.combination(), measures);
      }
      open.add(run);
    }

    public void flush() {
      if (open != null) {
        action.accept(open);
      }
      open = null;
    }
  }

  private void add(Run run) {
    RunResult result = run.result();
    stored++;
    lastStage = run.stage();
    if (result.failure() != null) {
      failed++;
      return;
    }
    atStepLimit += result.stopReason() == StopReason.STEP_LIMIT ? 1 : 0;
    unexplained += result.stopReason() == StopReason.UNKNOWN ? 1 : 0;
    for (int index = 0; index < measures.length; index++) {
      double value = result.measure(measures[index]);
      if (!Double.isNaN(value)) {
        if (counts[index] == values[index].length) {
          values[index] = Arrays.copyOf(values[index], 4 * counts[index]);
        }
        values[index][counts[index]++] = value;
      }
    }
  }

  public StoredCombination combination() {
    return combination;
  }

  /** The defined results of the measure at this place among those asked for, by repetition. */
  public double[] values(int measure) {
    return Arrays.copyOf(values[measure], counts[measure]);
  }

  /** How many runs have a result of that measure. */
  public int count(int measure) {
    return counts[measure];
  }

  /** How many runs it has, failed or not. */
  public int stored() {
    return stored;
  }

  public int succeeded() {
    return stored - failed;
  }

  public int atStepLimit() {
    return atStepLimit;
  }

  /** How many ended with no reason on record. */
  public int unexplained() {
    return unexplained;
  }

  /** That of its highest repetition. */
  public Stage lastStage() {
    return lastStage;
  }
}
