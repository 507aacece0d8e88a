package org.dovecote.charts.contour;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.input.Names;
import org.jfree.chart.LegendItem;

/**
 * Draws chosen iso-lines over a map's shading, each between the dashed edges of its band.
 *
 * @param edges the surfaces of the low and high ends of the interval, or none
 */
public record LinePainter(List<Double> levels, Surface surface, List<Surface> edges)
    implements PainterAnnotation.Painter {
  private static final Stroke LINE = FigureTheme.line(1.1);
  private static final Stroke EDGE = FigureTheme.dashed(0.55, 2.2f, 1.6f);

  public static List<LegendItem> legend(
      String quantity, List<Double> levels, boolean banded, FigureTheme theme) {
    Line2D sample = new Line2D.Double(-8, 0, 8, 0);
    List<LegendItem> items = new ArrayList<>();
    items.add(
        new LegendItem(
            quantity
                + " = "
                + Names.listed(levels.stream().map(level -> Axes.number(level, 6)).toList()),
            null,
            null,
            null,
            sample,
            LINE,
            theme.text()));
    if (banded) {
      items.add(new LegendItem("95% band", null, null, null, sample, EDGE, theme.text()));
    }
    return items;
  }

  /** In the surface's units, for contour labels to keep clear of. */
  public Stream<Line2D> pieces() {
    return levels.stream()
        .flatMap(level -> surface.mesh().regionAbove(level).lines().stream())
        .flatMap(
            line ->
                IntStream.range(1, line.size())
                    .mapToObj(end -> new Line2D.Double(line.get(end - 1), line.get(end))));
  }

  @Override
  public void paint(Graphics2D g, AffineTransform toPage, Rectangle2D area) {
    g.clip(toPage.createTransformedShape(surface.known()));
    for (double level : levels) {
      edges.forEach(edge -> draw(g, toPage, edge, level, EDGE, 1.2));
      draw(g, toPage, surface, level, LINE, 2.1);
    }
  }

  /** Black on a white casing, which shows on every colour. */
  private static void draw(
      Graphics2D g,
      AffineTransform toPage,
      Surface surface,
      double level,
      Stroke stroke,
      double casing) {
    for (List<Point2D> line : surface.mesh().regionAbove(level).lines()) {
      Shape path = toPage.createTransformedShape(Mesh.path(line));
      g.setColor(Color.WHITE);
      g.setStroke(FigureTheme.line(casing));
      g.draw(path);
      g.setColor(Color.BLACK);
      g.setStroke(stroke);
      g.draw(path);
    }
  }
}
