package org.dovecote.plan;

import java.util.Collections;
import java.util.List;
import org.dovecote.design.ValueSet;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;

/**
 * A setting that a search may vary, laid out from 0 to 1.
 *
 * @param values those that it may take, or the two ends of its span
 */
public record SearchedSetting(Parameter parameter, List<Value> values, boolean span) {
  /** Values are rounded to a ten-thousandth of their span, so that they can be quoted. */
  private static final int DIGITS = 4;

  public SearchedSetting {
    values = parameter.numeric() ? values.stream().sorted().toList() : List.copyOf(values);
  }

  public String id() {
    return parameter.id();
  }

  /** Whether its values have an order, so that some are nearer to each other than others. */
  public boolean ordered() {
    return parameter.numeric();
  }

  private boolean whole() {
    return parameter.type() == Parameter.Type.WHOLE_NUMBER;
  }

  /** Beyond 0 or 1, the value at that end. */
  public Value at(double place) {
    if (place <= 0 || place >= 1) {
      return values.get(place <= 0 ? 0 : values.size() - 1);
    }
    return span
        ? Collections.max(
            List.of(
                values.get(0),
                new SamplePoints.Dimension(new ValueSet.Span(values.get(0), values.get(1)), whole())
                    .at(place, DIGITS)))
        : values.get((int) (place * values.size()));
  }

  /** Each whole number or listed value lies in the middle of an equal stretch. */
  public double place(Value value) {
    if (!span) {
      return ((ordered() ? Collections.binarySearch(values, value) : values.indexOf(value)) + 0.5)
          / values.size();
    }
    double from = value.asDouble() - values.get(0).asDouble();
    double width = values.get(1).asDouble() - values.get(0).asDouble();
    return whole() ? (from + 0.5) / (width + 1) : from / width;
  }

  /** The distance between the places of two neighbouring values. */
  public double grain() {
    return !span
        ? 1.0 / values.size()
        : whole()
            ? 1 / (values.get(1).asDouble() - values.get(0).asDouble() + 1)
            : Math.pow(10, -DIGITS);
  }
}
