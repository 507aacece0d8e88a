package org.dovecote.model.trust;

import org.dovecote.model.engine.Dice;

/**
 * Copies a better neighbour in proportion to its lead (Luthi, Tomassini and Pestelacci 2009).
 * {@link FixedPairwiseTurns} has a faster copy of this rule, which must agree with it.
 */
record ReplicatorRule(Population population, Scores scores, Dice dice) implements Rule {
  @Override
  public boolean switches(int agent, int drawn) {
    if (population.strategy(agent) == population.strategy(drawn) || scores.allPayoffsEqual()) {
      return false;
    }
    return dice.uniform() * scores.greatestLead(drawn, agent) < scores.of(drawn) - scores.of(agent)
        && scores.greatestLead(drawn, agent) > 0;
  }

  @Override
  public boolean pairwise() {
    return true;
  }
}
