package org.dovecote.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;

/** Values between two ends, given by how many there are or by the factor between neighbours. */
public record SpacedValues(ValueSetParser parser) {
  private static final int MAX_COUNT = 10_000;

  /** For values that are no exact decimals, such as thirds. */
  private static final MathContext ROUNDED = new MathContext(6);

  /** Evenly spaced, with both ends. */
  public ValueSet counted(String first, String last, String count) {
    BigDecimal from = parser.one(first).decimal();
    BigDecimal to = parser.one(last).decimal();
    int gaps = (int) Numbers.whole("The number of values", count, 2, MAX_COUNT) - 1;
    BigDecimal step = to.subtract(from).divide(BigDecimal.valueOf(gaps), MathContext.DECIMAL128);
    if (step.signum() != 0 && tidy(step).compareTo(step) == 0) {
      return new ValueSet.Range(Value.of(from), Value.of(step), Value.of(to));
    }
    return distinct(
        IntStream.rangeClosed(0, gaps)
            .mapToObj(
                index ->
                    index == 0
                        ? from
                        : index == gaps
                            ? to
                            // Drop the last digits first, or the step's rounding error would turn a
                            // 0 into a tiny number.
                            : tidy(
                                from.add(step.multiply(BigDecimal.valueOf(index)))
                                    .setScale(step.scale() - 8, RoundingMode.HALF_EVEN)))
            .toList(),
        "fewer values");
  }

  /** A geometric series from {@code first}, up to {@code last} at most. */
  public ValueSet multiplied(String first, String last, String factor) {
    BigDecimal from = parser.one(first).decimal();
    BigDecimal to = parser.one(last).decimal();
    BigDecimal times = Numbers.decimal("The factor", factor);
    if (from.signum() <= 0 || to.compareTo(from) <= 0 || times.compareTo(BigDecimal.ONE) <= 0) {
      throw new InputException(
          "Steps by a factor rise from a number above 0, by a factor above 1, such as from 0.01 to"
              + " 1 times 10.");
    }
    List<BigDecimal> values =
        Stream.iterate(from, value -> value.multiply(times, MathContext.DECIMAL128))
            .map(this::tidy)
            .takeWhile(value -> value.compareTo(to) <= 0)
            .limit(MAX_COUNT + 1)
            .toList();
    if (values.size() > MAX_COUNT) {
      throw new InputException(
          "That factor gives more than the limit of "
              + Numbers.count(MAX_COUNT, "value")
              + "; use a larger one.");
    }
    return distinct(values, "a larger factor");
  }

  private BigDecimal tidy(BigDecimal value) {
    return parser.parameter().type() == Parameter.Type.WHOLE_NUMBER
        ? value.setScale(0, RoundingMode.HALF_UP)
        : value.round(ROUNDED);
  }

  private ValueSet distinct(List<BigDecimal> numbers, String remedy) {
    List<Value> values = numbers.stream().map(Value::of).distinct().toList();
    if (values.isEmpty() || values.size() < numbers.size()) {
      throw new InputException(
          parser.name()
              + " has no room for so many different values there; use "
              + remedy
              + " or wider ends.");
    }
    return new ValueSet.Listed(values);
  }
}
