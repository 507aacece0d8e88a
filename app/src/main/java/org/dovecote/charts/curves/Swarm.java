package org.dovecote.charts.curves;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.statistics.Quartiles;

/**
 * Draws runs as dots over a box of their quartiles. Dots at one height stand side by side, so that
 * the width of a row shows how many runs it has.
 *
 * @param middle with {@code width}, its place along the horizontal axis, in that axis's units
 */
record Swarm(AffineTransform toPage, double middle, double width) {
  /** In points. */
  private static final double MAX_RADIUS = 1.7;

  private static final double MIN_RADIUS = 0.6;
  private static final double MAX_WIDTH = 110;

  void paint(
      Graphics2D g, List<Double> runs, Quartiles quartiles, Color colour, FigureTheme theme) {
    double centre = toPage.transform(new Point2D.Double(middle, 0), null).getX();
    double room = Math.min(MAX_WIDTH, width * toPage.getScaleX());
    Rectangle2D box =
        new Rectangle2D.Double(
            centre - room / 2,
            height(quartiles.upper()),
            room,
            height(quartiles.lower()) - height(quartiles.upper()));
    g.setColor(FigureTheme.faded(colour, 0.14));
    g.fill(box);
    g.setColor(FigureTheme.faded(colour, 0.6));
    g.setStroke(FigureTheme.line(0.4));
    g.draw(box);
    g.setColor(theme.text());
    g.setStroke(FigureTheme.line(0.9));
    g.draw(
        new Line2D.Double(
            box.getMinX(), height(quartiles.median()), box.getMaxX(), height(quartiles.median())));

    double radius = Math.max(MIN_RADIUS, Math.min(MAX_RADIUS, room / 16));
    Collection<List<Double>> rows =
        runs.stream()
            .map(this::height)
            .collect(
                Collectors.groupingBy(
                    y -> Math.round(y / (2 * radius)), TreeMap::new, Collectors.toList()))
            .values();
    // One spacing for all rows, closer than a dot's width if the longest needs it.
    double spacing =
        Math.min(2.2 * radius, 0.9 * room / rows.stream().mapToInt(List::size).max().orElse(1));
    g.setColor(FigureTheme.faded(colour, 0.85));
    for (List<Double> row : rows) {
      for (int place = 0; place < row.size(); place++) {
        double x = centre + spacing * (place - (row.size() - 1) / 2.0);
        g.fill(new Ellipse2D.Double(x - radius, row.get(place) - radius, 2 * radius, 2 * radius));
      }
    }
  }

  private double height(double value) {
    return toPage.transform(new Point2D.Double(0, value), null).getY();
  }
}
