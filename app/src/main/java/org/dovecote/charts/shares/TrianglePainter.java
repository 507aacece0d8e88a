package org.dovecote.charts.shares;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.dovecote.charts.contour.Mesh;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.StrategyLook;
import org.dovecote.model.games.ReplicatorFlow;

/**
 * One triangle: the flow's arrows and rest points, and the runs' paths. A place is the first two
 * shares.
 */
record TrianglePainter(
    Optional<ReplicatorFlow> flow, List<List<Point2D>> paths, StrategyLook look) {
  static final Color PATH = new Color(0x0072b2);
  private static final double HEIGHT = Math.sqrt(3) / 2;
  private static final int ARROWS = 12;

  /** The first strategy's corner is at the top, and the others follow clockwise. */
  private static final AffineTransform TO_PLANE = new AffineTransform(0.5, HEIGHT, 1, 0, 0, 0);

  void paint(Graphics2D g, AffineTransform dataToPage, FigureTheme theme) {
    // In a small panel the corners' names reach past its edge.
    g.setClip(null);
    AffineTransform toPage = new AffineTransform(dataToPage);
    toPage.concatenate(TO_PLANE);
    List<Point2D> corners =
        List.of(new Point2D.Double(1, 0), new Point2D.Double(0, 1), new Point2D.Double(0, 0));
    g.setColor(FigureTheme.faded(theme.muted(), 0.7));
    g.setStroke(FigureTheme.line(0.45));
    flow.ifPresent(known -> drawArrows(g, toPage, known));
    g.setColor(theme.text());
    g.setStroke(FigureTheme.line(0.7));
    Path2D outline = Mesh.path(corners);
    outline.closePath();
    g.draw(toPage.createTransformedShape(outline));
    g.setStroke(FigureTheme.line(0.6));
    for (List<Point2D> path : paths) {
      g.setColor(FigureTheme.faded(theme.legible(PATH), 0.6));
      g.draw(toPage.createTransformedShape(Mesh.path(path)));
      Point2D end = toPage.transform(path.get(path.size() - 1), null);
      g.setColor(theme.legible(PATH));
      g.fill(new Rectangle2D.Double(end.getX() - 1.4, end.getY() - 1.4, 2.8, 2.8));
    }
    flow.stream()
        .flatMap(known -> known.restPoints().stream())
        .forEach(
            rest -> {
              Point2D at = toPage.transform(new Point2D.Double(rest.first(), rest.second()), null);
              Shape dot = new Ellipse2D.Double(at.getX() - 2.6, at.getY() - 2.6, 5.2, 5.2);
              g.setColor(rest.stable() ? theme.text() : theme.background());
              g.fill(dot);
              g.setColor(theme.text());
              g.draw(dot);
            });
    for (int kind = 0; kind < 3; kind++) {
      Point2D corner = toPage.transform(corners.get(kind), null);
      double inward =
          kind == 0
              ? 0
              : (kind == 1 ? -1 : 1)
                  * Math.max(0, FigureTheme.width(g, FigureTheme.LABEL, look.name(kind)) / 2 - 6);
      g.setColor(theme.text());
      FigureTheme.centred(
          g,
          FigureTheme.LABEL,
          look.name(kind),
          corner.getX() + inward,
          corner.getY() + (kind == 0 ? -9 : 10));
    }
  }

  /** All of one length, as the direction is what matters. */
  private static void drawArrows(Graphics2D g, AffineTransform toPage, ReplicatorFlow flow) {
    double length = 0.5 * Math.abs(toPage.getShearX()) / ARROWS;
    for (double first = 0.5; first < ARROWS; first++) {
      for (double second = 0.5; first + second < ARROWS - 0.4; second++) {
        Point2D place = new Point2D.Double(first / (ARROWS - 0.5), second / (ARROWS - 0.5));
        double[] speed = flow.velocity(place.getX(), place.getY());
        if (Math.hypot(speed[0], speed[1]) > 1e-9) {
          Point2D at = toPage.transform(place, null);
          Point2D way = toPage.deltaTransform(new Point2D.Double(speed[0], speed[1]), null);
          AffineTransform turned = AffineTransform.getTranslateInstance(at.getX(), at.getY());
          turned.rotate(way.getX(), way.getY());
          turned.scale(length, length);
          Path2D arrow = new Path2D.Double(new Line2D.Double(-0.5, 0, 0.5, 0));
          arrow.moveTo(0.2, 0.18);
          arrow.lineTo(0.5, 0);
          arrow.lineTo(0.2, -0.18);
          g.draw(turned.createTransformedShape(arrow));
        }
      }
    }
  }
}
