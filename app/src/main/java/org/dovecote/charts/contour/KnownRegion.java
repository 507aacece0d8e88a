package org.dovecote.charts.contour;

import java.awt.Point;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** The part of a grid that its known values speak for. */
final class KnownRegion {
  private KnownRegion() {}

  /**
   * The hull of the known points if it holds no unknown one, which makes a condition such as T + S
   * <= 2 a straight edge whatever the steps. Otherwise, the cells with at least three known
   * corners.
   */
  static Shape of(ValueGrid grid) {
    return of(grid, grid);
  }

  /** The same, with the hull reaching out to the points of a finer grid. */
  static Shape of(ValueGrid grid, ValueGrid finer) {
    List<Coordinate> known =
        nodes(finer)
            .filter(node -> finer.has(node.x, node.y))
            .map(node -> new Coordinate(finer.xs[node.x], finer.ys[node.y]))
            .toList();
    List<Point> unknown = nodes(grid).filter(node -> !grid.has(node.x, node.y)).toList();
    Coordinate[] corners =
        new ConvexHull(known.toArray(Coordinate[]::new), new GeometryFactory())
            .getConvexHull()
            .getCoordinates();
    if (corners.length > 3) {
      Shape hull =
          Mesh.path(
              Arrays.stream(corners)
                  .<Point2D>map(corner -> new Point2D.Double(corner.x, corner.y))
                  .toList());
      if (unknown.stream().noneMatch(node -> touches(hull, grid, node.x, node.y))) {
        return hull;
      }
    }
    return cells(grid);
  }

  private static Stream<Point> nodes(ValueGrid grid) {
    return IntStream.range(0, grid.size())
        .mapToObj(node -> new Point(node % grid.xs.length, node / grid.xs.length));
  }

  private static Shape cells(ValueGrid grid) {
    Path2D cells = new Path2D.Double(Path2D.WIND_NON_ZERO);
    for (int row = 0; row + 1 < grid.ys.length; row++) {
      for (int column = 0; column + 1 < grid.xs.length; column++) {
        List<Point2D> corners =
            Stream.of(
                    new Point(column, row),
                    new Point(column + 1, row),
                    new Point(column + 1, row + 1),
                    new Point(column, row + 1))
                .filter(node -> grid.has(node.x, node.y))
                .<Point2D>map(node -> new Point2D.Double(grid.xs[node.x], grid.ys[node.y]))
                .toList();
        if (corners.size() >= 3) {
          cells.append(Mesh.path(corners), false);
          cells.closePath();
        }
      }
    }
    return cells;
  }

  static List<Surface.DataPoint> isolatedPoints(ValueGrid grid, Shape known) {
    List<Surface.DataPoint> strays = new ArrayList<>();
    for (int row = 0; row < grid.ys.length; row++) {
      for (int column = 0; column < grid.xs.length; column++) {
        if (grid.has(column, row)
            && !inACell(grid, column, row)
            && !touches(known, grid, column, row)) {
          strays.add(new Surface.DataPoint(grid.xs[column], grid.ys[row], grid.get(column, row)));
        }
      }
    }
    return strays;
  }

  private static boolean inACell(ValueGrid grid, int column, int row) {
    return (grid.has(column - 1, row) || grid.has(column + 1, row))
        && (grid.has(column, row - 1) || grid.has(column, row + 1));
  }

  private static boolean touches(Shape region, ValueGrid grid, int column, int row) {
    double slackX = 1e-7 * (grid.xs[grid.xs.length - 1] - grid.xs[0]);
    double slackY = 1e-7 * (grid.ys[grid.ys.length - 1] - grid.ys[0]);
    return region.intersects(
        grid.xs[column] - slackX, grid.ys[row] - slackY, 2 * slackX, 2 * slackY);
  }
}
