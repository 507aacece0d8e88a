package org.dovecote.model.trust;

import org.dovecote.model.engine.Dice;
import org.dovecote.model.engine.Links;
import org.dovecote.model.engine.Rewiring;

/**
 * Random turns on a network that rewires: the loop in which a sweep spends its time.
 *
 * <p>"With probability 1 - s_i, pick j in proportion to 1 - f_ij" is the same as "pick j uniformly
 * and go on with probability 1 - f_ij". So imitating and rewiring both start from one uniform
 * neighbour, and one number u decides the turn: below q (1 - f_ij) the agent tries to cut, from q
 * up it imitates, and in between it is content.
 */
record RewiringTurns(Population population, Rule rule, Rewiring rewiring, Dice dice, double q)
    implements Turns {
  @Override
  public void playStep() {
    Links links = population.links;
    TrustLedger ledger = population.ledger;
    int agents = population.agents();
    // u is drawn a turn ahead, so that the processor detects a mispredicted branch on it sooner.
    double nextU = dice.uniform();
    for (int turn = 0; turn < agents; turn++) {
      double u = nextU;
      nextU = dice.uniform();
      long draw = dice.fraction();
      int agent = Dice.pick(draw, agents);
      int degree = links.degree(agent);
      if (degree == 0) {
        rewiring.linkLoner(agent);
        continue;
      }
      int slot = links.firstSlot(agent) + Dice.pick(Dice.rest(draw, agents), degree);
      // Fetched before the branch, so that a wrong prediction and the wait for memory overlap.
      int drawn = links.partner(slot);

      if (u >= q) {
        if (rule.switches(agent, drawn)) {
          population.switchStrategy(agent);
        }
      } else if (u < q * (1 - ledger.unclamped(agent, slot))) {
        rewiring.tryToReplace(agent, slot);
      }
      ledger.endTurn(agent);
    }
  }
}
