package org.dovecote.model.topology;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.dovecote.model.Network;
import org.dovecote.model.Parameter;
import org.dovecote.model.Settings;

/** One hub, linked to everyone else. */
final class Star implements Topology {
  @Override
  public Parameter.Choice choice() {
    return new Parameter.Choice("star", "Star");
  }

  @Override
  public long links(Settings settings) {
    return agents(settings) - 1L;
  }

  @Override
  public IntStream degrees(Settings settings) {
    return IntStream.of(1, agents(settings) - 1);
  }

  @Override
  public int buildingBytesPerLink() {
    return 0;
  }

  @Override
  public Network build(Settings settings, UniformRandomProvider random) {
    int[] pairs = new int[2 * (agents(settings) - 1)];
    Arrays.setAll(pairs, index -> index % 2 * (index / 2 + 1));
    return Network.of(agents(settings), pairs);
  }
}
