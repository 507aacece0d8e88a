package org.dovecote.model.engine;

import java.util.BitSet;

/** The rules for cutting a distrusted link and finding a new partner. */
public final class Rewiring {
  private static final int NOBODY = -1;

  /** Quick guesses before a full scan, in threes. Both ways draw from the same distribution. */
  private static final int GUESSES = 12;

  private final TrustNetwork population;
  private final Links links;

  private final Dice dice;
  private final boolean trustProtects;

  public Rewiring(TrustNetwork population, Dice dice, boolean trustProtects) {
    this.population = population;
    this.links = population.links();
    this.dice = dice;
    this.trustProtects = trustProtects;
  }

  /** The agent wants to be rid of this link, and the partner may refuse. */
  public void tryToReplace(int agent, int slot) {
    double bond =
        (population.trust(agent, slot) + population.trust(links.partner(slot), links.twin(slot)))
            / 2;
    if (dice.uniform() < (trustProtects ? 1 - bond : bond)) {
      population.cutToRelink(agent, slot);
      population.link(agent, newPartner(agent));
    }
  }

  public void linkLoner(int agent) {
    population.link(agent, stranger(agent));
  }

  private int newPartner(int agent) {
    int introduced = trustedNeighbour(agent);
    for (int hop = 0; hop < 2 && introduced != NOBODY; hop++) {
      introduced = trustedNeighbour(introduced);
      if (available(agent, introduced)) {
        return introduced;
      }
    }
    return stranger(agent);
  }

  private boolean available(int agent, int other) {
    return other != agent && !links.linked(agent, other);
  }

  /** A neighbour drawn in proportion to the agent's trust, or uniformly if it trusts nobody. */
  private int trustedNeighbour(int agent) {
    if (links.degree(agent) == 0) {
      return NOBODY;
    }

    // Whether a guess succeeds cannot be predicted, so three are tried at once, without a branch.
    for (int guess = 0; guess < GUESSES; guess += 3) {
      int first = guess(agent, dice.peek(0));
      int second = guess(agent, dice.peek(1));
      int third = guess(agent, dice.peek(2));
      // NOBODY has every bit set, so "and" passes over it.
      int firstFailed = first >> 31;
      int bothFailed = (first & second) >> 31;
      dice.skip(1 - firstFailed - bothFailed);
      int found = first & (second | ~firstFailed) & (third | ~bothFailed);
      if (found != NOBODY) {
        return found;
      }
    }
    return links.partner(scanForTrustedSlot(agent));
  }

  /** The neighbour that a draw picks if what is left of it lies below the trust, else NOBODY. */
  private int guess(int agent, long draw) {
    int degree = links.degree(agent);
    int slot = links.firstSlot(agent) + Dice.pick(draw, degree);
    double excess = Dice.asDouble(Dice.rest(draw, degree)) - population.unclamped(agent, slot);
    return links.partner(slot) | (int) ~(Double.doubleToRawLongBits(excess) >> 63);
  }

  private int scanForTrustedSlot(int agent) {
    int slot = links.firstSlot(agent);
    double total = population.totalTrust(agent);
    if (total == 0) {
      return slot + dice.below(links.degree(agent));
    }
    double left = dice.uniform() * total - population.trust(agent, slot);
    while (left >= 0 && slot < links.lastSlot(agent)) {
      left -= population.trust(agent, ++slot);
    }
    return slot;
  }

  /**
   * Draws uniformly among the agents not linked to this one. There always is such an agent, since
   * this one has no neighbour or has just cut a link.
   */
  private int stranger(int agent) {
    for (int guess = 0; guess < GUESSES; guess++) {
      int other = dice.below(links.agents());
      if (available(agent, other)) {
        return other;
      }
    }
    BitSet known = new BitSet(links.agents());
    known.set(agent);
    for (int slot = links.firstSlot(agent); slot <= links.lastSlot(agent); slot++) {
      known.set(links.partner(slot));
    }
    int other = known.nextClearBit(0);
    for (int skip = dice.below(links.agents() - 1 - links.degree(agent)); skip > 0; skip--) {
      other = known.nextClearBit(other + 1);
    }
    return other;
  }
}
