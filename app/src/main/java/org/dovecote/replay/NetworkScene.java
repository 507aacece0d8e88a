package org.dovecote.replay;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.dovecote.charts.figure.Palette;
import org.dovecote.charts.figure.StrategyLook;
import org.dovecote.charts.networks.NetworkLayout;
import org.dovecote.input.Numbers;
import org.dovecote.model.Network;
import org.dovecote.model.Snapshot;
import org.dovecote.model.structure.Communities;
import org.jspecify.annotations.Nullable;

/**
 * The part of a network that the viewer draws, and where.
 *
 * @param agents those shown, in the order of the layout
 * @param layout null for a lattice, which is drawn as a grid
 * @param communities null unless colours show them
 */
public record NetworkScene(
    Snapshot state,
    List<Integer> agents,
    @Nullable NetworkLayout layout,
    @Nullable Communities communities) {
  static final int MAX_AGENTS = 1500;
  static final int MAX_LINKS = 12_000;

  public static NetworkScene first(Snapshot state) {
    if (state.gridWidth() > 0) {
      return new NetworkScene(state, List.of(), null, null);
    }
    List<Integer> agents = neighbourhood(state.network());
    return new NetworkScene(
        state, agents, NetworkLayout.of(among(state.network(), agents), 40), null);
  }

  /** The same agents in a later state, with the layout nudged towards it. */
  public NetworkScene following(Snapshot next, int iterations, boolean byCommunity) {
    return new NetworkScene(
        next,
        agents,
        layout == null || iterations == 0
            ? layout
            : layout.refined(among(next.network(), agents), iterations, 0.012),
        byCommunity ? Communities.find(next.network()).orElse(null) : null);
  }

  /** Every agent of a small network; of a large one, those nearest to the first. */
  private static List<Integer> neighbourhood(Network network) {
    List<Integer> found = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int head = 0; head < Math.min(MAX_AGENTS, network.agents()); head++) {
      if (head == found.size()) {
        found.add(seen.nextClearBit(0));
        seen.set(found.get(head));
      }
      int agent = found.get(head);
      IntStream.range(network.firstEnd(agent), network.firstEnd(agent + 1))
          .map(network::neighbour)
          .filter(other -> !seen.get(other))
          .forEach(
              other -> {
                seen.set(other);
                found.add(other);
              });
    }
    return List.copyOf(found.subList(0, Math.min(MAX_AGENTS, found.size())));
  }

  private static Network among(Network network, List<Integer> agents) {
    int[] pairs = network.among(agents).pairs();
    // Thinned evenly, as a dense network would be slow to lay out and a blot to look at.
    int stride = pairs.length / 2 / MAX_LINKS + 1;
    return Network.of(
        agents.size(),
        IntStream.range(0, pairs.length)
            .filter(index -> index / 2 % stride == 0)
            .map(index -> pairs[index])
            .toArray());
  }

  /** What the picture leaves out, if anything. */
  public String omissions() {
    Network network = state.network();
    if (layout == null) {
      return "Each square is an agent; links are not drawn.";
    }
    if (agents.size() < network.agents()) {
      return "Showing "
          + Numbers.count(agents.size())
          + " of "
          + Numbers.count(network.agents(), "agent")
          + " and the links among them; the curves count everyone.";
    }
    return network.links() > MAX_LINKS
        ? "Showing a sample of the " + Numbers.count(network.links(), "link") + "."
        : "";
  }

  /** An agent's place in the unit square; {@code index} counts within those shown. */
  public Point2D place(int index) {
    if (layout != null) {
      return new Point2D.Double(layout.x(index), layout.y(index));
    }
    int row = index / state.gridWidth();
    return new Point2D.Double(
        (index % state.gridWidth() + 0.5) / state.gridWidth(), (row + 0.5) / state.gridWidth());
  }

  public int shown() {
    return layout == null ? state.network().agents() : agents.size();
  }

  public int agent(int index) {
    return layout == null ? index : agents.get(index);
  }

  public StrategyLook look() {
    return new StrategyLook(state.strategies(), false);
  }

  Color colour(int agent) {
    if (communities == null) {
      return look().colour(state.strategy(agent));
    }
    return communities.of(agent) < 6
        ? Palette.DISTINCT.curve(communities.of(agent), 6)
        : Color.GRAY;
  }

  public String describe(int agent) {
    Network network = state.network();
    OptionalDouble trust =
        state.hasTrust()
            ? IntStream.range(network.firstEnd(agent), network.firstEnd(agent + 1))
                .mapToDouble(state::trust)
                .average()
            : OptionalDouble.empty();
    return "Agent "
        + (agent + 1)
        + ": "
        + (!state.strategies().isEmpty()
            ? "plays " + look().name(state.strategy(agent))
            : state.cooperates(agent) ? "cooperates" : "defects")
        + ", "
        + Numbers.count(network.degree(agent), "neighbour")
        + (trust.isPresent() ? ", satisfaction " + Numbers.rounded(trust.getAsDouble(), 2) : "")
        + (communities == null ? "" : ", community " + (communities.of(agent) + 1));
  }
}
