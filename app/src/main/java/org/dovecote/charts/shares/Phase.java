package org.dovecote.charts.shares;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovecote.charts.figure.Palette;
import org.dovecote.charts.figure.StrategyLook;
import org.dovecote.model.Value;
import org.dovecote.results.CombinationRuns;

/**
 * Who survives at one combination.
 *
 * @param survivors a bit for each strategy of the commonest outcome
 * @param agreeing how many of the runs had that outcome
 * @param shares each strategy's mean share
 */
record Phase(
    int position, Value x, Value y, int survivors, int agreeing, int runs, List<Double> shares) {
  /** Each of the runs must have every share. */
  static Phase of(CombinationRuns runs, Value x, Value y, int strategies, double least) {
    int[] outcomes = new int[runs.count(0)];
    List<Double> shares = new ArrayList<>();
    for (int kind = 0; kind < strategies; kind++) {
      double[] values = runs.values(kind);
      shares.add(Arrays.stream(values).average().orElse(Double.NaN));
      for (int run = 0; run < outcomes.length; run++) {
        outcomes[run] |= values[run] > least ? 1 << kind : 0;
      }
    }
    // A tie goes to the earliest run, which favours no strategy.
    Map.Entry<Integer, Long> commonest =
        Arrays.stream(outcomes)
            .boxed()
            .collect(Collectors.groupingBy(bits -> bits, LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .reduce((best, next) -> next.getValue() > best.getValue() ? next : best)
            .orElseThrow();
    return new Phase(
        runs.combination().position(),
        x,
        y,
        commonest.getKey(),
        commonest.getValue().intValue(),
        outcomes.length,
        shares);
  }

  static IntStream members(int survivors) {
    return IntStream.range(0, Integer.SIZE).filter(kind -> (survivors >> kind & 1) == 1);
  }

  /** Such as "C + D". */
  static String name(int survivors, StrategyLook look) {
    return survivors == 0
        ? "None"
        : members(survivors).mapToObj(look::name).collect(joining(" + "));
  }

  /** A lone survivor's own colour; for several, a paler mixture of theirs. */
  static Color colour(int survivors, StrategyLook look) {
    Color mixed = Color.WHITE;
    int count = 0;
    for (int kind : members(survivors).toArray()) {
      mixed = Palette.blend(mixed, look.colour(kind), 1.0 / ++count);
    }
    return count == 0
        ? mixed
        : Palette.blend(mixed, Color.WHITE, Math.min(0.75, 0.35 * (count - 1)));
  }

  /** Whether more than a quarter of its runs ended otherwise. */
  boolean isUnsure() {
    return 4 * agreeing < 3 * runs;
  }
}
