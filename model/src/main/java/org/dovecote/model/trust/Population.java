package org.dovecote.model.trust;

import java.util.BitSet;
import org.dovecote.model.Network;
import org.dovecote.model.Snapshot;
import org.dovecote.model.engine.Links;
import org.dovecote.model.engine.TrustNetwork;
import org.dovecote.model.game.Payoffs;

/** The state of a run. Every change goes through here, which keeps counts and trust in step. */
final class Population implements TrustNetwork {
  final Links links;
  final TrustLedger ledger;

  /**
   * 1 for a cooperator and 0 for a defector, so that strategies can be added and used as indices.
   */
  private final byte[] strategy;

  private final int[] cooperatingNeighbours;
  private final boolean keepsTrust;
  private int cooperators;
  private long switches;

  /**
   * Sets up the first state.
   *
   * @param fixed whether the links will stay as they are
   * @param keepsTrust false if nobody will read trust; only for fixed links
   */
  Population(Network network, byte[] strategy, Payoffs payoffs, boolean fixed, boolean keepsTrust) {
    this.strategy = strategy;
    this.keepsTrust = keepsTrust;
    links = new Links(network, fixed);
    ledger = new TrustLedger(links, strategy, payoffs);
    cooperatingNeighbours = new int[strategy.length];
    for (int agent = 0; agent < strategy.length; agent++) {
      cooperators += strategy[agent];
      tellNeighbours(agent, strategy[agent]);
    }
  }

  @Override
  public Links links() {
    return links;
  }

  @Override
  public double trust(int owner, int slot) {
    return ledger.trust(owner, slot);
  }

  @Override
  public double unclamped(int owner, int slot) {
    return ledger.unclamped(owner, slot);
  }

  int agents() {
    return strategy.length;
  }

  int strategy(int agent) {
    return strategy[agent];
  }

  int cooperators() {
    return cooperators;
  }

  int cooperatingNeighbours(int agent) {
    return cooperatingNeighbours[agent];
  }

  /** How many changes of strategy there have been. */
  long switches() {
    return switches;
  }

  boolean keepsTrust() {
    return keepsTrust;
  }

  void switchStrategy(int agent) {
    if (keepsTrust) {
      ledger.strategyWillChange(agent);
    }
    strategy[agent] ^= 1;
    int change = 2 * strategy[agent] - 1;
    cooperators += change;
    switches++;
    tellNeighbours(agent, change);
  }

  private void tellNeighbours(int agent, int change) {
    for (int slot = links.firstSlot(agent), last = links.lastSlot(agent); slot <= last; slot++) {
      cooperatingNeighbours[links.partner(slot)] += change;
    }
  }

  /**
   * Cuts one of the agent's links; {@link #link} must follow within the same turn. The agent's
   * degree is then what it was, so its other links need no settling.
   */
  @Override
  public void cutToRelink(int agent, int slot) {
    int other = links.partner(slot);
    links.cut(agent, slot);
    ledger.degreeChanged(other);
    cooperatingNeighbours[agent] -= strategy[other];
    cooperatingNeighbours[other] -= strategy[agent];
  }

  /**
   * Links an agent that has just called {@link #cutToRelink} or has no neighbour. Either way its
   * trust moves at the same rate as before, as degree 0 counts as 1.
   */
  @Override
  public void link(int agent, int other) {
    links.join(agent, other);
    ledger.degreeChanged(other);
    ledger.open(agent);
    ledger.open(other);
    cooperatingNeighbours[agent] += strategy[other];
    cooperatingNeighbours[other] += strategy[agent];
  }

  Snapshot snapshot(Network network, int gridWidth) {
    BitSet cooperating = new BitSet(agents());
    for (int agent = 0; agent < agents(); agent++) {
      cooperating.set(agent, strategy[agent] == 1);
    }
    return new Snapshot(
        network,
        cooperating,
        keepsTrust ? trustByEnd(2 * network.links()) : new double[0],
        gridWidth);
  }
}
