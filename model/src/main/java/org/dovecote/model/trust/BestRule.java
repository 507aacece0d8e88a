package org.dovecote.model.trust;

import org.dovecote.model.engine.Links;

/**
 * Takes the strategy of the best scorer among the agent and its neighbours (Nowak and May 1992). If
 * the best of both strategies score alike, the agent keeps its own.
 */
record BestRule(Population population, Scores scores) implements Rule {
  /** Scores this close differ only by rounding. */
  static final double TIE = 1e-9;

  @Override
  public boolean switches(int agent, int drawn) {
    int own = population.strategy(agent);
    Links links = population.links;
    if (population.cooperatingNeighbours(agent) == own * links.degree(agent)) {
      return false;
    }
    double bestLike = scores.of(agent);
    double bestUnlike = Double.NEGATIVE_INFINITY;
    for (int slot = links.firstSlot(agent), last = links.lastSlot(agent); slot <= last; slot++) {
      int neighbour = links.partner(slot);
      if (population.strategy(neighbour) == own) {
        bestLike = Math.max(bestLike, scores.of(neighbour));
      } else {
        bestUnlike = Math.max(bestUnlike, scores.of(neighbour));
      }
    }
    return bestUnlike > bestLike + TIE;
  }

  @Override
  public boolean pairwise() {
    return false;
  }
}
