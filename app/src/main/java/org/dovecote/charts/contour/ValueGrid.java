package org.dovecote.charts.contour;

import java.util.Arrays;

/** Values on a grid whose lines may be unevenly spaced. A value that is not known is NaN. */
public final class ValueGrid {
  final double[] xs;
  final double[] ys;
  private final double[] values;

  /** Both sets of lines ascend. */
  public ValueGrid(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
    values = new double[xs.length * ys.length];
    Arrays.fill(values, Double.NaN);
  }

  public void set(int column, int row, double value) {
    values[row * xs.length + column] = value;
  }

  /** NaN beyond the grid's edge too. */
  public double get(int column, int row) {
    return column < 0 || row < 0 || column >= xs.length || row >= ys.length
        ? Double.NaN
        : values[row * xs.length + column];
  }

  boolean has(int column, int row) {
    return !Double.isNaN(get(column, row));
  }

  public int size() {
    return values.length;
  }

  ValueGrid copy() {
    ValueGrid copy = new ValueGrid(xs, ys);
    System.arraycopy(values, 0, copy.values, 0, values.length);
    return copy;
  }

  /** The index of the line nearest to a place. */
  public static int nearest(double[] lines, double place) {
    int found = Arrays.binarySearch(lines, place);
    int above = Math.min(found >= 0 ? found : -found - 1, lines.length - 1);
    return above > 0 && place - lines[above - 1] < lines[above] - place ? above - 1 : above;
  }

  /** Where a line's cell begins: half-way from the line before. */
  public static double edge(double[] lines, int index) {
    int last = lines.length - 1;
    if (index == 0) {
      return lines[0] - (last == 0 ? 0.5 : (lines[1] - lines[0]) / 2);
    }
    return index > last
        ? lines[last] + (last == 0 ? 0.5 : (lines[last] - lines[last - 1]) / 2)
        : (lines[index - 1] + lines[index]) / 2;
  }
}
