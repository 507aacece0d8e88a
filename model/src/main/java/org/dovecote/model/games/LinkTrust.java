package org.dovecote.model.games;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dovecote.model.engine.Links;
import org.dovecote.model.engine.TrustNetwork;

/**
 * Trust on the links of a game of pairs. It moves by what an agent earns from a partner, beyond the
 * mean of what the partner's other strategies would give.
 */
final class LinkTrust implements TrustNetwork {
  private static final double INITIAL = 0.5;

  private final NetworkPopulation population;
  private final Links links;
  private final byte[] strategy;
  private final int strategies;

  /** By own strategy and the partner's, the move in one turn of an agent of degree 1. */
  private final double[] moves;

  LinkTrust(NetworkPopulation population, Agents agents, Scoring scoring) {
    this.population = population;
    links = population.links;
    strategy = agents.strategy;
    strategies = scoring.strategies;
    double gap = scoring.largest - scoring.smallest;
    moves = new double[strategies * strategies];
    Arrays.setAll(
        moves,
        index -> {
          int own = index / strategies;
          double others =
              IntStream.range(0, strategies)
                  .filter(other -> other != index % strategies)
                  .mapToDouble(other -> scoring.pair(own, other))
                  .average()
                  .orElseThrow();
          return gap == 0 ? 0 : (scoring.pair(own, index % strategies) - others) / gap;
        });
    Arrays.fill(links.intercept, INITIAL);
  }

  /** Updates trust in both directions on every link of the agent. */
  void endTurn(int agent) {
    for (int slot = links.firstSlot(agent), last = links.lastSlot(agent); slot <= last; slot++) {
      move(agent, slot);
      move(links.partner(slot), links.twin(slot));
    }
  }

  private void move(int owner, int slot) {
    double moved =
        links.intercept[slot]
            + moves[strategy[owner] * strategies + strategy[links.partner(slot)]]
                / links.degree(owner);
    links.intercept[slot] = moved < 0 ? 0 : moved > 1 ? 1 : moved;
  }

  @Override
  public Links links() {
    return links;
  }

  @Override
  public double trust(int owner, int slot) {
    return links.intercept[slot];
  }

  @Override
  public double unclamped(int owner, int slot) {
    return links.intercept[slot];
  }

  @Override
  public void cutToRelink(int agent, int slot) {
    int other = links.partner(slot);
    links.cut(agent, slot);
    population.linkChanged(agent, other, -1);
  }

  @Override
  public void link(int agent, int other) {
    links.join(agent, other);
    links.intercept[links.lastSlot(agent)] = INITIAL;
    links.intercept[links.lastSlot(other)] = INITIAL;
    population.linkChanged(agent, other, 1);
  }
}
