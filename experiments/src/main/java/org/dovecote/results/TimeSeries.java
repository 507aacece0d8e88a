package org.dovecote.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A run's records over time, in the columns of {@link StudyInfo#seriesColumns}. */
public final class TimeSeries {
  private final int width;
  private double[] cells = {};
  private int size;

  public TimeSeries(int columns) {
    width = columns + 1;
  }

  /** Adds a record; one for the same step as the last takes its place. */
  public void add(double step, double[] values) {
    if (size > 0 && step(size - 1) == step) {
      size--;
    }
    if ((size + 1) * width > cells.length) {
      cells = Arrays.copyOf(cells, (size + size / 2 + 1) * width);
    }
    cells[size * width] = step;
    System.arraycopy(values, 0, cells, size * width + 1, width - 1);
    size++;
  }

  public int size() {
    return size;
  }

  public double step(int row) {
    return cells[row * width];
  }

  public double value(int row, int column) {
    return cells[row * width + 1 + column];
  }

  /** The last row at or before a step, or -1 if there is none. */
  public int rowAt(double step) {
    int low = -1;
    int high = size - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (step(middle) <= step) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  public long bytes() {
    return (long) size * width * Double.BYTES;
  }

  /** Row after row, each starting with its step. */
  public double[] toArray() {
    return Arrays.copyOf(cells, size * width);
  }

  /** From rows as {@link #toArray} gives them, which an import may have written in any order. */
  public static TimeSeries of(int columns, double[] rows) {
    TimeSeries stored = new TimeSeries(columns);
    stored.cells = rows;
    stored.size = stored.cells.length / stored.width;
    if (IntStream.range(1, stored.size).allMatch(row -> stored.step(row - 1) < stored.step(row))) {
      return stored;
    }
    TimeSeries sorted = new TimeSeries(columns);
    IntStream.range(0, stored.size)
        .boxed()
        .sorted(Comparator.comparingDouble(stored::step))
        .forEachOrdered(
            row ->
                sorted.add(
                    stored.step(row),
                    Arrays.copyOfRange(
                        stored.cells, row * stored.width + 1, (row + 1) * stored.width)));
    return sorted;
  }
}
