package org.dovecote.model.structure;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.dovecote.model.Network;

/**
 * The mean shortest path over connected pairs. Breadth-first search runs from 256 sources at once,
 * one bit for each in four machine words (Then et al. 2014). That costs a pass over the links for
 * each level, so a long, thin network is searched from one source at a time instead.
 */
public final class PathLength {
  /** Up to this many agents, every agent is a source and the result is exact. */
  public static final int EXACT_UP_TO = 10_000;

  /** The number of sources, drawn at random, in a larger network. */
  public static final int SAMPLED_SOURCES = 512;

  private static final int WORDS = 4;
  private static final int BATCH = WORDS * Long.SIZE;
  private static final int DEEP = 64;

  private final Network network;

  /** For each agent, the lowest that it is connected to. */
  private final int[] component;

  private long pairs;
  private long length;

  private PathLength(Network network) {
    this.network = network;
    component = new int[network.agents()];
  }

  /** NaN if no two agents are connected. */
  public static double mean(Network network) {
    int agents = network.agents();
    if (agents <= SmallNetwork.MAX_AGENTS) {
      return new SmallNetwork(network).meanPathLength();
    }
    int[] sources =
        agents <= EXACT_UP_TO
            ? PermutationSampler.natural(agents)
            : new PermutationSampler(new SplitMix64(agents), agents, SAMPLED_SOURCES).sample();
    PathLength paths = new PathLength(network);
    if (paths.findComponents() > DEEP) {
      paths.searchSingly(sources);
    } else {
      paths.searchInBatches(sources);
    }
    return (double) paths.length / paths.pairs;
  }

  /** Returns a cheap estimate of the greatest diameter of any: at least half the true value. */
  private int findComponents() {
    int[] distance = new int[network.agents()];
    int[] queue = new int[network.agents()];
    Arrays.fill(distance, -1);
    int depth = 0;
    for (int agent = 0; agent < distance.length; agent++) {
      if (distance[agent] < 0) {
        int reached = search(agent, distance, queue);
        for (int place = 0; place < reached; place++) {
          component[queue[place]] = agent;
        }
        depth = Math.max(depth, distance[queue[reached - 1]]);
      }
    }
    return depth;
  }

  private void searchSingly(int[] sources) {
    int[] distance = new int[network.agents()];
    int[] queue = new int[network.agents()];
    for (int source : sources) {
      Arrays.fill(distance, -1);
      int reached = search(source, distance, queue);
      pairs += reached - 1;
      for (int place = 0; place < reached; place++) {
        length += distance[queue[place]];
      }
    }
  }

  /** Returns how many agents it reached, which the queue then holds, nearest first. */
  private int search(int source, int[] distance, int[] queue) {
    distance[source] = 0;
    queue[0] = source;
    int tail = 1;
    for (int head = 0; head < tail; head++) {
      int agent = queue[head];
      for (int end = network.firstEnd(agent), stop = network.firstEnd(agent + 1);
          end < stop;
          end++) {
        int next = network.neighbour(end);
        if (distance[next] < 0) {
          distance[next] = distance[agent] + 1;

          queue[tail++] = next;
        }
      }
    }
    return tail;
  }

  private void searchInBatches(int[] sources) {
    int[] order = byDegree();
    long[] reached = new long[network.agents() * WORDS];
    long[] next = new long[reached.length];
    int[] counts = new int[network.agents()];
    int[] sourcesIn = new int[network.agents()];
    for (int from = 0; from < sources.length; from += BATCH) {
      Arrays.fill(reached, 0);
      Arrays.fill(counts, 0);
      Arrays.fill(sourcesIn, 0);
      long found = 0;
      for (int bit = 0; bit < BATCH && from + bit < sources.length; bit++) {
        int source = sources[from + bit];
        sourcesIn[component[source]]++;
        found += network.degree(source);
        markWithNeighbours(source, bit, reached, counts);
      }
      for (int level = 1; found > 0; level++) {
        pairs += found;
        length += found * level;
        found = spread(order, reached, next, counts, sourcesIn);
        System.arraycopy(next, 0, reached, 0, next.length);
      }
    }
  }

  /** The first level, which needs no pass over all the links. */
  private void markWithNeighbours(int source, int bit, long[] reached, int[] counts) {
    for (int end = network.firstEnd(source), stop = network.firstEnd(source + 1);
        end <= stop;
        end++) {
      int agent = end < stop ? network.neighbour(end) : source;
      reached[agent * WORDS + bit / Long.SIZE] |= 1L << (bit % Long.SIZE);
      counts[agent]++;
    }
  }

  /** Gives each agent the sources that have reached its neighbours; returns how many are new. */
  private long spread(int[] order, long[] reached, long[] next, int[] counts, int[] sourcesIn) {
    long found = 0;
    for (int agent : order) {
      int at = agent * WORDS;
      long a = reached[at];
      long b = reached[at + 1];
      long c = reached[at + 2];
      long d = reached[at + 3];
      if (counts[agent] < sourcesIn[component[agent]]) {
        for (int end = network.firstEnd(agent), stop = network.firstEnd(agent + 1);
            end < stop;
            end++) {
          int other = network.neighbour(end) * WORDS;
          a |= reached[other];
          b |= reached[other + 1];
          c |= reached[other + 2];
          d |= reached[other + 3];
        }
        int count = Long.bitCount(a) + Long.bitCount(b) + Long.bitCount(c) + Long.bitCount(d);
        found += count - counts[agent];
        counts[agent] = count;
      }
      next[at] = a;
      next[at + 1] = b;
      next[at + 2] = c;
      next[at + 3] = d;
    }
    return found;
  }

  /** Agents of equal degree in a row let the processor predict where each inner loop ends. */
  private int[] byDegree() {
    int[] next = new int[Degrees.max(network) + 2];
    for (int agent = 0; agent < network.agents(); agent++) {
      next[network.degree(agent) + 1]++;
    }
    for (int degree = 1; degree < next.length; degree++) {
      next[degree] += next[degree - 1];
    }
    int[] order = new int[network.agents()];
    for (int agent = 0; agent < order.length; agent++) {
      order[next[network.degree(agent)]++] = agent;
    }
    return order;
  }
}
