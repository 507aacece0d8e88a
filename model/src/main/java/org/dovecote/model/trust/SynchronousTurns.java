package org.dovecote.model.trust;

import java.util.BitSet;
import org.dovecote.model.engine.Dice;
import org.dovecote.model.engine.Links;

/** Everyone decides on the same state, then all switch, then each takes its turn at trust. */
record SynchronousTurns(Population population, Rule rule, Dice dice) implements Turns {
  @Override
  public void playStep() {
    Links links = population.links;
    BitSet switching = new BitSet(population.agents());
    for (int agent = 0; agent < population.agents(); agent++) {
      int degree = links.degree(agent);
      if (degree > 0
          && rule.switches(agent, links.partner(links.firstSlot(agent) + dice.below(degree)))) {
        switching.set(agent);
      }
    }
    switching.stream().forEach(population::switchStrategy);
    for (int agent = 0; population.keepsTrust() && agent < population.agents(); agent++) {
      population.ledger.endTurn(agent);
    }
  }
}
