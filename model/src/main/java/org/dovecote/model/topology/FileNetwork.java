package org.dovecote.model.topology;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.dovecote.model.Network;
import org.dovecote.model.Parameter;
import org.dovecote.model.Settings;

/** The user's own network. It is immutable, so every run starts from the same links. */
final class FileNetwork implements Topology {
  private static final String FILE = "network_file";

  @Override
  public Parameter.Choice choice() {
    return new Parameter.Choice("file", "From a file");
  }

  @Override
  public int agents(Settings settings) {
    return settings.network(FILE).agents();
  }

  @Override
  public long links(Settings settings) {
    return settings.network(FILE).links();
  }

  @Override
  public IntStream degrees(Settings settings) {
    Network network = settings.network(FILE);
    return IntStream.range(0, network.agents()).map(network::degree);
  }

  @Override
  public int buildingBytesPerLink() {
    return 0;
  }

  @Override
  public Network build(Settings settings, UniformRandomProvider random) {
    return settings.network(FILE);
  }
}
