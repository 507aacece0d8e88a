package org.dovecote.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.dovecote.design.Target;
import org.dovecote.results.Allotment;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.statistics.Technique;

/**
 * A winner of a search, as its fresh runs alone show it.
 *
 * @param round the one that made them
 * @param runs those runs, with their records over time if a target needs them
 * @param outcomes one for each target
 */
public record Confirmed(Trial trial, int round, List<Run> runs, List<Outcome> outcomes) {
  /** A mean, or a mean curve's root mean square error, with its 95% interval. */
  public record Outcome(double value, double low, double high, Optional<Technique> technique) {
    /** With no interval. */
    public static Outcome of(double value) {
      return new Outcome(value, Double.NaN, Double.NaN, Optional.empty());
    }

    double reach() {
      return high > low ? (high - low) / 2 : 0;
    }
  }

  /** In the order in which the search chose them; without any that gave no number. */
  static List<Confirmed> of(Results results, Trials trials) {
    Map<Integer, List<Run>> fresh = new HashMap<>();
    List<Allotment> round = trials.confirmation();
    results.forEachRun(
        Trials.details(trials.search()),
        combination -> round.stream().anyMatch(runs -> runs.position() == combination.position()),
        run -> {
          if (round.stream()
              .anyMatch(
                  runs ->
                      runs.position() == run.combination().position()
                          && runs.holds(run.repetition()))) {
            fresh
                .computeIfAbsent(run.combination().position(), first -> new ArrayList<>())
                .add(run);
          }
        });
    List<Target> targets = trials.search().targets();
    return round.stream()
        .flatMap(runs -> trials.of(runs).stream())
        .filter(Trial::isDefined)
        .map(
            trial -> {
              List<Run> runs = fresh.getOrDefault(trial.position(), List.of());
              return new Confirmed(
                  trial,
                  round.get(0).round(),
                  runs,
                  IntStream.range(0, targets.size())
                      .mapToObj(
                          index ->
                              outcome(
                                  results, targets.get(index), trial.tallies().get(index), runs))
                      .toList());
            })
        .toList();
  }

  private static Outcome outcome(Results results, Target target, Tally tally, List<Run> runs) {
    if (target instanceof Target.Observed) {
      // The error of the misfit is at most the distance of the mean curve from the true one.
      double misfit = Tally.outcome(target, tally.mean());
      double reach =
          tally.count() < 2
              ? Double.NaN
              : TDistribution.of(tally.count() - 1).inverseCumulativeProbability(0.975)
                  * Math.sqrt(tally.squares() / (tally.count() - 1) / tally.count());
      return new Outcome(misfit, Math.max(0, misfit - reach), misfit + reach, Optional.empty());
    }
    int index = results.info().measureIndex(target.measure());
    MeanEstimate mean =
        results
            .outcomes()
            .estimate(
                results.info().measure(target.measure()),
                runs.stream()
                    .mapToDouble(run -> run.result().measure(index))
                    .filter(value -> !Double.isNaN(value))
                    .toArray());
    return new Outcome(mean.mean(), mean.low(), mean.high(), mean.technique());
  }

  public StoredCombination combination() {
    return trial.combination();
  }

  double[] values() {
    return outcomes.stream().mapToDouble(Outcome::value).toArray();
  }

  /** The run that lies nearest to the mean of them all, for the first target. */
  public Run typicalRun(StudyInfo info) {
    Target target = info.method().search().orElseThrow().targets().get(0);
    Function<Run, Tally> tally = run -> Tally.of(info, target, run.result());
    double[] mean = runs.stream().map(tally).reduce(Tally.NONE, Tally::plus).mean();
    return runs.stream()
        .filter(run -> tally.apply(run).count() > 0)
        .min(
            Comparator.comparingDouble(run -> Tally.squaredDistance(tally.apply(run).mean(), mean)))
        .orElseThrow();
  }
}
