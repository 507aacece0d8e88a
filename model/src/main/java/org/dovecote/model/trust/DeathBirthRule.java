package org.dovecote.model.trust;

import org.dovecote.model.engine.Dice;
import org.dovecote.model.engine.Links;

/**
 * Copies a neighbour picked in proportion to its fitness, 1 - w + w * earnings (Ohtsuki et al.
 * 2006). A negative fitness counts as 0, and if all are 0 the pick is uniform.
 */
record DeathBirthRule(Population population, Scores scores, Dice dice, double selection)
    implements Rule {
  @Override
  public boolean switches(int agent, int drawn) {
    int own = population.strategy(agent);
    Links links = population.links;
    double total = 0;
    double unlike = 0;
    for (int slot = links.firstSlot(agent), last = links.lastSlot(agent); slot <= last; slot++) {
      int neighbour = links.partner(slot);
      double fitness = Math.max(0, 1 - selection + selection * scores.earnings(neighbour));
      total += fitness;
      unlike += fitness * (population.strategy(neighbour) ^ own);
    }
    return total > 0 ? dice.uniform() * total < unlike : population.strategy(drawn) != own;
  }

  @Override
  public boolean pairwise() {
    return false;
  }
}
