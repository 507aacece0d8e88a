package org.dovecote.model.trust;

import java.math.BigDecimal;
import org.dovecote.model.Settings;
import org.dovecote.model.game.Payoffs;

/**
 * What agents earn, in constant time from their counts of cooperating neighbours. Scores are in
 * units of the gap between the largest and the smallest payoff.
 */
final class Scores {
  private final Population population;
  private final boolean average;
  private final int selfGames;
  private final double unit;

  /** Indexed by 2 * own strategy + the partner's strategy. */
  private final double[] payoff = new double[4];

  private final double largest;
  private final double smallest;

  Scores(Population population, Payoffs payoffs, Settings settings) {
    this.population = population;
    average = settings.choice("payoff").equals("average");
    selfGames = settings.flag("self_play") ? 1 : 0;
    BigDecimal shift =
        settings.choice("payoff").equals("shifted") ? payoffs.maximin() : BigDecimal.ZERO;
    // With four equal payoffs there is no gap, yet plain totals still differ by degree.
    BigDecimal gap = payoffs.gap();
    unit = gap.signum() == 0 ? 1 : gap.doubleValue();
    for (int index = 0; index < 4; index++) {
      BigDecimal shifted = payoffs.payoff(index / 2 == 1, index % 2 == 1).subtract(shift);
      payoff[index] = gap.signum() == 0 ? shifted.doubleValue() : Payoffs.relative(shifted, gap);
    }
    largest = Math.max(Math.max(payoff[0], payoff[1]), Math.max(payoff[2], payoff[3]));
    smallest = Math.min(Math.min(payoff[0], payoff[1]), Math.min(payoff[2], payoff[3]));
  }

  double of(int agent) {
    int own = population.strategy(agent);
    int games = games(agent);
    int withCooperators = population.cooperatingNeighbours(agent) + selfGames * own;
    double total =
        withCooperators * payoff[2 * own + 1] + (games - withCooperators) * payoff[2 * own];
    return average ? total / games : total;
  }

  /** The score in the units that the payoffs were given in. */
  double earnings(int agent) {
    return of(agent) * unit;
  }

  /** The most by which one agent could outscore another. */
  double greatestLead(int leader, int follower) {
    return highest(leader) - lowest(follower);
  }

  /** The highest score that the agent's degree allows. */
  double highest(int agent) {
    return average ? largest : games(agent) * largest;
  }

  /** The lowest score that the agent's degree allows. */
  double lowest(int agent) {
    return average ? smallest : games(agent) * smallest;
  }

  boolean allPayoffsEqual() {
    return largest == smallest;
  }

  private int games(int agent) {
    return population.links.degree(agent) + selfGames;
  }
}
