package org.dovecote.table;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dovecote.design.Precision;
import org.dovecote.results.CombinationRuns;
import org.dovecote.results.History;
import org.dovecote.results.KnownOutcomes;
import org.dovecote.results.Results;
import org.dovecote.results.Stage;
import org.dovecote.results.StudyInfo;
import org.jspecify.annotations.Nullable;

/**
 * The combinations whose last run was made under one rule for repetitions.
 *
 * @param precision the rule's, or null for a fixed number
 * @param recorded false if the precision is only what the study aimed at before it kept a history
 * @param maximum the most repetitions that the rule allowed
 * @param repetitions how many combinations there are, and the fewest and most runs that one has
 * @param precise how many of them meet the precision
 */
public record Effort(
    @Nullable Precision precision,
    boolean recorded,
    int maximum,
    IntSummaryStatistics repetitions,
    long precise) {
  private record Rule(@Nullable Precision precision, boolean recorded) {
    static Rule of(Stage stage) {
      return new Rule(stage.precision(), stage.recorded() || stage.precision() == null);
    }
  }

  private static final class Tally {
    final IntSummaryStatistics repetitions = new IntSummaryStatistics();
    int maximum;
    long precise;

    Effort under(Rule rule) {
      return new Effort(rule.precision(), rule.recorded(), maximum, repetitions, precise);
    }
  }

  /** One for each rule, in the order in which the rules were first used. */
  public static List<Effort> of(Results results, History history) {
    StudyInfo info = results.info();
    KnownOutcomes outcomes = results.outcomes();
    Map<Rule, Tally> tallies = new LinkedHashMap<>();
    history.stages().forEach(stage -> tallies.putIfAbsent(Rule.of(stage), new Tally()));
    CombinationRuns.forEach(
        results,
        info.measures(),
        combination -> true,
        runs -> {
          Tally tally = tallies.computeIfAbsent(Rule.of(runs.lastStage()), first -> new Tally());
          tally.repetitions.accept(runs.stored());
          tally.maximum = Math.max(tally.maximum, runs.lastStage().repetitions());
          Precision aim = runs.lastStage().precision();
          if (aim != null
              && outcomes
                      .estimate(
                          info.measure(aim.measure()),
                          runs.values(info.measureIndex(aim.measure())))
                      .reach()
                  <= aim.within()) {
            tally.precise++;
          }
        });
    return tallies.entrySet().stream()
        .filter(rule -> rule.getValue().repetitions.getCount() > 0)
        .map(rule -> rule.getValue().under(rule.getKey()))
        .toList();
  }
}
