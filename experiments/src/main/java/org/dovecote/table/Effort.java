package org.dovecote.table;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dovecote.design.Precision;
import org.dovecote.results.History;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.results.Stage;
import org.dovecote.results.StudyInfo;
import org.dovecote.statistics.CautiousMeanAccumulator;
import org.jspecify.annotations.Nullable;

/**
 * The combinations whose last run was made under one rule for repetitions.
 *
 * @param precision the rule's, or null for a fixed number
 * @param recorded false if the precision is only what the study aimed at before it kept a history
 * @param maximum the most repetitions that the rule allowed
 * @param repetitions how many combinations there are, and the fewest and most runs that one has
 * @param precise how many of them meet the precision
 * @param unconfirmed how many of those had runs too few and too alike to satisfy the stopping rule
 */
public record Effort(
    @Nullable Precision precision,
    boolean recorded,
    int maximum,
    IntSummaryStatistics repetitions,
    long precise,
    long unconfirmed) {
  private record Rule(@Nullable Precision precision, boolean recorded) {
    static Rule of(Stage stage) {
      return new Rule(stage.precision(), stage.recorded() || stage.precision() == null);
    }
  }

  /** One for each rule, in the order in which the rules were first used. */
  public static List<Effort> of(Results results, History history) {
    Counter counter = new Counter(results.info(), history);
    results.forEachRun(counter::add);
    counter.closeCombination();
    return counter.tallies.entrySet().stream()
        .filter(rule -> rule.getValue().repetitions.getCount() > 0)
        .map(rule -> rule.getValue().under(rule.getKey()))
        .toList();
  }

  private static final class Tally {
    final IntSummaryStatistics repetitions = new IntSummaryStatistics();
    int maximum;
    long precise;
    long unconfirmed;

    Effort under(Rule rule) {
      return new Effort(
          rule.precision(), rule.recorded(), maximum, repetitions, precise, unconfirmed);
    }
  }

  private static final class Counter {
    private final StudyInfo info;
    private final Map<Rule, Tally> tallies = new LinkedHashMap<>();

    /**
     * Which precision a combination ended under shows only at its last run, so all are followed.
     */
    private final List<Precision> precisions;

    private final Map<Precision, CautiousMeanAccumulator> means = new HashMap<>();
    private @Nullable Run last;
    private int runs;

    Counter(StudyInfo info, History history) {
      this.info = info;
      history.stages().forEach(stage -> tallies.putIfAbsent(Rule.of(stage), new Tally()));
      // A sweep that is under way may yet add runs under the latest design.
      precisions =
          Stream.concat(history.precisions().stream(), Stream.ofNullable(info.method().precision()))
              .distinct()
              .toList();
    }

    void add(Run run) {
      if (last != null && last.combination().position() != run.combination().position()) {
        closeCombination();
      }
      last = run;
      runs++;
      for (Precision precision : precisions) {
        int measure = info.measureIndex(precision.measure());
        means
            .computeIfAbsent(
                precision,
                first -> new CautiousMeanAccumulator(info.measures().get(measure).share()))
            .add(run.result().measure(measure));
      }
    }

    void closeCombination() {
      if (last == null) {
        return;
      }
      Tally tally = tallies.computeIfAbsent(Rule.of(last.stage()), first -> new Tally());
      tally.repetitions.accept(runs);
      tally.maximum = Math.max(tally.maximum, last.stage().repetitions());
      Precision precision = last.stage().precision();
      CautiousMeanAccumulator mean = means.get(precision);
      if (precision != null && mean != null && mean.estimate().halfWidth() <= precision.within()) {
        tally.precise++;
        tally.unconfirmed += mean.cautiousHalfWidth() <= precision.within() ? 0 : 1;
      }
      means.clear();
      runs = 0;
    }
  }
}
