package org.dovecote.charts.contour;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dovecote.charts.figure.Interval;

/** Values at the corners of triangles, with the outlines of where they reach a level. */
public final class Mesh {
  private final double[] x;
  private final double[] y;
  private final double[] value;
  private final int[] triangles;
  private final List<int[]> rim = new ArrayList<>();

  /** The region at or above a level, and the lines along which it meets the region below. */
  public record IsoRegion(Shape region, List<List<Point2D>> lines) {}

  /** The triangles are three corners each, all turning the same way. */
  Mesh(double[] x, double[] y, double[] value, int[] triangles) {
    this.x = x;
    this.y = y;
    this.value = value;
    this.triangles = triangles;
    Map<Long, int[]> unpaired = new LinkedHashMap<>();
    for (int corner = 0; corner < triangles.length; corner++) {
      int[] side = {triangles[corner], triangles[following(corner)]};
      unpaired.merge(place(side[0], side[1]), side, (first, second) -> null);
    }
    rim.addAll(unpaired.values());
  }

  private Mesh(Mesh shape, double[] value) {
    x = shape.x;
    y = shape.y;
    this.value = value;
    triangles = shape.triangles;
    rim.addAll(shape.rim);
  }

  /** With a field added to its values, and the sums kept within a range. */
  Mesh plus(DoubleBinaryOperator field, Interval range) {
    return new Mesh(
        this,
        IntStream.range(0, value.length)
            .mapToDouble(
                corner ->
                    Math.max(
                        range.low(),
                        Math.min(
                            range.high(),
                            value[corner] + field.applyAsDouble(x[corner], y[corner]))))
            .toArray());
  }

  private static int following(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  /** Names the crossing on the side between two corners; or, given one twice, that corner. */
  private long place(int a, int b) {
    return (long) Math.min(a, b) * x.length + Math.max(a, b);
  }

  /**
   * Marching triangles. Each crossed triangle gives one piece of line, directed so that the higher
   * ground is always on the same hand; the pieces then chain into lines, and with the stretches of
   * rim that lie high enough, into closed outlines.
   */
  public IsoRegion regionAbove(double level) {
    IntPredicate high = corner -> value[corner] >= level - 1e-9 * Math.abs(level);
    Map<Long, Long> pieces = new LinkedHashMap<>();
    for (int first = 0; first < triangles.length; first += 3) {
      long down = -1;
      long up = -1;
      for (int corner = first; corner < first + 3; corner++) {
        int a = triangles[corner];
        int b = triangles[following(corner)];
        if (high.test(a) && !high.test(b)) {
          down = place(a, b);
        } else if (!high.test(a) && high.test(b)) {
          up = place(a, b);
        }
      }
      if (down >= 0) {
        pieces.put(down, up);
      }
    }
    Map<Long, Long> outlines = new LinkedHashMap<>(pieces);
    for (int[] side : rim) {
      int a = side[0];
      int b = side[1];
      if (high.test(a) || high.test(b)) {
        outlines.put(place(a, high.test(a) ? a : b), place(b, high.test(b) ? b : a));
      }
    }
    Path2D region = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    chain(outlines, level).forEach(outline -> region.append(path(outline), false));
    return new IsoRegion(region, chain(pieces, level));
  }

  /** Follows each line from its loose end if it has one, using the pieces up. */
  private List<List<Point2D>> chain(Map<Long, Long> pieces, double level) {
    Set<Long> entered = new HashSet<>(pieces.values());
    List<List<Point2D>> lines = new ArrayList<>();
    for (long start :
        pieces.keySet().stream().sorted(Comparator.comparing(entered::contains)).toList()) {
      if (pieces.containsKey(start)) {
        List<Point2D> line = new ArrayList<>();
        for (Long place = start; place != null; place = pieces.remove(place)) {
          line.add(locate(place, level));
        }
        lines.add(line);
      }
    }
    return lines;
  }

  private Point2D locate(long place, double level) {
    int a = (int) (place / x.length);
    int b = (int) (place % x.length);
    double share =
        a == b ? 0 : Math.min(1, Math.max(0, (level - value[a]) / (value[b] - value[a])));
    return new Point2D.Double(x[a] + share * (x[b] - x[a]), y[a] + share * (y[b] - y[a]));
  }

  public static Path2D path(List<Point2D> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).getX(), points.get(0).getY());
    points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
    return path;
  }
}
