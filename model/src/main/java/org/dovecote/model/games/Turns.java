package org.dovecote.model.games;

import static java.util.Objects.requireNonNull;

import org.dovecote.model.Settings;
import org.dovecote.model.engine.Dice;
import org.dovecote.model.engine.Links;
import org.dovecote.model.engine.Rewiring;
import org.jspecify.annotations.Nullable;

/** The turns of a step, under any rule and in any population. */
final class Turns {
  private final Population population;
  private final Agents agents;
  private final Dice dice;
  private final double mutation;
  private final Rules.@Nullable Rule rule;

  Turns(Settings settings, Population population, Agents agents, Scoring scoring, Dice dice) {
    this.population = population;
    this.agents = agents;
    this.dice = dice;
    mutation = settings.number("mutation");
    rule = Rules.of(settings, population, agents, scoring, dice).orElse(null);
  }

  /** An agent with no neighbour stays as it is. */
  void atRandom() {
    for (int turn = 0; turn < agents.size(); turn++) {
      long draw = dice.fraction();
      int agent = Dice.pick(draw, agents.size());
      int degree = population.degree(agent);
      if (degree > 0) {
        revise(
            agent, population.neighbour(agent, Dice.pick(Dice.rest(draw, agents.size()), degree)));
      } else if (rule == null) {
        population.giveBirth();
      }
    }
  }

  /** Everyone decides on the same state, and then all switch. */
  void together() {
    byte[] next = agents.strategy.clone();
    for (int agent = 0; agent < next.length; agent++) {
      int degree = population.degree(agent);
      if (degree > 0) {
        next[agent] =
            (byte)
                (mutates()
                    ? mutant(agent)
                    : requireNonNull(rule)
                        .next(agent, population.neighbour(agent, dice.below(degree))));
      }
    }
    for (int agent = 0; agent < next.length; agent++) {
      population.adopt(agent, next[agent]);
    }
  }

  /**
   * One number decides a turn: below q (1 - trust) the agent tries to cut, and from q up it revises
   * its strategy.
   */
  void rewiring(LinkTrust trust, Rewiring rewiring, double q) {
    Links links = trust.links();
    for (int turn = 0; turn < agents.size(); turn++) {
      int agent = dice.below(agents.size());
      if (links.degree(agent) == 0) {
        rewiring.linkLoner(agent);
        continue;
      }
      int slot = links.firstSlot(agent) + dice.below(links.degree(agent));
      double u = dice.uniform();
      if (u >= q) {
        revise(agent, links.partner(slot));
      } else if (u < q * (1 - trust.trust(agent, slot))) {
        rewiring.tryToReplace(agent, slot);
      }
      trust.endTurn(agent);
    }
  }

  private void revise(int agent, int drawn) {
    if (mutates()) {
      population.adopt(agent, mutant(agent));
    } else if (rule == null) {
      population.giveBirth();
    } else {
      population.adopt(agent, rule.next(agent, drawn));
    }
  }

  private boolean mutates() {
    return mutation > 0 && dice.uniform() < mutation;
  }

  private int mutant(int agent) {
    return (agents.strategy[agent] + 1 + dice.below(agents.counts.length - 1))
        % agents.counts.length;
  }
}
