package org.dovecote.charts.contour;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.dovecote.charts.figure.ColourScale;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.PainterAnnotation;

/** Paints a surface as filled bands with labelled iso-lines. */
public final class ContourPainter {

  private final Surface surface;
  private final ColourScale scale;

  /** One for each bound between two bands. */
  private final List<Mesh.IsoRegion> regions;

  public ContourPainter(Surface surface, ColourScale scale) {
    this.surface = surface;
    this.scale = scale;
    regions =
        scale.bounds().subList(1, scale.bands()).stream().map(surface.mesh()::regionAbove).toList();
  }

  /**
   * The obstacles, in the surface's units, are what else will be drawn there; labels avoid them.
   */
  public PainterAnnotation.Painter painter(FigureTheme theme, List<Line2D> obstacles) {
    return (g, toPage, area) -> {
      Area known = new Area(toPage.createTransformedShape(surface.known()));
      g.setColor(scale.band(0));
      g.fill(area);
      for (int bound = 1; bound < scale.bands(); bound++) {
        g.setColor(scale.band(bound));
        g.fill(toPage.createTransformedShape(regions.get(bound - 1).region()));
      }
      Area visible = new Area(area);
      visible.intersect(known);
      List<IsoLabels.Label> labels = labels(g, toPage, visible, obstacles);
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
      Graphics2D g, AffineTransform toPage, Rectangle2D area, List<IsoLabels.Label> labels) {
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

  private void drawLabel(Graphics2D g, IsoLabels.Label label) {
    Graphics2D turned = (Graphics2D) g.create();
    turned.transform(label.place());
    String text = scale.boundLabel(label.bound());
    // Between two very different colours no ink would show on both, so the letters get a halo. A
    // box
    // in a band's colour would read as part of that band.
    if (Math.abs(
            FigureTheme.lightness(scale.band(label.bound()))
                - FigureTheme.lightness(scale.band(label.bound() - 1)))
        > 0.2) {
      turned.setColor(contrast(label.bound()).equals(Color.WHITE) ? Color.BLACK : Color.WHITE);
      turned.setStroke(FigureTheme.line(1.3));
      turned.draw(FigureTheme.centredOutline(turned, FigureTheme.TINY, text));
    }
    turned.setColor(contrast(label.bound()));
    FigureTheme.centred(turned, FigureTheme.TINY, text, 0, 0);
    turned.dispose();
  }

  private Color contrast(int bound) {
    return FigureTheme.isDark(scale.band(bound)) ? Color.WHITE : Color.BLACK;
  }

  private List<IsoLabels.Label> labels(
      Graphics2D g, AffineTransform toPage, Area visible, List<Line2D> obstacles) {
    return IsoLabels.place(
        regions.stream()
            .map(
                region ->
                    region.lines().stream()
                        .map(
                            line ->
                                line.stream().map(point -> toPage.transform(point, null)).toList())
                        .toList())
            .toList(),
        bound -> FigureTheme.width(g, FigureTheme.TINY, scale.boundLabel(bound)) + 3,
        visible,
        obstacles.stream()
            .<Line2D>map(
                line ->
                    new Line2D.Double(
                        toPage.transform(line.getP1(), null), toPage.transform(line.getP2(), null)))
            .toList());
  }
}
