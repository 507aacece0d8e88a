package org.dovecote.chartspec;

import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;

/** A rectangle of a map, in the units of its two settings. */
public record Region(Span x, Span y) {
  /** From one value to a greater one. */
  public record Span(Value low, Value high) {
    private static Span parse(String text) {
      String[] ends = text.split("\\.\\.", -1);
      if (ends.length != 2) {
        throw unreadable();
      }
      Span span =
          new Span(
              Value.of(Numbers.decimal("A region", ends[0])),
              Value.of(Numbers.decimal("A region", ends[1])));
      if (span.low.compareTo(span.high) >= 0) {
        throw unreadable();
      }
      return span;
    }

    public boolean contains(Value value) {
      return low.compareTo(value) <= 0 && value.compareTo(high) <= 0;
    }
  }

  /** Reads "1..2; 0..0.5", or the same with a comma. */
  static Region parse(String text) {
    String[] spans = text.split(text.contains(";") ? ";" : ",", -1);
    if (spans.length != 2) {
      throw unreadable();
    }
    return new Region(Span.parse(spans[0]), Span.parse(spans[1]));
  }

  private static InputException unreadable() {
    return new InputException(
        "A region is written across and then up, each from its smaller end, such as 1..2; 0..0.5.");
  }

  String text() {
    return x.low + ".." + x.high + "; " + y.low + ".." + y.high;
  }
}
