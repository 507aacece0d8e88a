package org.dovecote.model.trust;

import java.math.BigDecimal;
import java.util.Arrays;
import org.dovecote.model.engine.Links;
import org.dovecote.model.game.Payoffs;

/**
 * Trust, settled lazily.
 *
 * <p>By the rules, every turn of i or j moves f_ij by an amount that depends only on their two
 * strategies and on i's degree. While those three stand still, f_ij is therefore a straight line in
 * the number of turns that the two have had:
 *
 * <pre>f_ij = clamp(intercept + move * (turns_i + turns_j))</pre>
 *
 * So a turn only counts, and trust is worked out when it is read. When the move changes, the
 * intercept is shifted so that the new line starts where the old one stood. As long as all moves
 * push one way, clamping once equals clamping each time; only a change of strategy can turn them
 * round, so only then is a clamped value stored.
 *
 * <p>Reading writes nothing, so measuring or watching a run cannot change even its rounding.
 */
final class TrustLedger {
  private static final double INITIAL = 0.5;

  private final Links links;
  private final byte[] strategy;

  /**
   * Two numbers for each agent, which are read together: its turns, and 1 or -1 for its strategy.
   */
  private final double[] turnsAndSign;

  /** By strategy, how much an agent of degree 1 gains in trust towards a cooperator in one turn. */
  private final double[] unitMove = new double[2];

  /** Each agent's move towards a cooperator. Towards a defector it is the opposite. */
  private final double[] move;

  TrustLedger(Links links, byte[] strategy, Payoffs payoffs) {
    this.links = links;
    this.strategy = strategy;
    turnsAndSign = new double[2 * strategy.length];
    move = new double[strategy.length];
    BigDecimal gap = payoffs.gap();
    for (int own = 0; own < 2; own++) {
      unitMove[own] =
          Payoffs.relative(
              payoffs.payoff(own == 1, true).subtract(payoffs.payoff(own == 1, false)), gap);
    }
    Arrays.fill(links.intercept, INITIAL);
    for (int agent = 0; agent < strategy.length; agent++) {
      move[agent] = moveOf(agent, strategy[agent]);
      turnsAndSign[2 * agent + 1] = 2 * strategy[agent] - 1;
    }
  }

  /** Updates trust in both directions on every link of the agent. */
  void endTurn(int agent) {
    turnsAndSign[2 * agent]++;
  }

  /** The owner's present trust in the partner in one of its slots. */
  double trust(int owner, int slot) {
    return clamp(unclamped(owner, slot));
  }

  /** As {@link #trust}, but it may lie outside [0, 1], which does no harm in a comparison. */
  double unclamped(int owner, int slot) {
    return links.intercept[slot] + move[owner] * signedTurns(owner, links.partner(slot));
  }

  /** Call after the agent's degree has changed. */
  void degreeChanged(int agent) {
    double newMove = moveOf(agent, strategy[agent]);
    double change = move[agent] - newMove;
    double ownTurns = turnsAndSign[2 * agent];
    for (int slot = links.firstSlot(agent), last = links.lastSlot(agent); slot <= last; slot++) {
      links.intercept[slot] += change * withTurnsOf(links.partner(slot), ownTurns);
    }
    move[agent] = newMove;
  }

  /** Call just before the agent's strategy changes. */
  void strategyWillChange(int agent) {
    double newMove = moveOf(agent, strategy[agent] ^ 1);
    for (int slot = links.firstSlot(agent), last = links.lastSlot(agent); slot <= last; slot++) {
      int partner = links.partner(slot);
      int twin = links.twin(slot);
      links.intercept[slot] = trust(agent, slot) - newMove * signedTurns(agent, partner);
      double gathered = move[partner] * signedTurns(partner, agent);
      links.intercept[twin] = clamp(links.intercept[twin] + gathered) + gathered;
    }
    move[agent] = newMove;
    turnsAndSign[2 * agent + 1] *= -1;
  }

  /** Starts the account of the link that the owner has just made. */
  void open(int owner) {
    int slot = links.lastSlot(owner);
    links.intercept[slot] = INITIAL - move[owner] * signedTurns(owner, links.partner(slot));
  }

  /** The turns that the two have had, counted negative if the partner defects. */
  private double signedTurns(int owner, int partner) {
    return withTurnsOf(partner, turnsAndSign[2 * owner]);
  }

  private double withTurnsOf(int partner, double ownTurns) {
    return (ownTurns + turnsAndSign[2 * partner]) * turnsAndSign[2 * partner + 1];
  }

  private double moveOf(int agent, int own) {
    return unitMove[own] / Math.max(1, links.degree(agent));
  }

  private static double clamp(double trust) {
    return Math.min(1, Math.max(0, trust));
  }
}
