package org.dovecote.charts.maps;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dovecote.charts.figure.ColourScale;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.PointFlag;
import org.dovecote.charts.resolve.SettingAxis;

/** The dots, crosses and flags on a map, each in black or white to stand out from its band. */
record MapMarks(
    SettingAxis x,
    SettingAxis y,
    List<ChartPoint> points,
    ColourScale scale,
    boolean dots,
    Wanted wanted) {
  /** With more marks than this, contour labels stop avoiding them, or none would find room. */
  private static final int MAX_AVOIDED = 500;

  /** In points; a smaller one could not be told from a dot. */
  private static final double MIN_CROSS = 0.7;

  /** In points. Where flags would be closer only some are drawn, or they would hide the map. */
  private static final double FLAG_SPACING = 8;

  /** The flags to draw wherever they hold, and the points that get a cross. */
  record Wanted(List<PointFlag> flags, Predicate<ChartPoint> crossed) {}

  private Point2D place(ChartPoint point) {
    return new Point2D.Double(x.place(point.x()), y.place(point.y()));
  }

  private Stream<PointFlag> flags(ChartPoint point) {
    return wanted.flags().stream().filter(flag -> flag.holds(point));
  }

  private Stream<ChartPoint> marked() {
    return points.stream()
        .filter(
            point -> dots || wanted.crossed().test(point) || flags(point).findAny().isPresent());
  }

  /** In the map's units. */
  Stream<Line2D> obstacles() {
    return marked().count() > MAX_AVOIDED
        ? Stream.empty()
        : marked().map(point -> new Line2D.Double(place(point), place(point)));
  }

  PainterAnnotation.Painter within(Interval wide, Interval tall, FigureTheme theme) {
    return (g, toPage, area) -> {
      double spacing =
          Math.min(
              area.getWidth() / x.setting().values().size(),
              area.getHeight() / y.setting().values().size());
      double size = Math.max(0.35, Math.min(1.1, spacing / 5));
      Map<PointFlag, List<Point2D>> drawn = new EnumMap<>(PointFlag.class);
      marked()
          .filter(point -> wide.contains(place(point).getX()) && tall.contains(place(point).getY()))
          .forEach(
              point -> {
                Point2D at = toPage.transform(place(point), null);
                Graphics2D moved = (Graphics2D) g.create();
                moved.translate(at.getX(), at.getY());
                Color ground = point.isDefined() ? scale.colour(point.drawn()) : theme.background();
                shapes(
                        point,
                        flags(point)
                            .filter(
                                flag ->
                                    claimRoom(
                                        drawn.computeIfAbsent(flag, first -> new ArrayList<>()),
                                        at))
                            .toList(),
                        size)
                    .forEach(
                        mark -> {
                          // A rim in the band's colour, as a mark on the map's edge is half over
                          // the paper.
                          moved.setColor(ground);
                          moved.setStroke(FigureTheme.line(0.6 * size));
                          moved.draw(mark);
                          moved.setColor(FigureTheme.isDark(ground) ? Color.WHITE : Color.BLACK);
                          moved.fill(mark);
                        });
                moved.dispose();
              });
    };
  }

  /** Adds a place to those taken, unless one of them is too near. */
  private static boolean claimRoom(List<Point2D> taken, Point2D place) {
    return taken.stream().allMatch(other -> other.distance(place) >= FLAG_SPACING)
        && taken.add(place);
  }

  /** About the origin. A flag takes the place of the dot. */
  private List<Shape> shapes(ChartPoint point, List<PointFlag> flags, double size) {
    List<Shape> shapes = new ArrayList<>();
    flags.forEach(
        flag ->
            shapes.add(
                FigureTheme.line(0.4).createStrokedShape(flag.outline(Math.max(1.3, 1.6 * size)))));
    if (wanted.crossed().test(point)) {
      shapes.add(cross(Math.max(size, MIN_CROSS)));
    }
    return shapes.isEmpty() && dots
        ? List.of(new Ellipse2D.Double(-size, -size, 2 * size, 2 * size))
        : shapes;
  }

  private static Shape cross(double size) {
    double arm = 1.3 * size;
    Path2D lines = new Path2D.Double();
    for (int side : List.of(-1, 1)) {
      lines.moveTo(-arm, -side * arm);
      lines.lineTo(arm, side * arm);
    }
    return FigureTheme.line(0.45 * size).createStrokedShape(lines);
  }
}
