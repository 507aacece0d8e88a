package org.dovecote.charts.networks;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dovecote.model.Network;
import org.dovecote.model.Snapshot;

/**
 * The best-connected cooperator, its neighbours and the links among them, laid out in a unit
 * square.
 */
record Neighbourhood(List<Member> members, Network links) {
  static final Neighbourhood EMPTY = new Neighbourhood(List.of(), Network.of(0));

  /**
   * An agent; the first is the centre.
   *
   * @param degree its degree in the whole network
   */
  record Member(int agent, int strategy, int degree, double x, double y) {}

  static Neighbourhood of(Snapshot state) {
    Network whole = state.network();
    return IntStream.range(0, whole.agents())
        .filter(state::cooperates)
        .boxed()
        .max(Comparator.comparingInt(whole::degree))
        .map(centre -> around(state, centre))
        .orElse(EMPTY);
  }

  private static Neighbourhood around(Snapshot state, int centre) {
    Network whole = state.network();
    List<Integer> agents =
        IntStream.concat(
                IntStream.of(centre),
                IntStream.range(whole.firstEnd(centre), whole.firstEnd(centre + 1))
                    .map(whole::neighbour))
            .boxed()
            .toList();
    Network links = whole.among(agents);
    NetworkLayout layout = NetworkLayout.of(links, agents.size() > 300 ? 40 : 300);
    return new Neighbourhood(
        IntStream.range(0, agents.size())
            .mapToObj(
                place ->
                    new Member(
                        agents.get(place),
                        state.strategy(agents.get(place)),
                        whole.degree(agents.get(place)),
                        layout.x(place),
                        layout.y(place)))
            .toList(),
        links);
  }

  /** The agents within the neighbourhood that a member is linked to. */
  IntStream partners(int place) {
    return IntStream.range(links.firstEnd(place), links.firstEnd(place + 1))
        .map(end -> members.get(links.neighbour(end)).agent())
        .sorted();
  }
}
