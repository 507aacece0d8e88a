package org.dovecote.model.games;

/** Each agent's strategy, and how many have each. */
final class Agents {
  final byte[] strategy;
  final int[] counts;
  private long switches;

  Agents(byte[] strategy, int strategies) {
    this.strategy = strategy;
    counts = new int[strategies];
    for (byte own : strategy) {
      counts[own]++;
    }
  }

  int size() {
    return strategy.length;
  }

  void set(int agent, int next) {
    counts[strategy[agent]]--;
    counts[next]++;
    strategy[agent] = (byte) next;
    switches++;
  }

  /** How many changes of strategy there have been. */
  long switches() {
    return switches;
  }

  int survivors() {
    int survivors = 0;
    for (int count : counts) {
      survivors += count > 0 ? 1 : 0;
    }
    return survivors;
  }
}
