package org.dovecote.model;

import java.util.BitSet;
import java.util.List;

/**
 * A run's network at one moment, with each agent's strategy and, if the model has it, who trusts
 * whom.
 */
public final class Snapshot {
  private final Network network;
  private final BitSet cooperators;
  private final List<Strategy> strategies;
  private final byte[] strategyOf;
  private final double[] trust;
  private final int gridWidth;

  public Snapshot(Network network, BitSet cooperators) {
    this(network, cooperators, new double[0], 0);
  }

  /**
   * The snapshot keeps its arguments: do not change them afterwards.
   *
   * @param trust one value for each link end, indexed as {@link Network#neighbour}, or empty
   * @param gridWidth the agents in each row if they sit on a grid, else 0
   */
  public Snapshot(Network network, BitSet cooperators, double[] trust, int gridWidth) {
    this(network, cooperators, List.of(), new byte[0], trust, gridWidth);
  }

  /**
   * Of a model that names its strategies; {@code strategyOf} has each agent's place in that list.
   */
  public Snapshot(
      Network network,
      List<Strategy> strategies,
      byte[] strategyOf,
      double[] trust,
      int gridWidth) {
    this(network, new BitSet(), strategies, strategyOf, trust, gridWidth);
  }

  private Snapshot(
      Network network,
      BitSet cooperators,
      List<Strategy> strategies,
      byte[] strategyOf,
      double[] trust,
      int gridWidth) {
    this.strategies = strategies;
    this.strategyOf = strategyOf;
    this.network = network;
    this.cooperators = cooperators;
    this.trust = trust;
    this.gridWidth = gridWidth;
  }

  public Network network() {
    return network;
  }

  /** With named strategies, whether it has the first. */
  public boolean cooperates(int agent) {
    return strategy(agent) == 0;
  }

  /** Empty if agents simply cooperate or defect. */
  public List<Strategy> strategies() {
    return strategies;
  }

  /** Its place among the strategies; if none is named, 0 for a cooperator and 1 for a defector. */
  public int strategy(int agent) {
    return !strategies.isEmpty() ? strategyOf[agent] : cooperators.get(agent) ? 0 : 1;
  }

  public boolean hasTrust() {
    return trust.length > 0;
  }

  /** How far the owner of this link end trusts the neighbour, from 0 to 1. */
  public double trust(int end) {
    return trust[end];
  }

  public int gridWidth() {
    return gridWidth;
  }
}
