package org.dovecote.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dovecote.model.Measure;
import org.dovecote.results.CombinationRuns;
import org.dovecote.results.KnownOutcomes;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.results.StoredCombination;
import org.dovecote.statistics.MeanEstimate;
import org.jspecify.annotations.Nullable;

/**
 * The runs of one combination, summed up.
 *
 * @param runs how many did not fail
 * @param atStepLimit how many of them reached the step limit; null if that is not known of all
 * @param estimates one for each measure asked for
 */
public record CombinationSummary(
    StoredCombination combination,
    long runs,
    @Nullable Integer atStepLimit,
    List<MeanEstimate> estimates) {
  /** Goes through the wanted combinations in plan order. */
  public static void forEach(
      Results results,
      List<Measure> measures,
      Predicate<StoredCombination> wanted,
      Consumer<CombinationSummary> action) {
    KnownOutcomes outcomes = results.outcomes();
    CombinationRuns.forEach(
        results, measures, wanted, runs -> action.accept(of(runs, measures, outcomes)));
  }

  /** Of just these runs, which are of one combination. */
  static CombinationSummary of(Results results, List<Run> runs, List<Measure> measures) {
    List<CombinationSummary> only = new ArrayList<>();
    CombinationRuns.Gatherer gatherer =
        new CombinationRuns.Gatherer(
            results.info(), measures, all -> only.add(of(all, measures, results.outcomes())));
    runs.forEach(gatherer::add);
    gatherer.flush();
    return only.get(0);
  }

  private static CombinationSummary of(
      CombinationRuns runs, List<Measure> measures, KnownOutcomes outcomes) {
    return new CombinationSummary(
        runs.combination(),
        runs.succeeded(),
        runs.unexplained() > 0 ? null : runs.atStepLimit(),
        IntStream.range(0, measures.size())
            .mapToObj(index -> outcomes.estimate(measures.get(index), runs.values(index)))
            .toList());
  }
}
