package org.dovecote.model.topology;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.dovecote.model.Network;
import org.dovecote.model.Parameter;
import org.dovecote.model.Settings;
import org.dovecote.model.structure.JGraphs;
import org.jgrapht.generate.CompleteGraphGenerator;

/** Everyone linked to everyone: a mixing population. */
final class CompleteNetwork implements Topology {
  @Override
  public Parameter.Choice choice() {
    return new Parameter.Choice("complete", "Everyone linked");
  }

  @Override
  public long links(Settings settings) {
    return (long) agents(settings) * (agents(settings) - 1) / 2;
  }

  @Override
  public IntStream degrees(Settings settings) {
    return IntStream.of(agents(settings) - 1);
  }

  @Override
  public Network build(Settings settings, UniformRandomProvider random) {
    return JGraphs.generate(new CompleteGraphGenerator<>(agents(settings)));
  }
}
