package org.dovecote.model.trust;

import org.dovecote.model.engine.Dice;
import org.dovecote.model.engine.Fermi;

/** Copies a neighbour with probability 1 / (1 + exp(-lead / noise)) (Szabó and Tőke 1998). */
record FermiRule(Population population, Scores scores, Dice dice, double noise) implements Rule {
  @Override
  public boolean switches(int agent, int drawn) {
    if (population.strategy(agent) == population.strategy(drawn)) {
      return false;
    }
    double lead = scores.earnings(drawn) - scores.earnings(agent);
    return Fermi.copies(dice.uniform(), lead, noise, BestRule.TIE);
  }

  @Override
  public boolean pairwise() {
    return true;
  }
}
