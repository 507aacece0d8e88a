package org.dovecote.model.games;

import java.util.DoubleSummaryStatistics;
import java.util.Set;
import org.dovecote.model.Settings;

/**
 * The exact chance that mutants of the first strategy replace the last, if everyone meets everyone
 * in pairs.
 */
final class MixingFixation {
  private static final Set<String> RULES = Set.of("fermi", "birth_death", "death_birth");

  private MixingFixation() {}

  /**
   * NaN where there is no such formula: in groups, with mutation or synchronous timing, and under
   * rules that can stand still or never do.
   */
  static double of(Settings settings, Scoring scoring, int agents) {
    String rule = settings.choice("rule");
    if (scoring.inGroups
        || settings.number("mutation") > 0
        || GamesParameters.isSynchronous(settings)
        || !RULES.contains(rule)) {
      return Double.NaN;
    }
    int last = scoring.strategies - 1;
    int[] counts = new int[scoring.strategies];
    Fitness fitness = new Fitness(settings, scoring);
    // In logarithms, as the products of the odds against the mutants soon leave a double's range.
    double[] logs = new double[agents];
    double top = 0;
    for (int mutants = 1; mutants < agents; mutants++) {
      counts[0] = mutants;
      counts[last] = agents - mutants;
      double mutant = scoring.score(scoring.pairsTotal(0, counts, 0), agents - 1);
      double resident = scoring.score(scoring.pairsTotal(last, counts, 0), agents - 1);
      double odds = fitness.of(resident) / fitness.of(mutant);
      if (rule.equals("death_birth")) {
        // Whoever dies does not compete for its own place.
        double all = mutants * fitness.of(mutant) + (agents - mutants) * fitness.of(resident);
        odds *= (all - fitness.of(resident)) / (all - fitness.of(mutant));
      }
      logs[mutants] =
          logs[mutants - 1]
              + (rule.equals("fermi")
                  ? (resident - mutant) / settings.number("noise")
                  : StrictMath.log(odds));
      top = Math.max(top, logs[mutants]);
    }
    int starting = settings.wholeNumber("mutants");
    DoubleSummaryStatistics terms = new DoubleSummaryStatistics();
    double firstTerms = 0;
    for (double log : logs) {
      terms.accept(StrictMath.exp(log - top));
      if (terms.getCount() == starting) {
        firstTerms = terms.getSum();
      }
    }
    return firstTerms / terms.getSum();
  }
}
