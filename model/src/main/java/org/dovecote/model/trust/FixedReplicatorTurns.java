package org.dovecote.model.trust;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dovecote.model.engine.Dice;
import org.dovecote.model.engine.Links;

/**
 * {@link FixedNetworkTurns} under the {@link ReplicatorRule}, with the same results draw for draw.
 *
 * <p>A turn uses one draw to pick an agent and a neighbour, and a second only if their strategies
 * differ. No processor can predict that branch, so this loop does without it. As links stand still,
 * the pair that a draw would pick is known beforehand, and is worked out for a batch of draws at
 * once. Every turn then applies the rule, to stored scores, and moves on by one draw or two.
 */
final class FixedReplicatorTurns implements Turns {
  private static final int BATCH = 256;

  /** A change of strategy rescores every neighbour, so on denser networks this class is slower. */
  private static final int MAX_MEAN_DEGREE = 16;

  private final Population population;
  private final Links links;
  private final Scores scores;
  private final Dice dice;

  // By agent.
  private final double[] score;
  private final double[] highest;
  private final double[] lowest;

  // By draw. The last turn of a batch may need one draw beyond it.
  private final long[] draws = new long[BATCH + 1];
  private final int[] agentAt = new int[BATCH];
  private final int[] neighbourAt = new int[BATCH];

  private long switchesScored = -1;

  FixedReplicatorTurns(Population population, Scores scores, Dice dice) {
    this.population = population;
    this.links = population.links;
    this.scores = scores;
    this.dice = dice;
    score = new double[population.agents()];
    highest = new double[population.agents()];
    lowest = new double[population.agents()];
    Arrays.setAll(highest, scores::highest);
    Arrays.setAll(lowest, scores::lowest);
  }

  /** With equal payoffs the rule makes no second draw, so that case is left to the general loop. */
  static boolean suits(ReplicatorRule rule) {
    Links links = rule.population().links;
    double meanDegree = IntStream.range(0, links.agents()).map(links::degree).average().orElse(0);
    return meanDegree <= MAX_MEAN_DEGREE && !rule.scores().allPayoffsEqual();
  }

  @Override
  public void playStep() {
    // Scores are stale at the start and after a shock.
    if (switchesScored != population.switches()) {
      Arrays.setAll(score, scores::of);
    }
    int turnsLeft = population.agents();
    while (turnsLeft > 0) {
      int count = Math.min(turnsLeft, BATCH);
      dice.peek(draws, count + 1);
      pickPairs(count);
      turnsLeft -= playBatch(count);
    }
    switchesScored = population.switches();
  }

  private void pickPairs(int count) {
    int agents = population.agents();
    for (int at = 0; at < count; at++) {
      int agent = Dice.pick(draws[at], agents);
      int degree = links.degree(agent);
      int slot = links.firstSlot(agent) + Dice.pick(Dice.rest(draws[at], agents), degree);
      agentAt[at] = agent;
      // An agent with no neighbour meets itself, and so stays as it is.
      neighbourAt[at] = degree == 0 ? agent : links.partner(slot);
    }
  }

  /** Plays the turns that start within so many draws, and says how many they were. */
  private int playBatch(int count) {
    int turns = 0;
    int at = 0;
    while (at < count) {
      int agent = agentAt[at];
      int neighbour = neighbourAt[at];
      int unlike = population.strategy(agent) ^ population.strategy(neighbour);
      double lead = unlike * (score[neighbour] - score[agent]);
      double greatestLead = highest[neighbour] - lowest[agent];
      if (Dice.asDouble(draws[at + 1]) * greatestLead < lead && greatestLead > 0) {
        switchStrategy(agent);
      }
      if (population.keepsTrust()) {
        population.ledger.endTurn(agent);
      }
      at += 1 + unlike;
      turns++;
    }
    dice.skip(at);
    return turns;
  }

  private void switchStrategy(int agent) {
    population.switchStrategy(agent);
    score[agent] = scores.of(agent);
    for (int slot = links.firstSlot(agent), last = links.lastSlot(agent); slot <= last; slot++) {
      int neighbour = links.partner(slot);
      score[neighbour] = scores.of(neighbour);
    }
  }
}
