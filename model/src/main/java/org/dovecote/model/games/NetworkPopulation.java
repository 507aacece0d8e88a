package org.dovecote.model.games;

import org.dovecote.model.engine.Dice;
import org.dovecote.model.engine.Links;
import org.jspecify.annotations.Nullable;

/**
 * Agents on links. Each keeps the counts of the strategies around it, itself included, and scores
 * follow from those.
 */
final class NetworkPopulation implements Population {
  final Links links;
  private final Agents agents;
  private final Scoring scoring;
  private final Fitness fitness;
  private final Dice dice;
  private final int strategies;
  private final int[] members;

  /** In a game of groups, where each host's group stands in its table. */
  private final int[] rows;

  /** Made at the first birth. */
  private @Nullable WeightTree parents;

  NetworkPopulation(Links links, Agents agents, Scoring scoring, Fitness fitness, Dice dice) {
    this.links = links;
    this.agents = agents;
    this.scoring = scoring;
    this.fitness = fitness;
    this.dice = dice;
    strategies = scoring.strategies;
    members = new int[agents.size() * strategies];
    rows = new int[scoring.inGroups ? agents.size() : 0];
    for (int host = 0; host < agents.size(); host++) {
      for (int place = 0; place <= degree(host); place++) {
        members[host * strategies + agents.strategy[member(host, place)]]++;
      }
      findRow(host);
    }
  }

  @Override
  public int degree(int agent) {
    return links.degree(agent);
  }

  @Override
  public int neighbour(int agent, int place) {
    return links.partner(links.firstSlot(agent) + place);
  }

  /** The neighbours, and at the last place the host itself. */
  private int member(int host, int place) {
    return place == degree(host) ? host : neighbour(host, place);
  }

  private void findRow(int host) {
    if (scoring.inGroups && degree(host) > 0) {
      rows[host] = scoring.table(degree(host) + 1).row(members, host * strategies);
    }
  }

  @Override
  public double total(int agent) {
    int own = agents.strategy[agent];
    if (!scoring.inGroups) {
      return scoring.pairsTotal(own, members, agent * strategies);
    }
    double total = 0;
    for (int place = firstGroup(agent); place <= degree(agent); place++) {
      int host = member(agent, place);
      total += scoring.table(degree(host) + 1).payoff(rows[host], own);
    }
    return total;
  }

  /** An agent with no neighbour has no group. */
  private int firstGroup(int agent) {
    return degree(agent) + 1 - scoring.games(degree(agent));
  }

  @Override
  public double totalAs(int agent, int strategy) {
    int own = agents.strategy[agent];
    double total = 0;
    for (int place = scoring.inGroups ? firstGroup(agent) : degree(agent);
        place <= degree(agent);
        place++) {
      int host = member(agent, place);
      recount(host, own, strategy);
      if (scoring.inGroups) {
        GroupTable table = scoring.table(degree(host) + 1);
        total += table.payoff(table.row(members, host * strategies), strategy);
      } else {
        total = scoring.pairsTotal(strategy, members, host * strategies);
      }
      recount(host, strategy, own);
    }
    return total;
  }

  private void recount(int host, int from, int to) {
    members[host * strategies + from]--;
    members[host * strategies + to]++;
  }

  private double score(int agent) {
    return scoring.score(total(agent), degree(agent));
  }

  @Override
  public void weighNeighbours(int agent, double[] weights) {
    for (int place = 0; place < degree(agent); place++) {
      int other = neighbour(agent, place);
      weights[agents.strategy[other]] += fitness.of(score(other));
    }
  }

  @Override
  public void bestNeighbours(int agent, double[] scores) {
    for (int place = 0; place < degree(agent); place++) {
      int other = neighbour(agent, place);
      scores[agents.strategy[other]] = Math.max(scores[agents.strategy[other]], score(other));
    }
  }

  @Override
  public void giveBirth() {
    if (parents == null) {
      parents = new WeightTree(agents.size(), agent -> fitness.of(score(agent)));
    }
    int parent = parents.draw(dice);
    if (degree(parent) > 0) {
      adopt(neighbour(parent, dice.below(degree(parent))), agents.strategy[parent]);
    }
  }

  @Override
  public void adopt(int agent, int strategy) {
    int own = agents.strategy[agent];
    if (own == strategy) {
      return;
    }
    agents.set(agent, strategy);

    int first = links.firstSlot(agent);
    int last = links.lastSlot(agent);
    for (int slot = first; slot <= last; slot++) {
      recount(links.partner(slot), own, strategy);
      findRow(links.partner(slot));
    }
    recount(agent, own, strategy);
    findRow(agent);
    if (parents == null) {
      return;
    }
    reweigh(agent);
    for (int slot = first; slot <= last; slot++) {
      int other = links.partner(slot);
      int its = agents.strategy[other];
      // Where fitness is constant, as in most studies of fixation, no neighbour's score changes.
      if (scoring.inGroups || scoring.pair(its, own) != scoring.pair(its, strategy)) {
        reweigh(other);
      }
      for (int place = 0; scoring.allGroups && place < degree(other); place++) {
        reweigh(neighbour(other, place));
      }
    }
  }

  /** Call it after a link between the two has been made (1) or cut (-1), in a game of pairs. */
  void linkChanged(int a, int b, int change) {
    members[a * strategies + agents.strategy[b]] += change;
    members[b * strategies + agents.strategy[a]] += change;
    reweigh(a);
    reweigh(b);
  }

  private void reweigh(int agent) {
    if (parents != null) {
      parents.set(agent, fitness.of(score(agent)));
    }
  }
}
