package org.dovecote.charts.curves;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Palette;
import org.dovecote.charts.resolve.ChartPoint;
import org.jfree.chart.LegendItem;
import org.jspecify.annotations.Nullable;

/**
 * A line through points, in the manner of one of a chart's curves, and in the palette's colour
 * unless it has its own.
 */
public record Curve(
    String name, List<Vertex> vertices, Style style, int index, int count, @Nullable Color own) {
  public Curve(String name, List<Vertex> vertices, Style style, int index, int count) {
    this(name, vertices, style, index, count, null);
  }

  Curve coloured(Color colour) {
    return new Curve(name, vertices, style, index, count, colour);
  }

  /** A point with the ends of its interval, or NaN for none. */
  public record Vertex(double x, double y, double low, double high) {
    public Vertex(double x, double y) {
      this(x, y, Double.NaN, Double.NaN);
    }
  }

  public enum Style {
    /** A line with a symbol at each point. */
    MARKED,
    /** Symbols alone, with bars for intervals. */
    DOTS,
    /** Small, faint dots, as a background to others. */
    CLOUD,
    /** Large symbols with a rim, which stand out from dots. */
    SINGLED_OUT,
    /** A bold line alone. */
    BOLD,
    /** A faint line, as of a single run. */
    FAINT,
    /** A dashed line in the colour of the curve that it is fitted to. */
    FIT,
    /** The same, dotted. */
    EXPECTED,
    /** The same, with dashes and dots. */
    OTHER_FIT,
    /** A dashed line in the colour of the text. */
    REFERENCE
  }

  private static final double SYMBOL = 1.9;
  private static final int MAX_SYMBOLS = 150;

  /** Of the defined points, with their intervals. */
  static List<Vertex> vertices(List<ChartPoint> points, ToDoubleFunction<ChartPoint> place) {
    return points.stream()
        .filter(ChartPoint::isDefined)
        .map(
            point ->
                new Vertex(
                    place.applyAsDouble(point),
                    point.value(),
                    point.shown().low(),
                    point.shown().high()))
        .toList();
  }

  Color colour(FigureTheme theme, Palette palette) {
    return style == Style.REFERENCE
        ? theme.text()
        : FigureTheme.faded(
            theme.legible(own != null ? own : palette.curve(index, count)),
            style == Style.FAINT || style == Style.CLOUD ? 0.4 : 1);
  }

  Stroke stroke(Palette palette) {
    return switch (style) {
      case FAINT -> FigureTheme.line(0.45);
      case OTHER_FIT -> FigureTheme.dashed(0.9, 6, 2, 1, 2);
      case EXPECTED -> FigureTheme.dashed(1, 1, 2);
      case FIT, REFERENCE -> FigureTheme.dashed(0.9, 5, 2);
      case BOLD ->
          palette == Palette.GREYSCALE && index > 0
              ? FigureTheme.dashed(1.5, 2f * index, 2)
              : FigureTheme.line(1.5);
      default -> FigureTheme.line(0.9);
    };
  }

  boolean hasLine() {
    return style != Style.DOTS && style != Style.CLOUD && style != Style.SINGLED_OUT;
  }

  boolean hasSymbols() {
    return !hasLine() || (style == Style.MARKED && vertices.size() <= MAX_SYMBOLS);
  }

  /** Shapes differ as well as colours, for black-and-white print. */
  Shape symbol() {
    double size = SYMBOL * (style == Style.SINGLED_OUT ? 1.6 : vertices.size() > 40 ? 0.7 : 1);
    if (index % 5 == 0) {
      return new Ellipse2D.Double(-size, -size, 2 * size, 2 * size);
    }
    int corners = index % 5 % 2 == 1 ? 4 : 3;
    double turn = index % 5 == 1 ? Math.PI / 4 : index % 5 == 4 ? Math.PI : 0;
    Path2D shape = new Path2D.Double();
    shape.moveTo(1.3 * size * Math.sin(turn), -1.3 * size * Math.cos(turn));
    for (int corner = 1; corner < corners; corner++) {
      double angle = turn + 2 * Math.PI * corner / corners;
      shape.lineTo(1.3 * size * Math.sin(angle), -1.3 * size * Math.cos(angle));
    }
    shape.closePath();
    return shape;
  }

  LegendItem legendItem(FigureTheme theme, Palette palette) {
    Color colour = colour(theme, palette);
    return new LegendItem(
        name,
        null,
        null,
        null,
        hasSymbols(),
        symbol(),
        true,
        colour,
        style == Style.SINGLED_OUT,
        theme.text(),
        FigureTheme.line(0.6),
        hasLine(),
        new Line2D.Double(-8, 0, 8, 0),
        stroke(palette),
        colour);
  }

  /** The unbroken stretches of points that have an interval. One run has none, not one of 0. */
  List<List<Vertex>> intervals() {
    List<List<Vertex>> stretches = new ArrayList<>();
    int from = 0;
    for (int index = 0; index <= vertices.size(); index++) {
      if (index == vertices.size() || Double.isNaN(vertices.get(index).low())) {
        stretches.add(vertices.subList(from, index));
        from = index + 1;
      }
    }
    stretches.removeIf(
        stretch -> stretch.stream().allMatch(vertex -> vertex.low() == vertex.high()));
    return stretches;
  }

  /** The values that an axis must have room for. */
  DoubleStream valueRange() {
    return vertices.stream()
        .flatMapToDouble(vertex -> DoubleStream.of(vertex.y, vertex.low, vertex.high));
  }
}
