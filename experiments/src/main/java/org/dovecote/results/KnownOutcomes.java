package org.dovecote.results;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovecote.model.Measure;
import org.dovecote.statistics.MeanAccumulator;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.statistics.OutcomeSurvey;
import org.dovecote.statistics.Outcomes;

/** What a whole study shows of the outcomes between which each of its measures splits. */
public record KnownOutcomes(Map<String, Outcomes> byMeasure) {
  /** This reads every run, unless no combination has two and so none can have an interval. */
  public static KnownOutcomes survey(Results results) {
    if (results.info().repetitions() < 2) {
      return new KnownOutcomes(Map.of());
    }
    List<Measure> measures = results.info().measures();
    List<OutcomeSurvey> surveys =
        measures.stream().map(measure -> new OutcomeSurvey(measure.share())).toList();
    CombinationRuns.forEach(
        results,
        measures,
        combination -> true,
        runs ->
            IntStream.range(0, surveys.size())
                .forEach(index -> surveys.get(index).add(runs.values(index))));
    return new KnownOutcomes(
        IntStream.range(0, measures.size())
            .boxed()
            .collect(
                Collectors.toUnmodifiableMap(
                    index -> measures.get(index).id(), index -> surveys.get(index).finish())));
  }

  public Outcomes of(Measure measure) {
    return byMeasure.getOrDefault(measure.id(), measure.share() ? Outcomes.SHARE : Outcomes.NONE);
  }

  /**
   * By the study's outcomes, or if the runs do not lie at those, by any that they show themselves.
   */
  public MeanEstimate estimate(Measure measure, double[] values) {
    MeanEstimate estimate = MeanAccumulator.of(values, of(measure));
    return estimate.groups() != null
        ? estimate
        : OutcomeSurvey.ofOneCombination(values)
            .map(own -> MeanAccumulator.of(values, own))
            .orElse(estimate);
  }
}
