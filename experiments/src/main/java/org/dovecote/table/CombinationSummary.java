package org.dovecote.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.dovecote.model.Measure;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.statistics.MeanAccumulator;
import org.dovecote.statistics.MeanEstimate;
import org.jspecify.annotations.Nullable;

/**
 * The runs of one combination, summed up.
 *
 * @param runs how many did not fail
 * @param estimates one for each measure asked for
 */
public record CombinationSummary(
    StoredCombination combination, long runs, List<MeanEstimate> estimates) {

  /** Goes through the wanted combinations in plan order, in constant memory. */
  public static void forEach(
      Results results,
      List<Measure> measures,
      Predicate<StoredCombination> wanted,
      Consumer<CombinationSummary> action) {
    Accumulator gatherer = new Accumulator(results.info(), measures, action);
    results.forEachRun(Set.of(), wanted, gatherer::add);
    gatherer.flush();
  }

  /** Takes runs in plan order, and passes on each combination once it is complete. */
  public static final class Accumulator {
    private final int[] measures;
    private final Consumer<CombinationSummary> action;
    private final MeanAccumulator[] accumulators;
    private @Nullable StoredCombination combination;
    private long runs;

    public Accumulator(StudyInfo info, List<Measure> wanted, Consumer<CombinationSummary> action) {
      measures = wanted.stream().mapToInt(info.measures()::indexOf).toArray();
      this.action = action;
      accumulators = new MeanAccumulator[measures.length];
    }

    public void add(Run run) {
      if (combination == null || combination.position() != run.combination().position()) {
        flush();
        combination = run.combination();
        runs = 0;
        Arrays.setAll(accumulators, index -> new MeanAccumulator());
      }
      runs += run.result().failure() == null ? 1 : 0;
      for (int index = 0; index < measures.length; index++) {
        accumulators[index].add(run.result().measure(measures[index]));
      }
    }

    public void flush() {
      if (combination != null) {
        action.accept(
            new CombinationSummary(
                combination,
                runs,
                Arrays.stream(accumulators).map(MeanAccumulator::estimate).toList()));
      }
    }
  }
}
