package org.dovecote.formats.network;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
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
  static final int MAX_LINKS = 5_000_000;

  /** A cell that says nothing, as on the diagonal of many a matrix. */
  static final Pattern MISSING = Pattern.compile("(?i)n/?a|nan|[-.]|false");

  private static final Pattern NEGATIVE =
      Pattern.compile("[-−][0.,]*[1-9][\\d.,]*([eE][-+]?\\d+)?");
  private static final String SECOND_KIND = "\0";

  private final Map<String, Integer> agents = new HashMap<>();
  private final LongStream.Builder listed = LongStream.builder();
  private final Set<String> notices = new LinkedHashSet<>();
  private final boolean keepsNegative;
  private int weighed;
  private int negative;
  private int count;
  private int loops;
  private boolean weights;
  private boolean directed;
  private boolean matrix;
  private boolean twoMode;

  NetworkBuilder(boolean keepsNegative) {
    this.keepsNegative = keepsNegative;
  }

  /** Whether a column or a key of this name holds a tie's strength or sign. */
  static boolean namesAWeight(String name) {
    return name.matches("(?i)weight|sign|value");
  }

  /** A tie with a negative weight is hostile, and is a link only if the user says so. */
  void link(String from, String to, String weight) {
    weighed++;
    if (NEGATIVE.matcher(weight).matches()) {
      negative++;
      if (!keepsNegative) {
        agent(from);
        agent(to);
        return;
      }
    }
    link(from, to);
  }

  int agent(String name) {
    int number = agents.computeIfAbsent(name, fresh -> agents.size());
    if (agents.size() > MAX_AGENTS) {
      throw tooLarge();
    }
    return number;
  }

  private static InputException tooLarge() {
    return new InputException(
        "It is past the limit of "
            + Numbers.count(MAX_AGENTS, "agent")
            + " and "
            + Numbers.count(MAX_LINKS, "link")
            + "; use a part of the network.");
  }

  /** The agents "1" to this number, for formats that say how many there are. */
  void numberedAgents(long total, UnaryOperator<String> name) {
    LongStream.rangeClosed(1, total).forEach(number -> agent(name.apply(Long.toString(number))));
  }

  /**
   * In two-mode data, prefixes a name of the second kind so that it cannot clash with the first.
   */
  String secondKind(String name) {
    twoMode = true;
    return SECOND_KIND + name;
  }

  /** One cell of a matrix: a link, unless it is empty or 0. */
  void cell(String row, String column, String text, long line) {
    matrix = true;
    if (text.isEmpty() || text.equals("0") || MISSING.matcher(text).matches()) {
      return;
    }
    BigDecimal weight = text.equals("1") ? BigDecimal.ONE : Numbers.decimal("Line " + line, text);
    if (weight.signum() != 0) {
      link(row, column, text);
      sawWeights(weight.compareTo(BigDecimal.ONE) != 0);
    }
  }

  void link(String from, String to) {
    int a = agent(from);
    int b = agent(to);
    if (a == b) {
      loops++;
    } else {
      // Sorting then brings a pair's records together; the lowest bit tells their directions apart.
      listed.add(((long) Math.min(a, b) << 32) | ((long) Math.max(a, b) << 1) | (a < b ? 0 : 1));
      if (++count > MAX_LINKS) {
        throw tooLarge();
      }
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

  NetworkFile finish(String format, Optional<TableReading> table) {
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
    if (records.length == 0 && negative > 0) {
      throw new InputException(
          "All its ties are negative; keep them as links (--negative-ties keep), or bring another"
              + " file.");
    }
    if (records.length == 0) {
      throw new InputException(
          "It holds no link between two agents; bring a list of links, a matrix, or a file from"
              + " Gephi, Pajek, UCINET or yEd.");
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
    noteIf(
        twoMode,
        "It is two-mode data: both kinds are agents here, and each link joins one of each.");
    noteIf(
        directed
            || (matrix && !twoMode && reversed > 0 && 2 * reversed + repeated < records.length),
        "Directions are dropped, as every link here is mutual.");
    noteIf(
        negative > 0,
        Numbers.count(negative)
            + " of the "
            + Numbers.count(weighed)
            + " ties listed are negative, and "
            + (keepsNegative
                ? "count as links too."
                : "are left out; you can keep them as links (--negative-ties keep)."));
    noteIf(weights, "Weights and other facts about links are dropped.");
    return new NetworkFile(
        Network.of(agents.size(), pairs.build().toArray()),
        List.copyOf(notices),
        format,
        table,
        negative > 0);
  }

  private void noteIf(boolean happened, String sentence) {
    if (happened) {
      note(sentence);
    }
  }
}
