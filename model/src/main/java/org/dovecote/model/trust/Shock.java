package org.dovecote.model.trust;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.dovecote.model.engine.Dice;

/** Switches the best-connected holders of the majority strategy, and then of the other. */
final class Shock {
  private Shock() {}

  static void apply(Population population, int count, Dice dice) {
    int majority = 2 * population.cooperators() >= population.agents() ? 1 : 0;
    // Shuffled first, or equal degrees on a lattice would switch one solid block.
    int[] agents =
        ArraySampler.shuffle(dice.source(), PermutationSampler.natural(population.agents()));
    List<Integer> struck =
        Arrays.stream(agents)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(agent -> population.strategy(agent) ^ majority)
                    .thenComparingInt(agent -> -population.links.degree(agent)))
            .limit(count)
            .toList();
    struck.forEach(population::switchStrategy);
  }
}
