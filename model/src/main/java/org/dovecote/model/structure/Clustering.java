package org.dovecote.model.structure;

import org.dovecote.model.Network;

/**
 * The mean local clustering coefficient (Watts and Strogatz 1998), with 0 for an agent below degree
 * 2. Each link points towards its better-connected end, so each triangle is met once and hubs cost
 * little: O(links^1.5) at worst (Chiba and Nishizeki 1985).
 */
public final class Clustering {
  private Clustering() {}

  public static double mean(Network network) {
    long[] triangles =
        network.agents() <= SmallNetwork.MAX_AGENTS
            ? new SmallNetwork(network).triangles()
            : triangles(network);
    double sum = 0;
    for (int agent = 0; agent < triangles.length; agent++) {
      double degree = network.degree(agent);
      if (degree > 1) {
        sum += 2 * triangles[agent] / (degree * (degree - 1));
      }
    }
    return sum / triangles.length;
  }

  private static long[] triangles(Network network) {
    int agents = network.agents();
    int[] first = new int[agents + 1];
    int[] above = new int[network.links() + 1];
    int filled = 0;
    for (int agent = 0; agent < agents; agent++) {
      long rank = rank(network, agent);
      for (int end = network.firstEnd(agent), stop = network.firstEnd(agent + 1);
          end < stop;
          end++) {
        above[filled] = network.neighbour(end);
        filled += (int) ((rank - rank(network, above[filled])) >>> 63);
      }
      first[agent + 1] = filled;
    }
    long[] triangles = new long[agents];
    byte[] marked = new byte[agents];
    for (int low = 0; low < agents; low++) {
      mark(marked, above, first[low], first[low + 1], 1);
      for (int index = first[low]; index < first[low + 1]; index++) {
        int middle = above[index];
        int found = 0;
        for (int next = first[middle], stop = first[middle + 1]; next < stop; next++) {
          int high = above[next];
          found += marked[high];
          triangles[high] += marked[high];
        }
        triangles[low] += found;
        triangles[middle] += found;
      }
      mark(marked, above, first[low], first[low + 1], 0);
    }
    return triangles;
  }

  private static long rank(Network network, int agent) {
    return ((long) network.degree(agent) << 32) | agent;
  }

  private static void mark(byte[] marked, int[] agents, int from, int to, int value) {
    for (int index = from; index < to; index++) {
      marked[agents[index]] = (byte) value;
    }
  }
}
