package org.dovecote.model.engine;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Links with trust on them, as {@link Rewiring} needs them. */
public interface TrustNetwork {
  Links links();

  /** The owner's trust in the partner in one of its slots. */
  double trust(int owner, int slot);

  /** As {@link #trust}, but it may lie outside [0, 1], which does no harm in a comparison. */
  double unclamped(int owner, int slot);

  /** Cuts one of the agent's links; {@link #link} follows within the same turn. */
  void cutToRelink(int agent, int slot);

  /** Links an agent that has just cut a link, or has no neighbour. */
  void link(int agent, int other);

  default double totalTrust(int agent) {
    double total = 0;
    for (int slot = links().firstSlot(agent), last = links().lastSlot(agent);
        slot <= last;
        slot++) {
      total += trust(agent, slot);
    }
    return total;
  }

  /** The mean trust of each agent that has a neighbour. */
  default double[] satisfactions() {
    double[] means = new double[links().agents()];
    int linked = 0;
    for (int agent = 0; agent < means.length; agent++) {
      if (links().degree(agent) > 0) {
        means[linked++] = totalTrust(agent) / links().degree(agent);
      }
    }
    return Arrays.copyOf(means, linked);
  }

  /** NaN if nobody has a neighbour. */
  default double meanSatisfaction() {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    for (double satisfaction : satisfactions()) {
      all.accept(satisfaction);
    }
    return all.getSum() / all.getCount();
  }

  /** In the order of the ends of {@link Links#toNetwork}. */
  default double[] trustByEnd(int ends) {
    double[] trust = new double[ends];
    for (int agent = 0, end = 0; agent < links().agents(); agent++) {
      for (int slot = links().firstSlot(agent), last = links().lastSlot(agent);
          slot <= last;
          slot++) {
        trust[end++] = trust(agent, slot);
      }
    }
    return trust;
  }
}
