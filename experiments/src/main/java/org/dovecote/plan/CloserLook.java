package org.dovecote.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.dovecote.chartspec.Region;
import org.dovecote.design.ValueSet;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;

/** Designs a finer grid over one region of a study's map. */
public final class CloserLook {
  /** About how many steps each side of the region gets. */
  private static final int STEPS = 10;

  private CloserLook() {}

  /**
   * A range with round values that covers a span, in steps finer than the setting's own there.
   *
   * @param values the setting's values so far, ascending; the range stays between the outermost
   * @param sharpened how many values sharpening has added within the span
   */
  public static ValueSet.Range range(
      Parameter parameter, List<Value> values, long sharpened, Region.Span span) {
    BigDecimal first = values.get(0).decimal();
    BigDecimal last = values.get(values.size() - 1).decimal();
    BigDecimal low = span.low().decimal().max(first);
    BigDecimal high = span.high().decimal().min(last);
    long oldSteps = Math.max(1, values.stream().filter(span::contains).count() - 1);
    BigDecimal step =
        roundStep(
            high.subtract(low).doubleValue()
                / (double) Math.max(STEPS, oldSteps + Math.max(oldSteps, sharpened)),
            parameter.type() == Parameter.Type.WHOLE_NUMBER);
    BigDecimal from = low.divide(step, 0, RoundingMode.FLOOR).multiply(step).max(first);
    BigDecimal to =
        from.add(high.subtract(from).divide(step, 0, RoundingMode.CEILING).multiply(step))
            .min(last);
    return new ValueSet.Range(Value.of(from), Value.of(step), Value.of(to));
  }

  /** The largest of 1, 2, 2.5 and 5 times a power of ten that is no more than this. */
  private static BigDecimal roundStep(double maximum, boolean whole) {
    int power = (int) Math.floor(Math.log10(maximum) + 1e-9);
    return Stream.of("5", "2.5", "2", "1")
        .map(digits -> new BigDecimal(digits).scaleByPowerOfTen(power))
        .filter(
            step ->
                step.doubleValue() <= maximum * (1 + 1e-6)
                    && (!whole || step.stripTrailingZeros().scale() <= 0))
        .findFirst()
        .orElse(BigDecimal.ONE);
  }
}
