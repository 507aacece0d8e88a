package org.dovecote.charts.contour;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A smooth surface through a grid's values. Each cell is a cubic Hermite patch whose slopes are
 * limited as by Fritsch and Butland (1984), and it is kept between the cell's known corners, so the
 * surface meets every value and shows no peak or pit that was not measured.
 */
final class SmoothGrid {
  private static final int FINE_LINES = 160;

  private final ValueGrid measured;

  /** With stand-ins for unknown corners, so that patches along the edge can be worked out. */
  private final ValueGrid filled;

  SmoothGrid(ValueGrid measured) {
    this.measured = measured;
    filled = withStandIns(measured);
  }

  static ValueGrid withStandIns(ValueGrid grid) {
    ValueGrid grown = grid;
    for (int pass = 0; pass < 12; pass++) {
      grown = grow(grown);
    }
    return grown;
  }

  private static ValueGrid grow(ValueGrid grid) {
    ValueGrid grown = grid.copy();
    for (int row = 0; row < grid.ys.length; row++) {
      for (int column = 0; column < grid.xs.length; column++) {
        if (!grid.has(column, row)) {
          grown.set(column, row, standIn(grid, column, row));
        }
      }
    }
    return grown;
  }

  /** On the plane through a cell's other three corners, or else the mean of the neighbours. */
  private static double standIn(ValueGrid grid, int column, int row) {
    DoubleStream.Builder planes = DoubleStream.builder();
    DoubleStream.Builder neighbours = DoubleStream.builder();
    for (int across = -1; across <= 1; across += 2) {
      for (int up = -1; up <= 1; up += 2) {
        planes.add(
            grid.get(column + across, row)
                + grid.get(column, row + up)
                - grid.get(column + across, row + up));
        neighbours.add(grid.get(column + across, row)).add(grid.get(column, row + up));
      }
    }
    return planes
        .build()
        .filter(Double::isFinite)
        .average()
        .orElse(neighbours.build().filter(Double::isFinite).average().orElse(Double.NaN));
  }

  Mesh mesh() {
    int splitX = Math.max(1, FINE_LINES / (measured.xs.length - 1));
    int splitY = Math.max(1, FINE_LINES / (measured.ys.length - 1));
    int width = (measured.xs.length - 1) * splitX + 1;
    int height = (measured.ys.length - 1) * splitY + 1;
    double[] x = new double[width * height];
    double[] y = new double[x.length];
    double[] value = new double[x.length];
    IntStream.Builder triangles = IntStream.builder();
    for (int node = 0; node < x.length; node++) {
      int column = Math.min(node % width / splitX, measured.xs.length - 2);
      int row = Math.min(node / width / splitY, measured.ys.length - 2);
      int fineRow = node / width;
      double s = (double) (node % width) / splitX - column;
      double t = (double) fineRow / splitY - row;
      x[node] = measured.xs[column] + s * (measured.xs[column + 1] - measured.xs[column]);
      y[node] = measured.ys[row] + t * (measured.ys[row + 1] - measured.ys[row]);
      value[node] = patch(column, row, s, t);
      if (node % width < width - 1 && fineRow < height - 1) {
        triangles
            .add(node)
            .add(node + 1)
            .add(node + width)
            .add(node + 1)
            .add(node + width + 1)
            .add(node + width);
      }
    }
    return new Mesh(x, y, value, triangles.build().toArray());
  }

  private double patch(int column, int row, double s, double t) {
    double sum = 0;
    double minimum = Double.POSITIVE_INFINITY;
    double maximum = Double.NEGATIVE_INFINITY;
    for (int corner = 0; corner < 4; corner++) {
      int c = column + corner % 2;
      int r = row + corner / 2;
      double slopeX =
          slope(measured.xs, c, filled.get(c - 1, r), filled.get(c, r), filled.get(c + 1, r))
              * (measured.xs[column + 1] - measured.xs[column]);
      double slopeY =
          slope(measured.ys, r, filled.get(c, r - 1), filled.get(c, r), filled.get(c, r + 1))
              * (measured.ys[row + 1] - measured.ys[row]);
      double fromX = s - corner % 2;
      double fromY = corner < 2 ? t : t - 1;
      sum +=
          filled.get(c, r) * weight(fromX) * weight(fromY)
              + slopeX * lever(fromX) * weight(fromY)
              + slopeY * weight(fromX) * lever(fromY);
      if (measured.has(c, r)) {
        minimum = Math.min(minimum, measured.get(c, r));
        maximum = Math.max(maximum, measured.get(c, r));
      }
    }
    if (Double.isNaN(sum)) {
      return 0; // Far from any data, and never shown.
    }
    return minimum > maximum ? sum : Math.min(maximum, Math.max(minimum, sum));
  }

  private static double weight(double offset) {
    double distance = Math.abs(offset);
    return 1 - distance * distance * (3 - 2 * distance);
  }

  private static double lever(double offset) {
    return offset * (1 - Math.abs(offset)) * (1 - Math.abs(offset));
  }

  private static double slope(double[] lines, int index, double before, double here, double after) {
    double left = index > 0 ? (here - before) / (lines[index] - lines[index - 1]) : Double.NaN;
    double right =
        index + 1 < lines.length ? (after - here) / (lines[index + 1] - lines[index]) : Double.NaN;
    if (Double.isNaN(left) || Double.isNaN(right)) {
      return Double.isNaN(left) ? right : left;
    }
    return left * right > 0 ? 2 * left * right / (left + right) : 0;
  }
}
