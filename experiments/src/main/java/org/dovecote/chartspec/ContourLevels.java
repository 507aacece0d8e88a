package org.dovecote.chartspec;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;

/** The values at which a map has iso-lines, ascending. */
public record ContourLevels(List<Value> values) {
  private static final int MAX = 40;

  /**
   * Reads "0.1, 0.5, 0.9" or "10,20". In "0,5", or beside semicolons or spaces, a comma is a
   * decimal mark.
   */
  static ContourLevels parse(String text) {
    List<Value> values =
        Pattern.compile(text.contains(".") ? "[;,\\s]+" : ",?\\s+|;")
            .splitAsStream(text)
            .filter(part -> !part.isBlank())
            .flatMap(
                part ->
                    part.matches("[-−]?0,\\d+") || !part.equals(text.strip())
                        ? Stream.of(part)
                        : Pattern.compile(",").splitAsStream(part))
            .map(part -> Value.of(Numbers.decimal("A contour", part)))
            .distinct()
            .sorted()
            .toList();
    if (values.isEmpty() || values.size() > MAX) {
      throw new InputException(
          "A map can have from 1 to " + MAX + " contours; list them as in 0.1, 0.5, 0.9.");
    }
    return new ContourLevels(values);
  }

  String text() {
    return values.stream().map(Value::toString).collect(joining(", "));
  }
}
