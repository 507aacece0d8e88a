package org.dovecote.charts.contour;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.dovecote.charts.figure.ColourScale;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.PainterAnnotation;

/** Paints a surface as filled bands with labelled iso-lines. */
public final class ContourPainter {
  private static final double LABEL_HEIGHT = 8;

  private final Surface surface;
  private final ColourScale scale;

  /** One for each bound between two bands. */
  private final List<Mesh.IsoRegion> regions;

  private record Label(int bound, AffineTransform place, Shape box) {}

  public ContourPainter(Surface surface, ColourScale scale) {
    this.surface = surface;
    this.scale = scale;
    regions =
        scale.bounds().subList(1, scale.bands()).stream().map(surface.mesh()::regionAbove).toList();
  }

  public PainterAnnotation.Painter painter(FigureTheme theme) {
    return (g, toPage, area) -> {
      Area known = new Area(toPage.createTransformedShape(surface.known()));
      g.setColor(scale.band(0));
      g.fill(area);
      for (int bound = 1; bound < scale.bands(); bound++) {
        g.setColor(scale.band(bound));
        g.fill(toPage.createTransformedShape(regions.get(bound - 1).region()));
      }
      List<Label> labels = labels(g, toPage, known);
      drawLines(g, toPage, area, labels);
      labels.forEach(label -> drawLabel(g, label));
      // Painted over rather than clipped, as a clip's edge is jagged.
      Area blank =
          new Area(
              new Rectangle2D.Double(
                  area.getX() - 2, area.getY() - 2, area.getWidth() + 4, area.getHeight() + 4));
      blank.subtract(known);
      g.setColor(theme.background());
      g.fill(blank);
      g.setColor(theme.muted());
      g.setStroke(FigureTheme.line(0.4));
      g.draw(known);
      for (Surface.DataPoint stray : surface.isolatedPoints()) {
        Point2D centre = toPage.transform(new Point2D.Double(stray.x(), stray.y()), null);
        g.setColor(scale.colour(stray.value()));
        g.fill(new Ellipse2D.Double(centre.getX() - 3, centre.getY() - 3, 6, 6));
      }
    };
  }

  private void drawLines(
      Graphics2D g, AffineTransform toPage, Rectangle2D area, List<Label> labels) {
    Area clear = new Area(area);
    labels.forEach(label -> clear.subtract(new Area(label.box())));
    Graphics2D lines = (Graphics2D) g.create();
    lines.clip(clear);
    lines.setStroke(FigureTheme.line(0.35));
    for (int bound = 1; bound < scale.bands(); bound++) {
      lines.setColor(FigureTheme.faded(contrast(bound), 0.55));
      regions
          .get(bound - 1)
          .lines()
          .forEach(line -> lines.draw(toPage.createTransformedShape(Mesh.path(line))));
    }
    lines.dispose();
  }

  private void drawLabel(Graphics2D g, Label label) {
    Graphics2D turned = (Graphics2D) g.create();
    turned.transform(label.place());
    turned.setColor(contrast(label.bound()));
    FigureTheme.centred(turned, FigureTheme.TINY, scale.boundLabel(label.bound()), 0, 0);
    turned.dispose();
  }

  private Color contrast(int bound) {
    return FigureTheme.isDark(scale.band(bound)) ? Color.WHITE : Color.BLACK;
  }

  /** Labels each long line once, near its middle, where there is room. Highest levels first. */
  private List<Label> labels(Graphics2D g, AffineTransform toPage, Area known) {
    List<Label> labels = new ArrayList<>();
    for (int bound = scale.bands() - 1; bound >= 1; bound--) {
      int level = bound;
      double width = FigureTheme.width(g, FigureTheme.TINY, scale.boundLabel(bound)) + 3;
      regions.get(bound - 1).lines().stream()
          .sorted(Comparator.comparingInt(line -> -line.size()))
          .limit(3)
          .map(line -> line.stream().map(point -> toPage.transform(point, null)).toList())
          .filter(
              line ->
                  Mesh.path(line).getBounds2D().getWidth()
                          + Mesh.path(line).getBounds2D().getHeight()
                      > 2.5 * width)
          .forEach(
              line ->
                  DoubleStream.of(0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9)
                      .mapToObj(share -> label(level, line, (int) (share * line.size()), width))
                      .filter(label -> fits(label, labels, known))
                      .findFirst()
                      .ifPresent(labels::add));
    }
    return labels;
  }

  private static Label label(int bound, List<Point2D> line, int at, double width) {
    Point2D middle = line.get(at);
    int from = at;
    int to = at;
    while (from > 0 && line.get(from).distance(middle) < width / 2) {
      from--;
    }
    while (to < line.size() - 1 && line.get(to).distance(middle) < width / 2) {
      to++;
    }
    AffineTransform place = AffineTransform.getTranslateInstance(middle.getX(), middle.getY());
    double angle =
        Math.atan(
            (line.get(to).getY() - line.get(from).getY())
                / (line.get(to).getX() - line.get(from).getX()));
    place.rotate(Double.isNaN(angle) ? 0 : angle);
    return new Label(
        bound,
        place,
        place.createTransformedShape(
            new Rectangle2D.Double(-width / 2, -LABEL_HEIGHT / 2, width, LABEL_HEIGHT)));
  }

  private static boolean fits(Label label, List<Label> others, Area known) {
    Rectangle2D box = label.box().getBounds2D();
    Area outside = new Area(label.box());
    outside.subtract(known);
    return outside.isEmpty()
        && others.stream()
            .noneMatch(
                other ->
                    other
                        .box()
                        .intersects(
                            box.getX() - 4,
                            box.getY() - 4,
                            box.getWidth() + 8,
                            box.getHeight() + 8));
  }
}
