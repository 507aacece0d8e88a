package org.dovecote.charts.maps;

import static java.util.stream.Collectors.joining;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovecote.charts.contour.ValueGrid;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.SettingAxis;
import org.dovecote.chartspec.Region;

/**
 * Tells what the pointer is at, or has dragged over, in one panel of a map.
 *
 * @param what the name of the value
 */
record MapReader(SettingAxis x, SettingAxis y, List<ChartPoint> points, String title, String what)
    implements Figure.HitTester {
  /** The nearest point, unless the pointer is over a part that was not run. */
  @Override
  public Optional<Figure.Hit> at(double across, double up) {
    double width = x.extent().length();
    double height = y.extent().length();
    double reachX = reach(x, across);
    double reachY = reach(y, up);
    return points.stream()
        .filter(
            point ->
                Math.abs(x.place(point.x()) - across) <= reachX
                    && Math.abs(y.place(point.y()) - up) <= reachY)
        .min(
            Comparator.comparingDouble(
                point ->
                    Math.hypot(
                        (x.place(point.x()) - across) / width, (y.place(point.y()) - up) / height)))
        .map(
            point ->
                point.hit(
                    Stream.of(
                            x.setting().describe(point.x()), y.setting().describe(point.y()), title)
                        .filter(part -> !part.isEmpty())
                        .collect(joining(", ")),
                    what,
                    x.place(point.x()),
                    y.place(point.y())));
  }

  /**
   * As far as the nearest line of the grid; of a sample, whose only lines are its ends, anywhere.
   */
  private static double reach(SettingAxis axis, double place) {
    double[] lines = new SettingAxis(axis.setting().onGrid(), axis.logarithmic()).lines();
    return lines.length == 2
        ? Double.POSITIVE_INFINITY
        : Math.abs(lines[ValueGrid.nearest(lines, place)] - place) * (1 + 1e-9);
  }

  @Override
  public Optional<Region> region(Rectangle2D dragged) {
    return x.numeric() && y.numeric()
        ? Optional.of(
            new Region(
                x.around(dragged.getMinX(), dragged.getMaxX()),
                y.around(dragged.getMinY(), dragged.getMaxY())))
        : Optional.empty();
  }
}
