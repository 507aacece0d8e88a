package org.dovecote.design;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;

/** What a search wants of one measure's mean. */
public sealed interface Target {
  String measure();

  /** What {@link #parse} reads; of an observed curve, just a word. */
  String wish();

  /** What tables call the number that it is judged by. */
  default String column() {
    return measure();
  }

  /** Reads "highest", "lowest" or a range such as "0.4..0.6". */
  static Target parse(String measure, String wish) {
    String[] ends = wish.split("\\.\\.", -1);
    if (ends.length == 2) {
      return Range.parse(measure, ends[0], ends[1]);
    }
    return switch (Names.normalize(wish)) {
      case Extreme.HIGHEST -> new Extreme(measure, true);
      case Extreme.LOWEST -> new Extreme(measure, false);
      default ->
          throw new InputException(
              "A target is highest, lowest, a range such as 0.4..0.6 or a table of observed values,"
                  + " not "
                  + InputException.quote(wish)
                  + ".");
    };
  }

  /** As high as can be, or as low. */
  record Extreme(String measure, boolean highest) implements Target {
    public static final String HIGHEST = "highest";
    public static final String LOWEST = "lowest";

    @Override
    public String wish() {
      return highest ? HIGHEST : LOWEST;
    }
  }

  /** Anywhere between two ends. */
  record Range(String measure, double low, double high) implements Target {
    public Range {
      if (!(low < high)) {
        throw new InputException(
            "The target range from "
                + Numbers.exact(low)
                + " to "
                + Numbers.exact(high)
                + " is empty; give a smaller number first, and then a larger one.");
      }
    }

    public static Range parse(String measure, String low, String high) {
      return new Range(
          measure,
          Numbers.decimal("The target's lower end", low).doubleValue(),
          Numbers.decimal("The target's upper end", high).doubleValue());
    }

    @Override
    public String wish() {
      return Numbers.exact(low) + ".." + Numbers.exact(high);
    }
  }

  /** As close as can be to values that were observed over time, by step. */
  record Observed(String measure, SortedMap<Double, Double> values) implements Target {
    public static final int MAX_STEPS = 1000;

    public Observed {
      values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
      if (values.size() < 2 || values.size() > MAX_STEPS) {
        throw new InputException(
            "An observed curve takes from 2 to "
                + Numbers.count(MAX_STEPS)
                + " times, and this has "
                + Numbers.count(values.size())
                + "; give that many rows.");
      }
      if (values.firstKey() < 0 || values.lastKey() > Recording.MAX_EVERY) {
        throw new InputException(
            "The observed times must be the model's steps, from 0 to "
                + Numbers.count(Recording.MAX_EVERY)
                + "; count them from the start of a run.");
      }
    }

    @Override
    public String wish() {
      return "observed";
    }

    @Override
    public String column() {
      return measure + "_misfit";
    }

    /** The longest gap between records that still gives one at every observed step. */
    int every() {
      return values.keySet().stream()
          .mapToInt(step -> step == Math.rint(step) ? step.intValue() : 1)
          .reduce(0, ArithmeticUtils::gcd);
    }
  }
}
