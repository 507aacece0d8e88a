package org.dovecote.model.topology;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.dovecote.model.Network;
import org.dovecote.model.Parameter;
import org.dovecote.model.Settings;
import org.dovecote.model.structure.JGraphs;
import org.jgrapht.generate.RandomRegularGraphGenerator;

/** A random network in which all have the same degree. */
final class RegularNetwork implements Topology {
  @Override
  public Parameter.Choice choice() {
    return new Parameter.Choice("regular", "Random, equal degrees");
  }

  @Override
  public Optional<String> conflict(Settings settings) {
    double degree = settings.number("degree");
    if (degree < 1 || degree % 1 != 0 || degree * agents(settings) % 2 != 0) {
      return Optional.of(
          "No network gives each of "
              + agents(settings)
              + " agents exactly "
              + settings.value("degree")
              + " neighbours; use a whole degree, and make it or the number of agents even.");
    }
    return DegreeRules.belowAgents(settings);
  }

  @Override
  public Network build(Settings settings, UniformRandomProvider random) {
    return JGraphs.generate(
        new RandomRegularGraphGenerator<>(
            agents(settings), settings.wholeNumber("degree"), random.nextLong()));
  }
}
