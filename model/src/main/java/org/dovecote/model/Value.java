package org.dovecote.model;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The value of one setting: an exact decimal or a word. Equal numbers are equal values however they
 * were written, and the text of a number is the same in every locale.
 */
public final class Value implements Comparable<Value> {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

  private final String text;
  private final @Nullable BigDecimal number;
  private final double approximation;

  private Value(String text, @Nullable BigDecimal number) {
    this.text = text;
    this.number = number;
    this.approximation = number == null ? Double.NaN : number.doubleValue();
  }

  public static Value of(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return new Value(stripped.toPlainString(), stripped);
  }

  public static Value of(double number) {
    return of(BigDecimal.valueOf(number));
  }

  /** A word or phrase. Tabs and line breaks become spaces: a value always fits one cell. */
  public static Value word(String text) {
    return new Value(CONTROL.matcher(text).replaceAll(" "), null);
  }

  public boolean isNumber() {
    return number != null;
  }

  public BigDecimal decimal() {
    if (number == null) {
      throw new IllegalStateException(text + " is not a number");
    }
    return number;
  }

  /** The nearest double, or NaN for a word. */
  public double asDouble() {
    return approximation;
  }

  /** Numbers by size, then words alphabetically. */
  @Override
  public int compareTo(Value other) {
    if (number != null && other.number != null) {
      return number.compareTo(other.number);
    }
    return isNumber() == other.isNumber() ? text.compareTo(other.text) : isNumber() ? -1 : 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Value value
            && isNumber() == value.isNumber()
            && text.equals(value.text));
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
