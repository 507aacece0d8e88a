package org.dovecote.input;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads and writes numbers, the same way in every locale and on every Java version. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][+-]?\\d{1,2})?");
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ]\\d{3})+");

  private Numbers() {}

  /** A typed number, with a point or a comma as its decimal mark. */
  public static Optional<BigDecimal> parse(String text) {
    String plain = text.replace('\u00a0', ' ').strip().replace('−', '-').replace(',', '.');
    return DECIMAL.matcher(plain).matches() ? Optional.of(new BigDecimal(plain)) : Optional.empty();
  }

  /** As {@link #parse}, refusing anything else as a value of {@code what}. */
  public static BigDecimal decimal(String what, String text) {
    return parse(text)
        .orElseThrow(
            () ->
                new InputException(
                    what
                        + " needs a number such as 0.5"
                        + (text.isBlank()
                            ? "; type one."
                            : ", not " + InputException.quote(text) + ".")));
  }

  /** A whole number. "10,000" is refused rather than read as ten. */
  public static BigDecimal whole(String what, String text) {
    if (GROUPED.matcher(text.strip()).matches()) {
      throw new InputException(
          what
              + " needs a whole number without separators; write "
              + text.replaceAll("[.,' ]", "")
              + " rather than "
              + text.strip()
              + ".");
    }
    return parse(text)
        .filter(number -> number.stripTrailingZeros().scale() <= 0)
        .orElseThrow(
            () ->
                new InputException(
                    what
                        + " needs a whole number"
                        + (text.isBlank()
                            ? "; type one."
                            : ", not " + InputException.quote(text) + ".")));
  }

  public static long whole(String what, String text, long minimum, long maximum) {
    BigDecimal number = whole(what, text);
    if (number.compareTo(BigDecimal.valueOf(minimum)) < 0
        || number.compareTo(BigDecimal.valueOf(maximum)) > 0) {
      throw new InputException(
          what
              + " must be from "
              + count(minimum)
              + " to "
              + count(maximum)
              + ", not "
              + text.strip()
              + ".");
    }
    return number.longValue();
  }

  /** The shortest text that reads back as exactly this finite number. */
  public static String exact(double number) {
    if (number == Math.rint(number) && Math.abs(number) < 1e15) {
      return Long.toString((long) number);
    }
    String text = NumberOutput.toString(number, true);
    return text.indexOf('E') >= 0 && Math.abs(number) > 1e-9 && Math.abs(number) < 1e15
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text;
  }

  /** Rounded for reading, though never within the whole part; empty if undefined. */
  public static String rounded(double number, int digits) {
    if (!Double.isFinite(number)) {
      return "";
    }
    return exact(
        Math.abs(number) >= Math.pow(10, digits) ? Math.rint(number) : significant(number, digits));
  }

  public static double significant(double number, int digits) {
    return Double.isFinite(number) && number != Math.rint(number)
        ? new BigDecimal(number).round(new MathContext(digits)).doubleValue()
        : number;
  }

  /** A count in a sentence: "9,900". */
  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** A count with its noun: "1 run", "9,900 runs". */
  public static String count(long number, String noun) {
    return count(number) + " " + noun + (number == 1 ? "" : "s");
  }

  public static String bytes(double bytes) {
    if (bytes >= 1e9) {
      return rounded(bytes / 1e9, 2) + " GB";
    }
    return bytes >= 1e6
        ? rounded(bytes / 1e6, 2) + " MB"
        : rounded(Math.ceil(bytes / 1e3), 2) + " kB";
  }

  /** A rough length of time: "40 s", "3 min", "2.5 h". */
  public static String duration(double seconds) {
    if (seconds < 55) {
      return (seconds < 10 ? Math.max(1, Math.round(seconds)) : 5 * Math.round(seconds / 5)) + " s";
    }
    if (seconds < 90 * 60) {
      return Math.round(seconds / 60) + " min";
    }
    return seconds < 48 * 3600
        ? rounded(seconds / 3600, 2) + " h"
        : count(Math.round(seconds / 86_400), "day");
  }
}
