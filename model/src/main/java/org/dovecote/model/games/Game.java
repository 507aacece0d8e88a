package org.dovecote.model.games;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dovecote.model.Value;

/**
 * A game as it was typed. {@link GameRules} checks it.
 *
 * @param colours as 0xRRGGBB, for the first strategies; the others get the usual ones
 * @param payoffs formulas, in a row for each strategy: one against each strategy, or in a group
 *     just one
 * @param numbers the names in the formulas, with their defaults
 */
public record Game(
    List<String> strategies,
    List<Integer> colours,
    boolean inGroups,
    List<List<String>> payoffs,
    Map<String, Value> numbers) {
  public static final int MAX_STRATEGIES = 12;

  /** Okabe and Ito's colours, and then some of Tol's. */
  private static final List<Integer> COLOURS =
      List.of(
          0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9, 0xf0e442, 0x332288, 0x999933,
          0x882255, 0x44aa99, 0x777777);

  public Game {
    strategies = List.copyOf(strategies);
    colours = List.copyOf(colours);
    payoffs = payoffs.stream().map(List::copyOf).toList();
    numbers = Collections.unmodifiableMap(new LinkedHashMap<>(numbers));
  }

  public static int usualColour(int strategy) {
    return COLOURS.get(strategy % COLOURS.size());
  }

  public int colour(int strategy) {
    return strategy < colours.size() ? colours.get(strategy) : usualColour(strategy);
  }

  /** A strategy's name as it stands in ids and formulas. */
  public String symbol(int strategy) {
    return strategies.get(strategy).strip().replaceAll("[ -]+", "_");
  }

  /** Such as "The payoff of Rock against Paper", as every sentence on a mistake in it begins. */
  public String cell(int row, int column) {
    return "The payoff of "
        + strategies.get(row)
        + (inGroups ? "" : " against " + strategies.get(column));
  }

  /** Its strategies and formulas on one line, whatever its colours and defaults. */
  public String payoffsInWords() {
    return IntStream.range(0, strategies.size())
        .mapToObj(
            row ->
                strategies.get(row)
                    + " earns "
                    + (inGroups
                        ? payoffs.get(row).get(0)
                        : "(" + String.join(", ", payoffs.get(row)) + ")"))
        .collect(joining("; "));
  }
}
