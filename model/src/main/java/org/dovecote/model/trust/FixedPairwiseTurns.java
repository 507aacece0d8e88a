package org.dovecote.model.trust;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dovecote.model.engine.Dice;
import org.dovecote.model.engine.Fermi;
import org.dovecote.model.engine.Links;

/**
 * {@link FixedNetworkTurns} under the {@link ReplicatorRule} or the {@link FermiRule}, with the
 * same results draw for draw.
 *
 * <p>A turn uses one draw to pick an agent and a neighbour, and a second only if their strategies
 * differ. No processor can predict that branch, so this loop does without it. As links stand still,
 * the pair that a draw would pick is known beforehand, and is worked out for a batch of draws at
 * once. Every turn then applies the rule, to stored scores, and moves on by one draw or two.
 */
final class FixedPairwiseTurns implements Turns {
  private static final int BATCH = 256;

  /** A change of strategy rescores every neighbour, so on denser networks this class is slower. */
  private static final int MAX_MEAN_DEGREE = 16;

  /**
   * By whether two strategies differ: NaN rules out a copy, and a lead within a tie counts as none.
   */
  private static final double[] SLACK = {Double.NaN, BestRule.TIE};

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

  /** Fermi's noise, or NaN under the replicator rule. */
  private final double noise;

  private long switchesScored = -1;

  private FixedPairwiseTurns(Population population, Scores scores, Dice dice, double noise) {
    this.noise = noise;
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

  /**
   * With equal payoffs the replicator rule makes no second draw, so that case is left to the
   * general loop.
   */
  static Optional<Turns> of(Population population, Rule rule, Dice dice) {
    Links links = population.links;
    if (IntStream.range(0, links.agents()).map(links::degree).average().orElse(0)
        > MAX_MEAN_DEGREE) {
      return Optional.empty();
    }
    if (rule instanceof ReplicatorRule replicator && !replicator.scores().allPayoffsEqual()) {
      return Optional.of(new FixedPairwiseTurns(population, replicator.scores(), dice, Double.NaN));
    }
    return rule instanceof FermiRule fermi && fermi.noise() > 0
        ? Optional.of(new FixedPairwiseTurns(population, fermi.scores(), dice, fermi.noise()))
        : Optional.empty();
  }

  private double scoreOf(int agent) {
    return Double.isNaN(noise) ? scores.of(agent) : scores.earnings(agent);
  }

  @Override
  public void playStep() {
    // Scores are stale at the start and after a shock.
    if (switchesScored != population.switches()) {
      Arrays.setAll(score, this::scoreOf);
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
      if (copies(agent, neighbour, unlike, Dice.asDouble(draws[at + 1]))) {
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

  private boolean copies(int agent, int neighbour, int unlike, double u) {
    double lead = score[neighbour] - score[agent];
    if (Double.isNaN(noise)) {
      double greatestLead = highest[neighbour] - lowest[agent];
      return u * greatestLead < unlike * lead && greatestLead > 0;
    }
    return lead + SLACK[unlike] >= Fermi.leastLead(u) * noise
        && Fermi.copies(u, lead, noise, BestRule.TIE);
  }

  private void switchStrategy(int agent) {
    population.switchStrategy(agent);
    score[agent] = scoreOf(agent);
    for (int slot = links.firstSlot(agent), last = links.lastSlot(agent); slot <= last; slot++) {
      int neighbour = links.partner(slot);
      score[neighbour] = scoreOf(neighbour);
    }
  }
}
