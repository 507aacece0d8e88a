package org.dovecote.model.games;

import java.util.stream.IntStream;
import org.dovecote.model.Network;
import org.dovecote.model.Settings;
import org.dovecote.model.engine.Dice;
import org.dovecote.model.engine.Fermi;

/**
 * Fermi's rule on fixed links of one degree, the field's usual case. Each agent keeps one code for
 * the make-up of its neighbourhood, which indexes a table of what each strategy scores there.
 */
final class RegularFermi {
  /** A table that stays in the processor's cache. */
  private static final int MAX_CELLS = 1 << 16;

  /** Below so many agents the table costs more than it saves. */
  private static final int MIN_AGENTS = 100;

  /** With less noise, rounding could pass for a lead. */
  private static final double MIN_NOISE = 1e-6;

  private static final int BATCH = 256;

  /**
   * By the bits in which two strategies differ. Nobody copies its own, and this says so without a
   * branch.
   */
  private static final double[] BAR =
      IntStream.range(0, 16).mapToDouble(bits -> bits == 0 ? Double.NaN : 0).toArray();

  private final Agents agents;
  private final byte[] strategy;
  private final Dice dice;
  private final int degree;
  private final boolean allGroups;

  private final int[] neighbours;
  private final int[] codes;

  /** What one member of each strategy adds to a code. */
  private final int[] digits;

  /** In units of noise. */
  private final double[] scores;

  private final int[] agentAt = new int[BATCH];
  private final int[] neighbourAt = new int[BATCH];

  /** As fractions of {@link Dice}. */
  private final long[] chanceAt = new long[BATCH];

  RegularFermi(Network network, Agents agents, Scoring scoring, double noise, Dice dice) {
    this.agents = agents;
    strategy = agents.strategy;
    this.dice = dice;

    degree = network.degree(0);
    allGroups = scoring.allGroups;

    int strategies = scoring.strategies;
    neighbours = IntStream.range(0, 2 * network.links()).map(network::neighbour).toArray();
    digits =
        IntStream.range(0, strategies)
            .map(kind -> kind == strategies - 1 ? 0 : strategies * (int) Math.pow(degree + 2, kind))
            .toArray();
    scores = new double[(int) cells(strategies, degree)];
    // All have one degree, so a shift is the same for all and drops out of a lead.
    double unit = noise * (scoring.average ? scoring.games(degree) : 1);
    GroupTable.forEachMakeUp(
        strategies,
        degree + 1,
        members -> {
          int code = IntStream.range(0, strategies).map(kind -> members[kind] * digits[kind]).sum();
          for (int own = 0; own < strategies; own++) {
            scores[code + own] =
                (scoring.inGroups
                        ? scoring
                            .table(degree + 1)
                            .payoff(scoring.table(degree + 1).row(members, 0), own)
                        : scoring.pairsTotal(own, members, 0))
                    / unit;
          }
        });
    codes = new int[agents.size()];
    for (int agent = 0; agent < codes.length; agent++) {
      tell(agent, digits[strategy[agent]]);
    }
  }

  private static double cells(int strategies, int degree) {
    return strategies * Math.pow(degree + 2, strategies - 1);
  }

  static boolean suits(Settings settings, Network network, int strategies) {
    int degree = network.degree(0);
    return settings.choice("rule").equals("fermi")
        && settings.number("noise") >= MIN_NOISE
        && settings.number("mutation") == 0
        && network.agents() >= MIN_AGENTS
        && degree > 0
        && cells(strategies, degree) <= MAX_CELLS
        && IntStream.range(0, network.agents()).allMatch(agent -> network.degree(agent) == degree);
  }

  void playStep() {
    for (int left = strategy.length; left > 0; left -= BATCH) {
      int count = Math.min(left, BATCH);
      draw(count);
      if (allGroups) {
        playAllGroups(count);
      } else {
        playOwn(count);
      }
    }
  }

  private void playOwn(int count) {
    for (int turn = 0; turn < count; turn++) {
      int agent = agentAt[turn];
      int other = neighbourAt[turn];
      int own = strategy[agent];
      int theirs = strategy[other];
      double lead = scores[codes[other] + theirs] - scores[codes[agent] + own];
      if (lead + BAR[own ^ theirs] >= Fermi.leastLeadOfFraction(chanceAt[turn])
          && Fermi.copiesAtFraction(chanceAt[turn], lead)) {
        adopt(agent, theirs);
      }
    }
  }

  private void playAllGroups(int count) {
    for (int turn = 0; turn < count; turn++) {
      int agent = agentAt[turn];
      int other = neighbourAt[turn];
      if (strategy[agent] != strategy[other]
          && Fermi.copiesAtFraction(chanceAt[turn], score(other) - score(agent))) {
        adopt(agent, strategy[other]);
      }
    }
  }

  private void adopt(int agent, int next) {
    tell(agent, digits[next] - digits[strategy[agent]]);
    agents.set(agent, next);
  }

  /** Ahead of the turns, so that a mispredicted branch does not wait for the next draw. */
  private void draw(int count) {
    for (int turn = 0; turn < count; turn++) {
      long fraction = dice.fraction();
      int agent = Dice.pick(fraction, strategy.length);
      long rest = Dice.rest(fraction, strategy.length);
      agentAt[turn] = agent;
      neighbourAt[turn] = neighbours[agent * degree + Dice.pick(rest, degree)];
      chanceAt[turn] = Dice.rest(rest, degree);
    }
  }

  private double score(int agent) {
    int own = strategy[agent];
    double score = scores[codes[agent] + own];
    for (int end = agent * degree, stop = end + degree; end < stop; end++) {
      score += scores[codes[neighbours[end]] + own];
    }
    return score;
  }

  private void tell(int agent, int change) {
    codes[agent] += change;
    for (int end = agent * degree, stop = end + degree; end < stop; end++) {
      codes[neighbours[end]] += change;
    }
  }
}
