package org.dovecote.charts.contour;

import static java.util.Objects.requireNonNull;

import java.awt.Shape;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.dovecote.charts.figure.Interval;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

/**
 * Values over a plane.
 *
 * @param known the region that the data speak for; everything outside it is left blank
 * @param isolatedPoints known points that no band reaches, which are drawn as dots
 */
public record Surface(Mesh mesh, Shape known, List<DataPoint> isolatedPoints) {

  /** A value at a place. */
  public record DataPoint(double x, double y, double value) {}

  public static Surface of(ValueGrid grid) {
    Shape known = KnownRegion.of(grid);
    return new Surface(new SmoothGrid(grid).mesh(), known, KnownRegion.isolatedPoints(grid, known));
  }

  /** Flat triangles between sampled points, and nothing beyond their hull. */
  public static Surface scattered(List<DataPoint> dataPoints, Interval xs, Interval ys) {
    Map<Coordinate, Integer> corners = new HashMap<>();
    for (int index = 0; index < dataPoints.size(); index++) {
      // In the unit square, so that the triangles do not depend on the settings' units.
      corners.put(
          new Coordinate(
              (dataPoints.get(index).x() - xs.low()) / xs.length(),
              (dataPoints.get(index).y() - ys.low()) / ys.length()),
          index);
    }
    IntStream.Builder triangles = IntStream.builder();
    if (corners.size() >= 3) {
      DelaunayTriangulationBuilder delaunay = new DelaunayTriangulationBuilder();
      delaunay.setSites(corners.keySet());
      Geometry found = delaunay.getTriangles(new GeometryFactory());
      for (int index = 0; index < found.getNumGeometries(); index++) {
        Arrays.stream(found.getGeometryN(index).norm().getCoordinates(), 0, 3)
            .forEach(corner -> triangles.add(requireNonNull(corners.get(corner))));
      }
    }
    int[] all = triangles.build().toArray();
    Mesh mesh =
        new Mesh(
            dataPoints.stream().mapToDouble(DataPoint::x).toArray(),
            dataPoints.stream().mapToDouble(DataPoint::y).toArray(),
            dataPoints.stream().mapToDouble(DataPoint::value).toArray(),
            all);
    return new Surface(
        mesh,
        mesh.regionAbove(Double.NEGATIVE_INFINITY).region(),
        all.length == 0 ? dataPoints : List.of());
  }

  /** With a field added to its values, and the sums kept within a range. */
  public Surface plus(DoubleBinaryOperator field, Interval range) {
    return new Surface(
        mesh.plus(field, range),
        known,
        isolatedPoints.stream()
            .map(
                point ->
                    new DataPoint(
                        point.x, point.y, point.value + field.applyAsDouble(point.x, point.y)))
            .toList());
  }

  /** The same region at 0 throughout, on a mesh fine enough to carry any smooth field. */
  public Surface blank(Interval xs, Interval ys) {
    ValueGrid corners =
        new ValueGrid(new double[] {xs.low(), xs.high()}, new double[] {ys.low(), ys.high()});
    IntStream.range(0, 4).forEach(corner -> corners.set(corner % 2, corner / 2, 0));
    return new Surface(new SmoothGrid(corners).mesh(), known, List.of());
  }
}
