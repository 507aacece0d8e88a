package org.dovecote.prose;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.statistics.Outcomes;
import org.dovecote.statistics.TwoGroups;

/** The wording of a number with its interval, and of runs that split. */
public final class EstimateText {
  private EstimateText() {}

  /**
   * Such as "0.80 (0.49 to 0.94)", with the decimals that the interval's width deserves; or just
   * the number, if it has no interval.
   *
   * @param lead any words to put before the ends, such as "95% interval "
   */
  public static String withInterval(double value, double low, double high, String lead) {
    if (!(high > low)) {
      return Numbers.rounded(value, 4);
    }
    // More, up to two, if the number itself would be rounded away.
    double finest =
        Math.max(
            (high - low) / 100, Math.min(high - low, value == 0 ? high - low : Math.abs(value)));
    int decimals = (int) Math.max(0, Math.min(12, 1 - Math.floor(Math.log10(finest))));
    DoubleFunction<String> text =
        number ->
            BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    return text.apply(value) + " (" + lead + text.apply(low) + " to " + text.apply(high) + ")";
  }

  /** Such as "16 at 1 and 4 at 0". */
  public static String split(TwoGroups groups, long runs) {
    long between = runs - groups.atHigh() - groups.atLow();
    List<String> parts =
        new ArrayList<>(
            List.of(
                (groups.atHigh() == 1 ? "1 run" : Numbers.count(groups.atHigh()))
                    + " "
                    + place(groups.outcomes(), true),
                Numbers.count(groups.atLow()) + " " + place(groups.outcomes(), false)));
    if (between > 0) {
      parts.add(Numbers.count(between) + " in between");
    }
    return Names.listed(parts);
  }

  /** Such as "at 0 and at 1", or "near 0 and near 100". */
  public static String places(Outcomes outcomes) {
    return place(outcomes, false) + " and " + place(outcomes, true);
  }

  private static String place(Outcomes outcomes, boolean high) {
    double end = high ? outcomes.high() : outcomes.low();
    if (outcomes.margin() == 0) {
      return "at " + Numbers.rounded(end, 4);
    }
    int decimals = 1 - (int) Math.floor(Math.log10(outcomes.distance()));
    return "near "
        + Numbers.exact(
            BigDecimal.valueOf(end).setScale(decimals, RoundingMode.HALF_UP).doubleValue());
  }
}
