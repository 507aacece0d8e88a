package org.dovecote.model.structure;

import org.dovecote.model.Network;

/**
 * A network so small that an agent's neighbours are the bits of one word. Millions of tiny runs
 * measure one each.
 */
final class SmallNetwork {
  static final int MAX_AGENTS = Long.SIZE;

  private final long[] neighbours;

  SmallNetwork(Network network) {
    neighbours = new long[network.agents()];
    for (int agent = 0; agent < neighbours.length; agent++) {
      for (int end = network.firstEnd(agent); end < network.firstEnd(agent + 1); end++) {
        neighbours[agent] |= 1L << network.neighbour(end);
      }
    }
  }

  /** How many each agent is part of. */
  long[] triangles() {
    long[] triangles = new long[neighbours.length];
    for (int agent = 0; agent < neighbours.length; agent++) {
      int twice = 0;
      for (long left = neighbours[agent]; left != 0; left &= left - 1) {
        twice += Long.bitCount(neighbours[agent] & neighbours[Long.numberOfTrailingZeros(left)]);
      }
      triangles[agent] = twice / 2;
    }
    return triangles;
  }

  /** NaN if no two agents are connected. */
  double meanPathLength() {
    int pairs = 0;
    int length = 0;
    for (int source = 0; source < neighbours.length; source++) {
      long reached = 1L << source;
      long front = neighbours[source];
      for (int level = 1; front != 0; level++) {
        pairs += Long.bitCount(front);
        length += level * Long.bitCount(front);
        reached |= front;
        front = neighboursOf(front) & ~reached;
      }
    }
    return (double) length / pairs;
  }

  private long neighboursOf(long agents) {
    long all = 0;
    for (long left = agents; left != 0; left &= left - 1) {
      all |= neighbours[Long.numberOfTrailingZeros(left)];
    }
    return all;
  }
}
