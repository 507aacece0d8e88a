package org.dovecote.charts.contour;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dovecote.charts.figure.ColourScale;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.PainterAnnotation;

/** Paints a grid as plain cells, each reaching half-way to its neighbours. */
public record CellPainter(ValueGrid grid, ColourScale scale) implements PainterAnnotation.Painter {
  /** A finer grid is drawn as a picture, and never as bands: its cells are smaller than a dot. */
  public static final int MAX_SHAPES = 40_000;

  private static final int PICTURE_SIDE = 2000;

  @Override
  public void paint(Graphics2D g, AffineTransform toPage, Rectangle2D area) {
    if (grid.size() > MAX_SHAPES) {
      paintPicture(
          g,
          toPage
              .createTransformedShape(
                  new Rectangle2D.Double(
                      extent(grid.xs).low(),
                      extent(grid.ys).low(),
                      extent(grid.xs).length(),
                      extent(grid.ys).length()))
              .getBounds2D());
      return;
    }
    Map<Color, Path2D> byColour = new LinkedHashMap<>();
    for (int row = 0; row < grid.ys.length; row++) {
      for (int column = 0; column < grid.xs.length; column++) {
        if (grid.has(column, row)) {
          Rectangle2D cell = new Rectangle2D.Double();
          cell.setFrameFromDiagonal(
              ValueGrid.edge(grid.xs, column),
              ValueGrid.edge(grid.ys, row),
              ValueGrid.edge(grid.xs, column + 1),
              ValueGrid.edge(grid.ys, row + 1));
          byColour
              .computeIfAbsent(scale.colour(grid.get(column, row)), colour -> new Path2D.Double())
              .append(cell.getPathIterator(toPage), false);
        }
      }
    }
    g.setStroke(FigureTheme.line(0.25));
    byColour.forEach(
        (colour, cells) -> {
          g.setColor(colour);
          g.fill(cells);
          // Closes the hairline that smoothing leaves between two fills.
          g.draw(cells);
        });
  }

  private void paintPicture(Graphics2D g, Rectangle2D area) {
    BufferedImage picture =
        new BufferedImage(PICTURE_SIDE, PICTURE_SIDE, BufferedImage.TYPE_INT_ARGB);
    int[] columns = pixelsToLines(grid.xs);
    int[] rows = pixelsToLines(grid.ys);
    List<Color> colours = IntStream.range(0, scale.bands()).mapToObj(scale::band).toList();
    for (int y = 0; y < PICTURE_SIDE; y++) {
      for (int x = 0; x < PICTURE_SIDE; x++) {
        double value = grid.get(columns[x], rows[PICTURE_SIDE - 1 - y]);
        picture.setRGB(x, y, Double.isNaN(value) ? 0 : colours.get(scale.bandOf(value)).getRGB());
      }
    }
    g.drawImage(
        picture,
        new AffineTransform(
            area.getWidth() / PICTURE_SIDE,
            0,
            0,
            area.getHeight() / PICTURE_SIDE,
            area.getX(),
            area.getY()),
        null);
  }

  private static int[] pixelsToLines(double[] lines) {
    Interval interval = extent(lines);
    return IntStream.range(0, PICTURE_SIDE)
        .map(
            pixel ->
                ValueGrid.nearest(
                    lines, interval.low() + interval.length() * (pixel + 0.5) / PICTURE_SIDE))
        .toArray();
  }

  /** The stretch of axis that the cells on these lines cover. */
  public static Interval extent(double[] lines) {
    return new Interval(ValueGrid.edge(lines, 0), ValueGrid.edge(lines, lines.length));
  }
}
