package org.dovecote.charts.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.dovecote.input.Numbers;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** JFreeChart axes with few, round ticks, written the same way in every locale. */
public final class Axes {
  private static final double TICK_GAP = 20;

  /** From here on, numbers are written with an exponent. */
  static final double LARGE = 1e7;

  private Axes() {}

  private interface Ticks {
    /** Labels by position, for an axis this long. */
    Map<Double, String> along(double length, ToDoubleFunction<String> room);
  }

  public static ValueAxis linear(String label, Interval interval) {
    return numberAxis(label, interval, (length, room) -> roundTicks(interval, length, room, 0));
  }

  private static Map<Double, String> roundTicks(
      Interval interval, double length, ToDoubleFunction<String> room, double minimumStep) {
    double step =
        Interval.roundStep(
            Math.max(minimumStep, interval.length() * Math.max(1 / 11.0, TICK_GAP / length)));
    while (true) {
      Map<Double, String> ticks = evenTicks(interval, step);
      if (ticks.values().stream().mapToDouble(room).max().orElse(0)
          <= length * step / interval.length()) {
        return ticks;
      }
      step = Interval.roundStep(step * 1.1);
    }
  }

  /** For steps, degrees and other things that have no halves. */
  public static ValueAxis wholeNumbers(String label, Interval interval) {
    return numberAxis(
        label,
        interval,
        (length, room) -> roundTicks(interval, length, room, interval.length() < 1 ? 0 : 1));
  }

  /** The same ticks as over {@code ticked} alone, on an axis with room to spare at its ends. */
  public static ValueAxis linear(String label, Interval interval, Interval ticked) {
    return numberAxis(
        label,
        interval,
        (length, room) ->
            roundTicks(ticked, length * ticked.length() / interval.length(), room, 0));
  }

  /** Ticks at given places, of which every second or third is left out where they would touch. */
  public static ValueAxis at(String label, Interval interval, NavigableMap<Double, String> wanted) {
    return numberAxis(
        label,
        interval,
        (length, room) -> {
          List<Map.Entry<Double, String>> all =
              List.copyOf(wanted.subMap(interval.low(), true, interval.high(), true).entrySet());
          for (int stride = 1; ; stride++) {
            Map<Double, String> ticks = new TreeMap<>();
            boolean apart = true;
            for (int index = 0; index < all.size(); index += stride) {
              Map.Entry<Double, String> tick = all.get(index);
              ticks.put(tick.getKey(), tick.getValue());
              if (index > 0) {
                Map.Entry<Double, String> last = all.get(index - stride);
                apart &=
                    (tick.getKey() - last.getKey()) * length / interval.length()
                        >= (room.applyAsDouble(tick.getValue())
                                + room.applyAsDouble(last.getValue()))
                            / 2;
              }
            }
            if (apart) {
              return ticks;
            }
          }
        });
  }

  private static Map<Double, String> evenTicks(Interval interval, double step) {
    int decimals = (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
    Map<Double, String> ticks = new TreeMap<>();
    for (long index = (long) Math.ceil(interval.low() / step - 1e-9);
        index <= interval.high() / step + 1e-9;
        index++) {
      String text =
          Math.max(-interval.low(), interval.high()) >= LARGE && step >= LARGE / 100
              ? number(index * step, 6)
              : String.format(
                  Locale.ROOT,
                  (interval.high() >= 10_000 ? "%,." : "%.") + decimals + "f",
                  index * step);
      ticks.put(
          Math.min(interval.high(), Math.max(interval.low(), index * step)),
          text.replace('-', '−'));
    }
    return ticks;
  }

  /** Names at 0, 1, 2 and so on; those that would run into each other are shortened. */
  public static ValueAxis named(String label, List<String> names) {
    return numberAxis(
        label,
        new Interval(-0.5, names.size() - 0.5),
        (length, room) -> {
          int stride = (int) Math.ceil(room.applyAsDouble("ab…") * names.size() / length);
          Map<Double, String> ticks = new TreeMap<>();
          for (int index = 0; index < names.size(); index += stride) {
            String name = names.get(index);
            while (name.length() > 3
                && (name.length() > 40
                    || room.applyAsDouble(name) > stride * length / names.size() + 4)) {
              name = name.substring(0, name.length() - 2) + "…";
            }
            ticks.put((double) index, name);
          }
          return ticks;
        });
  }

  public static ValueAxis hidden(Interval interval) {
    ValueAxis axis = linear("", interval);
    axis.setVisible(false);
    return axis;
  }

  /** The extent must lie above zero. */
  public static ValueAxis logarithmic(String label, Interval interval) {
    double decades = Math.log10(interval.high() / interval.low());
    LogAxis axis =
        new LogAxis(label) {
          @Override
          public List<ValueTick> refreshTicks(
              Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
            double perDecade = length(area, edge) / decades;
            List<ValueTick> ticks = new ArrayList<>();
            for (int power = (int) Math.floor(Math.log10(interval.low()));
                power <= Math.log10(interval.high()) + 1e-9;
                power++) {
              for (int digit = 1; digit < 10; digit++) {
                double value = digit * Math.pow(10, power);
                boolean labelled =
                    digit == 1 || decades < 0.7 || (perDecade > 80 && (digit == 2 || digit == 5));
                if (value >= interval.low() * (1 - 1e-9) && value <= interval.high() * (1 + 1e-9)) {
                  ticks.add(
                      tick(
                          labelled ? TickType.MAJOR : TickType.MINOR,
                          value,
                          labelled ? number(value, 3) : "",
                          edge));
                }
              }
            }
            return ticks;
          }
        };
    axis.setRange(interval.low(), interval.high());
    axis.setMinorTickMarksVisible(true);
    return axis;
  }

  /** Such as 0.25, or 2.5e12 for one that would be long. */
  public static String number(double value, int digits) {
    if (Math.abs(value) < LARGE || Double.isInfinite(value) || Double.isNaN(value)) {
      return Numbers.rounded(value, digits).replace('-', '−');
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
    int exponent = rounded.precision() - rounded.scale() - 1;
    return (rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent)
        .replace('-', '−');
  }

  private static ValueAxis numberAxis(String label, Interval interval, Ticks ticks) {
    NumberAxis axis =
        new NumberAxis(label) {
          @Override
          public List<ValueTick> refreshTicks(
              Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
            ToDoubleFunction<String> room =
                text ->
                    RectangleEdge.isTopOrBottom(edge)
                        ? FigureTheme.width(g, FigureTheme.SMALL, text) + 7
                        : 10;
            return ticks.along(Math.max(TICK_GAP, length(area, edge)), room).entrySet().stream()
                .map(entry -> tick(TickType.MAJOR, entry.getKey(), entry.getValue(), edge))
                .toList();
          }
        };
    axis.setRange(interval.low(), interval.high());
    return axis;
  }

  private static double length(Rectangle2D area, RectangleEdge edge) {
    return RectangleEdge.isTopOrBottom(edge) ? area.getWidth() : area.getHeight();
  }

  private static ValueTick tick(TickType type, double value, String text, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return new NumberTick(type, value, text, anchor, anchor, 0);
  }
}
