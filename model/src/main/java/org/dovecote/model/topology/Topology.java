package org.dovecote.model.topology;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.dovecote.model.Network;
import org.dovecote.model.Parameter;
import org.dovecote.model.Settings;

/** One kind of starting network. */
public interface Topology {

  /** The kinds that every built-in model offers; the first is the default. */
  static List<Topology> all() {
    return Topologies.COMMON;
  }

  /** Those, and the kinds that only the model of any game offers. */
  static List<Topology> extended() {
    return Topologies.EXTENDED;
  }

  static Topology of(Settings settings) {
    Topology topology = Topologies.BY_ID.get(settings.choice("network"));
    if (topology == null) {
      throw new IllegalArgumentException("Unknown network " + settings.choice("network"));
    }
    return topology;
  }

  Parameter.Choice choice();

  Network build(Settings settings, UniformRandomProvider random);

  /** Why no such network exists with these settings. */
  default Optional<String> conflict(Settings settings) {
    return Optional.empty();
  }

  default int agents(Settings settings) {
    return settings.wholeNumber("agents");
  }

  default long links(Settings settings) {
    return Math.round(agents(settings) * settings.number("degree") / 2);
  }

  /** The degrees that occur, perhaps repeated; where they depend on chance, only the usual one. */
  default IntStream degrees(Settings settings) {
    return IntStream.of((int) Math.round(settings.number("degree")));
  }

  /** The memory that each link takes while the network is built; JGraphT's graphs are roomy. */
  default int buildingBytesPerLink() {
    return 250;
  }

  /** The agents in each row if they sit on a grid, else 0. */
  default int gridWidth(Settings settings) {
    return 0;
  }
}
