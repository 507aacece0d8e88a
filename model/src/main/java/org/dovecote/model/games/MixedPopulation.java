package org.dovecote.model.games;

import java.util.Arrays;
import java.util.function.IntSupplier;
import org.dovecote.model.engine.Dice;

/** Everyone meets everyone, so only the counts of the strategies matter and no link is stored. */
final class MixedPopulation implements Population {
  /** So many unfit candidates in a row mean that nobody is fit, and then anyone will do. */
  private static final int MAX_CANDIDATES = 10_000;

  private final Agents agents;
  private final Scoring scoring;
  private final Fitness fitness;
  private final Dice dice;
  private final int groupSize;
  private final int[] members;
  private final double[] weights;

  MixedPopulation(Agents agents, Scoring scoring, Fitness fitness, Dice dice, int groupSize) {
    this.agents = agents;
    this.scoring = scoring;
    this.fitness = fitness;
    this.dice = dice;
    this.groupSize = groupSize;
    members = new int[scoring.strategies];
    weights = new double[scoring.strategies];
  }

  @Override
  public int degree(int agent) {
    return agents.size() - 1;
  }

  @Override
  public int neighbour(int agent, int place) {
    return place < agent ? place : place + 1;
  }

  @Override
  public double total(int agent) {
    return totalAs(agent, agents.strategy[agent]);
  }

  @Override
  public double totalAs(int agent, int strategy) {
    return total(agents.strategy[agent], strategy);
  }

  /** Of an agent who has one strategy and plays another. */
  private double total(int own, int played) {
    if (scoring.inGroups) {
      drawCompany(own);
      members[played]++;
      GroupTable table = scoring.table(groupSize);
      return table.payoff(table.row(members, 0), played);
    }
    System.arraycopy(agents.counts, 0, members, 0, members.length);
    members[own]--;
    members[played]++;
    return scoring.pairsTotal(played, members, 0);
  }

  /** The others of a group, drawn without putting back. */
  private void drawCompany(int own) {
    Arrays.fill(members, 0);
    for (int drawn = 1; drawn < groupSize; drawn++) {
      int left = dice.below(agents.size() - drawn);
      int kind = -1;
      while (left >= 0) {
        kind++;
        left -= agents.counts[kind] - members[kind] - (kind == own ? 1 : 0);
      }
      members[kind]++;
    }
  }

  private double score(int strategy) {
    return scoring.score(total(strategy, strategy), agents.size() - 1);
  }

  @Override
  public void weighNeighbours(int agent, double[] into) {
    if (scoring.inGroups) {
      into[agents.strategy[fitAgent(() -> neighbour(agent, dice.below(degree(agent))))]] = 1;
    } else {
      weigh(agents.strategy[agent], into);
    }
  }

  /** Of everyone but one agent of the given strategy; -1 leaves nobody out. */
  private void weigh(int without, double[] into) {
    for (int kind = 0; kind < into.length; kind++) {
      int count = agents.counts[kind] - (kind == without ? 1 : 0);
      into[kind] = count == 0 ? 0 : count * fitness.of(score(kind));
    }
  }

  /**
   * Each score needs a group of its own, so candidates are tried in turn rather than all weighed.
   */
  private int fitAgent(IntSupplier candidates) {
    double most = fitness.of(scoring.score(scoring.largest, 1));
    int candidate = candidates.getAsInt();
    for (int tried = 0;
        most > 0
            && tried < MAX_CANDIDATES
            && dice.uniform() * most >= fitness.of(score(agents.strategy[candidate]));
        tried++) {
      candidate = candidates.getAsInt();
    }
    return candidate;
  }

  @Override
  public void bestNeighbours(int agent, double[] scores) {
    for (int kind = 0; kind < scores.length; kind++) {
      if (agents.counts[kind] > (kind == agents.strategy[agent] ? 1 : 0)) {
        scores[kind] = Math.max(scores[kind], score(kind));
      }
    }
  }

  @Override
  public void giveBirth() {
    int born;
    if (scoring.inGroups) {
      born = agents.strategy[fitAgent(() -> dice.below(agents.size()))];
    } else {
      weigh(-1, weights);
      born = Fitness.draw(weights, dice);
      born = born < 0 ? agents.strategy[dice.below(agents.size())] : born;
    }
    // The parent is one of its kind, and cannot be the one who dies.
    int victim = dice.below(agents.size());
    while (agents.strategy[victim] == born && dice.below(agents.counts[born]) == 0) {
      victim = dice.below(agents.size());
    }
    adopt(victim, born);
  }

  @Override
  public void adopt(int agent, int strategy) {
    if (agents.strategy[agent] != strategy) {
      agents.set(agent, strategy);
    }
  }
}
