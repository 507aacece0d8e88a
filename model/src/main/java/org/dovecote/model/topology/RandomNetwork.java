package org.dovecote.model.topology;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.dovecote.model.Network;
import org.dovecote.model.Parameter;
import org.dovecote.model.Settings;

/**
 * A uniform draw among all networks with the asked number of links, G(n, m). JGraphT's generator
 * would add a quarter to a run's time (see the benchmark), so this works on flat arrays.
 */
final class RandomNetwork implements Topology {
  @Override
  public Parameter.Choice choice() {
    return new Parameter.Choice("random", "Random");
  }

  @Override
  public Optional<String> conflict(Settings settings) {
    return DegreeRules.belowAgents(settings);
  }

  @Override
  public int buildingBytesPerLink() {
    return 0;
  }

  @Override
  public Network build(Settings settings, UniformRandomProvider random) {
    int agents = agents(settings);
    int links = (int) links(settings);
    long possible = (long) agents * (agents - 1) / 2;
    return Network.of(
        agents,
        links > possible / 4
            ? dense(agents, links, possible, random)
            : sparse(agents, links, random));
  }

  /** Draws pairs, passing over repeats with an open-addressed set. */
  private static int[] sparse(int agents, int links, UniformRandomProvider random) {
    int[] pairs = new int[2 * links];
    long[] taken = new long[4 * Integer.highestOneBit(links + 1)];
    int mask = taken.length - 1;
    int filled = 0;
    while (filled < pairs.length) {
      int a = random.nextInt(agents);
      int b = random.nextInt(agents);
      long pair = (long) Math.max(a, b) * agents + Math.min(a, b);
      int place = (int) ((pair * 0x9e3779b97f4a7c15L) >>> 32) & mask;
      while (taken[place] != 0 && taken[place] != pair) {
        place = (place + 1) & mask;
      }
      if (a != b && taken[place] == 0) {
        taken[place] = pair;
        pairs[filled++] = a;
        pairs[filled++] = b;
      }
    }
    return pairs;
  }

  /** Selection sampling over all pairs, which never meets a repeat. */
  private static int[] dense(int agents, int links, long possible, UniformRandomProvider random) {
    int[] pairs = new int[2 * links];
    int filled = 0;
    long left = possible;
    for (int a = 0; a < agents; a++) {
      for (int b = 0; b < a; b++) {
        long draw = random.nextLong(left--);
        if (filled < pairs.length) {
          // Always written, and kept only if drawn, which spares a branch that nothing predicts.
          pairs[filled] = a;
          pairs[filled + 1] = b;
          filled += 2 * (int) ((draw - (links - filled / 2)) >>> 63);
        }
      }
    }
    return pairs;
  }
}
