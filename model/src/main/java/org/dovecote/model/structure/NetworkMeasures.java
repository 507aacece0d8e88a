package org.dovecote.model.structure;

import java.util.Optional;
import java.util.Set;
import org.dovecote.model.Network;
import org.jspecify.annotations.Nullable;

/** The measures of one network, for any model that has one. */
public final class NetworkMeasures {
  public static final Set<String> IDS =
      Set.of(
          "mean_degree",
          "max_degree",
          "clustering",
          "path_length",
          "assortativity",
          "modularity",
          "communities");

  private final Network network;
  private @Nullable Communities communities;

  public NetworkMeasures(Network network) {
    this.network = network;
  }

  public Network network() {
    return network;
  }

  public double measure(String id) {
    return switch (id) {
      case "mean_degree" -> Degrees.mean(network);
      case "max_degree" -> Degrees.max(network);
      case "clustering" -> Clustering.mean(network);
      case "path_length" -> PathLength.mean(network);
      case "assortativity" -> Degrees.assortativity(network);
      case "modularity" -> communities().map(Communities::modularity).orElse(Double.NaN);
      case "communities" -> communities().map(found -> (double) found.count()).orElse(Double.NaN);
      default -> throw new IllegalArgumentException("Unknown measure " + id);
    };
  }

  private Optional<Communities> communities() {
    if (communities == null) {
      communities = Communities.find(network).orElse(null);
    }
    return Optional.ofNullable(communities);
  }
}
