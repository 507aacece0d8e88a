package org.dovecote.formats.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Network;

/**
 * Gathers named agents and links as a file lists them, keeping count of what is merged or dropped.
 */
final class NetworkBuilder {
  static final int MAX_AGENTS = 1_000_000;
  private static final int MAX_LINKS = 5_000_000;

  private final Map<String, Integer> agents = new HashMap<>();
  private final LongStream.Builder listed = LongStream.builder();
  private final List<String> notices = new ArrayList<>();
  private int count;
  private int loops;
  private boolean weights;
  private boolean directed;

  int agent(String name) {
    if (agents.size() > MAX_AGENTS || count > MAX_LINKS) {
      throw new InputException(
          "It is past the limit of "
              + Numbers.count(MAX_AGENTS, "agent")
              + " and "
              + Numbers.count(MAX_LINKS, "link")
              + "; use a part of the network.");
    }
    return agents.computeIfAbsent(name, fresh -> agents.size());
  }

  void link(String from, String to) {
    int a = agent(from);
    int b = agent(to);
    if (a == b) {
      loops++;
    } else {
      // Sorting then brings a pair's records together; the lowest bit tells their directions apart.
      listed.add(((long) Math.min(a, b) << 32) | ((long) Math.max(a, b) << 1) | (a < b ? 0 : 1));
      count++;
    }
  }

  void sawWeights(boolean seen) {
    weights |= seen;
  }

  void sawDirection(boolean seen) {
    directed |= seen;
  }

  void note(String sentence) {
    notices.add(sentence);
  }

  NetworkFile finish() {
    long[] records = listed.build().sorted().toArray();
    IntStream.Builder pairs = IntStream.builder();
    int reversed = 0;
    int repeated = 0;
    for (int index = 0; index < records.length; index++) {
      if (index > 0 && records[index] == records[index - 1]) {
        repeated++;
      } else if (index > 0 && records[index] / 2 == records[index - 1] / 2) {
        reversed++;
      } else {
        pairs.add((int) (records[index] >>> 32)).add((int) records[index] >>> 1);
      }
    }
    if (records.length == 0) {
      throw new InputException(
          "It holds no link between two agents; bring an edge list, or a Gephi CSV, GraphML, GML or"
              + " Pajek file.");
    }
    Map<String, String> spellings = new HashMap<>();
    agents.keySet().stream()
        .sorted()
        .filter(
            name ->
                spellings.putIfAbsent(
                        name.toLowerCase(Locale.ROOT).replaceFirst("\\.0*$", ""), name)
                    != null)
        .findFirst()
        .ifPresent(
            name ->
                note(
                    InputException.quote(name)
                        + " is spelt almost like another name, and counts as an agent of its own;"
                        + " correct the file if they are the same agent."));
    noteIf(
        agents.keySet().stream().anyMatch(name -> name.contains("\ufffd")),
        "A name holds an unreadable letter, and so may count as an agent of its own; save the file"
            + " again as UTF-8.");
    noteIf(
        reversed > 0, "Merged " + Numbers.count(reversed, "link") + " listed in both directions.");
    noteIf(repeated > 0, "Merged " + Numbers.count(repeated, "repeated link") + ".");
    noteIf(loops > 0, "Dropped " + Numbers.count(loops, "loop") + " from an agent to itself.");
    noteIf(directed, "Directions are dropped, as every link here is mutual.");
    noteIf(weights, "Weights and other facts about links are dropped.");
    return new NetworkFile(
        Network.of(agents.size(), pairs.build().toArray()), List.copyOf(notices));
  }

  private void noteIf(boolean happened, String sentence) {
    if (happened) {
      note(sentence);
    }
  }
}
