package org.dovecote.charts.resolve;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.chartspec.ChartOption;
import org.jfree.chart.LegendItem;

/**
 * Something about a point's runs that its value alone would hide, and the outline that marks it.
 */
public enum PointFlag {
  SPLIT("Runs split between two outcomes"),
  STEP_LIMIT("Runs reached the step limit"),
  NO_NUMBER("Runs failed or gave no number");

  private final String label;

  PointFlag(String label) {
    this.label = label;
  }

  /** Those that tell some of a chart's points from others; the caption covers any that all have. */
  public static List<PointFlag> drawn(ResolvedChart chart, Supplier<Stream<ChartPoint>> points) {
    return Arrays.stream(values())
        .filter(
            flag ->
                chart.choice(ChartOption.MARKS)
                    && points.get().anyMatch(flag::holds)
                    && (flag == SPLIT || !points.get().allMatch(flag::holds)))
        .toList();
  }

  public boolean holds(ChartPoint point) {
    return switch (this) {
      case SPLIT -> point.estimate().split();
      case STEP_LIMIT -> point.atStepLimit() > 0;
      case NO_NUMBER -> point.withoutValue() > 0;
    };
  }

  /** About the origin, reaching about this far. */
  public Shape outline(double size) {
    Path2D triangle = new Path2D.Double();
    triangle.moveTo(0, -1.3 * size);
    triangle.lineTo(1.15 * size, 0.75 * size);
    triangle.lineTo(-1.15 * size, 0.75 * size);
    triangle.closePath();
    return switch (this) {
      case SPLIT -> new Ellipse2D.Double(-size, -size, 2 * size, 2 * size);
      case STEP_LIMIT -> triangle;
      case NO_NUMBER -> new Rectangle2D.Double(-size, -size, 2 * size, 2 * size);
    };
  }

  public LegendItem legendItem(FigureTheme theme) {
    return legendItem(label, theme);
  }

  /** For a chart on which the outline has a meaning of its own. */
  public LegendItem legendItem(String meaning, FigureTheme theme) {
    return new LegendItem(
        meaning,
        null,
        null,
        null,
        outline(2.4),
        new Color(0, true),
        FigureTheme.line(0.6),
        theme.text());
  }
}
