package org.dovecote.model.trust;

import org.dovecote.model.engine.Dice;
import org.dovecote.model.engine.Links;

/** Random turns with q = 0. No link changes, so an agent with no neighbour stays as it is. */
record FixedNetworkTurns(Population population, Rule rule, Dice dice) implements Turns {
  @Override
  public void playStep() {
    Links links = population.links;
    int agents = population.agents();
    for (int turn = 0; turn < agents; turn++) {
      long draw = dice.fraction();
      int agent = Dice.pick(draw, agents);
      int degree = links.degree(agent);
      if (degree > 0
          && rule.switches(
              agent,
              links.partner(links.firstSlot(agent) + Dice.pick(Dice.rest(draw, agents), degree)))) {
        population.switchStrategy(agent);
      }
      if (population.keepsTrust()) {
        population.ledger.endTurn(agent);
      }
    }
  }
}
