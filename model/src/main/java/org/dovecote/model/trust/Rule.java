package org.dovecote.model.trust;

import org.dovecote.model.Settings;
import org.dovecote.model.engine.Dice;

/** How an agent with at least one neighbour decides on its strategy. */
interface Rule {
  /**
   * Whether the agent takes up the other strategy.
   *
   * @param drawn a neighbour drawn uniformly, for rules that compare with one
   */
  boolean switches(int agent, int drawn);

  /** Whether a drawn neighbour of the same strategy always means no switch. */
  boolean pairwise();

  static Rule of(Settings settings, Population population, Scores scores, Dice dice) {
    Rule rule =
        switch (settings.choice("rule")) {
          case "replicator" -> new ReplicatorRule(population, scores, dice);
          case "fermi" -> new FermiRule(population, scores, dice, settings.number("noise"));
          case "best" -> new BestRule(population, scores);
          case "death_birth" ->
              new DeathBirthRule(population, scores, dice, settings.number("selection"));
          default -> throw new IllegalArgumentException("Unknown rule " + settings.choice("rule"));
        };
    double mutation = settings.number("mutation");
    return mutation > 0 ? new Mutation(rule, dice, mutation) : rule;
  }
}
