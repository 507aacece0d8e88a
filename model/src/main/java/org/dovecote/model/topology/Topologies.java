package org.dovecote.model.topology;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every kind of network, made once, as each run looks its own up. */
final class Topologies {
  static final List<Topology> COMMON =
      List.of(
          new RandomNetwork(),
          new Lattice(),
          new Ring(),
          new SmallWorld(),
          new ScaleFree(),
          new CompleteNetwork(),
          new FileNetwork());
  static final List<Topology> EXTENDED =
      Stream.concat(COMMON.stream(), Stream.of(new Star(), new RegularNetwork())).toList();
  static final Map<String, Topology> BY_ID =
      EXTENDED.stream().collect(Collectors.toMap(kind -> kind.choice().id(), kind -> kind));

  private Topologies() {}
}
