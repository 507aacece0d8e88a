package org.dovecote.charts.figure;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;

/** The stretch of an axis or a colour scale. */
public record Interval(double low, double high) {
  public static final Interval UNIT = new Interval(0, 1);

  /** From the least to the greatest defined value, opened up if that is no stretch at all. */
  public static Interval of(DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    if (range.getCount() == 0) {
      return UNIT;
    }
    double room =
        range.getMax() - range.getMin() > 1e-9 * Math.abs(range.getMax())
            ? 0
            : Math.max(0.5, Math.abs(range.getMax()) / 20);
    return new Interval(range.getMin() == 0 ? 0 : range.getMin() - room, range.getMax() + room);
  }

  public double length() {
    return high - low;
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  public Interval padded(double share) {
    return new Interval(low - share * length(), high + share * length());
  }

  /** Widened to whole steps, of which there are at most about this many. */
  public Interval rounded(int steps) {
    double step = roundStep(length() / steps);
    return new Interval(Math.floor(low / step + 1e-9) * step, Math.ceil(high / step - 1e-9) * step);
  }

  /** With the ends that the user chose. */
  public Interval limited(ChartSpec spec) {
    Interval chosen =
        new Interval(
            spec.get(ChartOption.MIN).map(Value::asDouble).orElse(low),
            spec.get(ChartOption.MAX).map(Value::asDouble).orElse(high));
    if (chosen.length() <= 0) {
      throw new InputException(
          "The chart's range from "
              + Numbers.rounded(chosen.low, 6)
              + " to "
              + Numbers.rounded(chosen.high, 6)
              + " is empty; make its minimum smaller than its maximum.");
    }
    return chosen;
  }

  /** The least of 1, 2, 5, 10, 20, ... times a power of ten that is at least this large. */
  public static double roundStep(double minimum) {
    double power = Math.pow(10, Math.floor(Math.log10(minimum)));
    return DoubleStream.of(1, 2, 5)
        .map(factor -> factor * power)
        .filter(step -> step >= minimum * (1 - 1e-9))
        .findFirst()
        .orElse(10 * power);
  }
}
