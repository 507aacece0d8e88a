package org.dovecote.charts.maps;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dovecote.charts.figure.ColourScale;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.SettingAxis;

/** The dots and crosses on a map, each in black or white to stand out from its band. */
record MapMarks(
    SettingAxis x,
    SettingAxis y,
    List<ChartPoint> points,
    ColourScale scale,
    boolean dots,
    Predicate<ChartPoint> crossed) {
  /** Among more than this, labels could not avoid them. */
  private static final int MAX_AVOIDED = 500;

  /** In points; a smaller one could not be told from a dot. */
  private static final double MIN_CROSS = 0.7;

  private Point2D place(ChartPoint point) {
    return new Point2D.Double(x.place(point.x()), y.place(point.y()));
  }

  private Stream<ChartPoint> marked() {
    return points.stream().filter(point -> dots || crossed.test(point));
  }

  /** In the map's units. */
  Stream<Line2D> obstacles() {
    return marked().count() > MAX_AVOIDED
        ? Stream.empty()
        : marked().map(point -> new Line2D.Double(place(point), place(point)));
  }

  PainterAnnotation.Painter within(Interval wide, Interval tall) {
    return (g, toPage, area) -> {
      double spacing =
          Math.min(
              area.getWidth() / x.setting().values().size(),
              area.getHeight() / y.setting().values().size());
      double size = Math.max(0.35, Math.min(1.1, spacing / 5));

      marked()
          .filter(point -> wide.contains(place(point).getX()) && tall.contains(place(point).getY()))
          .forEach(
              point -> {
                Point2D at = toPage.transform(place(point), null);
                boolean dark = FigureTheme.isDark(scale.colour(point.mean()));
                Shape mark =
                    crossed.test(point)
                        ? cross(at, Math.max(size, MIN_CROSS))
                        : new Ellipse2D.Double(
                            at.getX() - size, at.getY() - size, 2 * size, 2 * size);
                // A rim in the band's colour, as a mark on the map's edge is half over the paper.
                g.setColor(scale.colour(point.mean()));
                g.setStroke(FigureTheme.line(0.9 * size));
                g.draw(mark);
                g.setColor(dark ? Color.WHITE : Color.BLACK);
                g.fill(mark);
              });
    };
  }

  private static Shape cross(Point2D at, double size) {
    double arm = 1.3 * size;
    Path2D lines = new Path2D.Double();
    for (int side : List.of(-1, 1)) {
      lines.moveTo(at.getX() - arm, at.getY() - side * arm);
      lines.lineTo(at.getX() + arm, at.getY() + side * arm);
    }
    return FigureTheme.line(0.45 * size).createStrokedShape(lines);
  }
}
