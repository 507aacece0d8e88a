package org.dovecote.charts.resolve;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Interval;
import org.dovecote.chartspec.AxisScales;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.Region;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudySetting;
import org.jfree.chart.axis.ValueAxis;

/**
 * A setting along an axis: numbers placed to scale, or by their logarithms, and choices side by
 * side.
 */
public record SettingAxis(StudySetting setting, boolean logarithmic) {
  /** Values that span this factor, and crowd at the low end, get a logarithmic axis by default. */
  private static final double WIDE_SPAN = 30;

  /** With up to this many values, an axis of cells has a tick at each. */
  private static final int MAX_TICKED = 12;

  /** The setting in the role X or Y. */
  public static SettingAxis of(ResolvedChart chart, ChartOption<String> role) {
    StudySetting setting = chart.role(role).orElseThrow();
    AxisScales scales = chart.choice(ChartOption.AXES);
    boolean logarithmic =
        setting.parameter().numeric()
            && (role == ChartOption.X ? scales.logarithmicX() : scales.logarithmicY());
    if (logarithmic
        && (setting.values().get(0).asDouble() < 0 || setting.onGrid().values().size() < 2)) {
      throw new InputException(
          "A logarithmic axis cannot show "
              + setting.describe(setting.values().get(0))
              + "; use a linear one for it.");
    }
    return new SettingAxis(setting, logarithmic);
  }

  /** The scales that suit a chart's settings. */
  public static AxisScales defaultScales(ResolvedChart chart) {
    return AxisScales.of(
        suitsLogarithms(chart, ChartOption.X), suitsLogarithms(chart, ChartOption.Y));
  }

  /** On the scale that suits it. */
  public static SettingAxis suiting(StudySetting setting) {
    return new SettingAxis(setting, suitsLogarithms(Optional.of(setting)));
  }

  /** For a caption, if the axis is logarithmic but for its 0. */
  public Optional<String> note() {
    return hasZero()
        ? Optional.of(
            "The axis of "
                + Names.inSentence(setting.shortName())
                + " is logarithmic, with 0 set apart.")
        : Optional.empty();
  }

  private static boolean suitsLogarithms(ResolvedChart chart, ChartOption<String> role) {
    // The whole setting, so that enlarging a part of a map does not change its scale.
    return suitsLogarithms(
        chart.role(role).flatMap(shown -> chart.results().info().setting(shown.id())));
  }

  private static boolean suitsLogarithms(Optional<StudySetting> whole) {
    return whole
        .map(StudySetting::onGrid)
        .filter(setting -> setting.parameter().numeric() && setting.values().size() > 2)
        .filter(
            setting -> {
              // A 0 gets a place of its own.
              List<Value> values =
                  setting.values().stream().dropWhile(value -> value.asDouble() == 0).toList();
              double low = values.get(0).asDouble();
              double high = values.get(values.size() - 1).asDouble();
              return low > 0
                  && values.size() > 2
                  && high / low >= WIDE_SPAN
                  && values.get((values.size() - 1) / 2).asDouble() - low < 0.2 * (high - low);
            })
        .isPresent();
  }

  public boolean numeric() {
    return setting.parameter().numeric();
  }

  /** The place of each of the setting's values, ascending. */
  public double[] lines() {
    return setting.values().stream().mapToDouble(this::place).toArray();
  }

  public double place(Value value) {
    return !numeric()
        ? setting.values().indexOf(value)
        : logarithmic ? logarithm(value.asDouble()) : value.asDouble();
  }

  /** Zero stands apart, to the left of the least other value, and the way there is linear. */
  private double logarithm(double value) {
    return hasZero() && value < least()
        ? Math.log10(least()) - zeroGap() * (1 - value / least())
        : Math.log10(value);
  }

  /** The value at a place. */
  public double valueAt(double place) {
    if (!logarithmic) {
      return place;
    }
    return hasZero() && place < Math.log10(least())
        ? Math.max(0, least() * (1 - (Math.log10(least()) - place) / zeroGap()))
        : Math.pow(10, place);
  }

  private boolean hasZero() {
    return logarithmic && setting.values().get(0).asDouble() == 0;
  }

  private double least() {
    return setting.values().stream()
        .skip(1)
        .filter(value -> !setting.added().contains(value))
        .findFirst()
        .orElseThrow()
        .asDouble();
  }

  private double zeroGap() {
    return Math.max(
        0.5,
        Math.log10(setting.values().get(setting.values().size() - 1).asDouble() / least()) / 4);
  }

  public Interval extent() {
    return Interval.of(Arrays.stream(lines()));
  }

  /** The values of the setting that enclose two places on the axis. */
  public Region.Span around(double low, double high) {
    double[] lines = lines();
    if (lines.length == 2) {
      // A sample's span has nothing between its ends to snap to.
      return new Region.Span(
          rounded(Math.max(lines[0], Math.min(low, lines[1] - extent().length() / 50))),
          rounded(
              Math.min(
                  lines[1], Math.max(high, Math.max(low, lines[0]) + extent().length() / 50))));
    }
    int first =
        Math.min(
            lines.length - 2,
            Math.max(0, (int) Arrays.stream(lines).filter(line -> line <= low).count() - 1));
    int last =
        Math.max(
            first + 1,
            Math.min(
                lines.length - 1, (int) Arrays.stream(lines).filter(line -> line < high).count()));
    return new Region.Span(setting.values().get(first), setting.values().get(last));
  }

  private Value rounded(double place) {
    return Value.of(Numbers.significant(valueAt(place), 4));
  }

  /** A combination's value; all of them, if the setting does not apply to it. */
  public List<Value> values(StoredCombination combination) {
    Value value = combination.get(setting);
    return value == null ? setting.values() : List.of(value);
  }

  /**
   * An axis over an interval of places.
   *
   * @param ticked the part of it that may have ticks
   * @param atValues whether the setting's own values are better ticks than round numbers
   */
  public ValueAxis axis(String label, Interval interval, Interval ticked, boolean atValues) {
    if (!numeric()) {
      return Axes.named(
          label, setting.values().stream().map(setting.parameter()::display).toList());
    }
    List<Value> few = setting.onGrid().values();
    boolean ownTicks = (atValues || logarithmic) && few.size() <= MAX_TICKED;
    if (!ownTicks && !logarithmic) {
      return setting.parameter().type() == Parameter.Type.WHOLE_NUMBER
          ? Axes.wholeNumbers(label, interval)
          : Axes.linear(label, interval, ticked);
    }
    NavigableMap<Double, String> ticks = new TreeMap<>();
    (ownTicks
            ? few.stream()
            : hasZero()
                ? Stream.concat(
                    Stream.of(few.get(0)),
                    roundValues(ticked).filter(value -> value.asDouble() >= least()))
                : roundValues(ticked))
        .forEach(value -> ticks.put(place(value), Axes.number(value.asDouble(), 6)));
    return Axes.at(label, interval, ticks);
  }

  private static Stream<Value> roundValues(Interval logarithms) {
    List<Integer> digits =
        logarithms.length() > 2.5
            ? List.of(1)
            : logarithms.length() > 0.8 ? List.of(1, 2, 5) : List.of(1, 2, 3, 4, 5, 6, 7, 8, 9);
    return IntStream.rangeClosed(
            (int) Math.floor(logarithms.low()), (int) Math.ceil(logarithms.high()))
        .boxed()
        .flatMap(
            power ->
                digits.stream()
                    .map(digit -> Value.of(BigDecimal.valueOf(digit).scaleByPowerOfTen(power))));
  }
}
