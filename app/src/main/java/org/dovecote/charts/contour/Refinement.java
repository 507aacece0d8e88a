package org.dovecote.charts.contour;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * A grid that is whole only on its coarse lines, and has values between them here and there, as a
 * sharpened map does. Its lines are taken in rounds, each of which halves the gaps of the last.
 */
public final class Refinement {
  private final ValueGrid measured;
  private final List<Lines> rounds = new ArrayList<>();

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Lines(int[] columns, int[] rows) {}

  /** The coarse lines are among the grid's own, and its first and last count as coarse too. */
  public Refinement(ValueGrid measured, DoublePredicate coarseX, DoublePredicate coarseY) {
    this.measured = measured;
    Lines lines = new Lines(coarse(measured.xs, coarseX), coarse(measured.ys, coarseY));
    rounds.add(lines);
    while (lines.columns.length < measured.xs.length || lines.rows.length < measured.ys.length) {
      lines = new Lines(halved(measured.xs, lines.columns), halved(measured.ys, lines.rows));
      rounds.add(lines);
    }
  }

  private static int[] coarse(double[] lines, DoublePredicate isCoarse) {
    return IntStream.range(0, lines.length)
        .filter(index -> index == 0 || index == lines.length - 1 || isCoarse.test(lines[index]))
        .toArray();
  }

  /** Adds the line nearest to the middle of each gap that has any. */
  private static int[] halved(double[] lines, int[] taken) {
    IntStream middles =
        IntStream.range(1, taken.length)
            .filter(gap -> taken[gap] - taken[gap - 1] > 1)
            .map(
                gap ->
                    Math.min(
                        taken[gap] - 1,
                        Math.max(
                            taken[gap - 1] + 1,
                            ValueGrid.nearest(
                                lines, (lines[taken[gap - 1]] + lines[taken[gap]]) / 2))));
    return IntStream.concat(Arrays.stream(taken), middles).sorted().toArray();
  }

  /** The measured values on each round's lines, coarsest first. */
  public List<ValueGrid> grids() {
    return rounds.stream().map(this::grid).toList();
  }

  private ValueGrid grid(Lines lines) {
    ValueGrid grid =
        new ValueGrid(
            Arrays.stream(lines.columns).mapToDouble(column -> measured.xs[column]).toArray(),
            Arrays.stream(lines.rows).mapToDouble(row -> measured.ys[row]).toArray());
    for (int row = 0; row < lines.rows.length; row++) {
      for (int column = 0; column < lines.columns.length; column++) {
        grid.set(column, row, measured.get(lines.columns[column], lines.rows[row]));
      }
    }
    return grid;
  }

  /** Through every measured value, and blank wherever the coarse grid alone would be. */
  public Surface surface() {
    if (rounds.size() == 1) {
      return Surface.of(measured);
    }
    ValueGrid coarse = grid(rounds.get(0));
    Shape known = KnownRegion.of(coarse, measured);
    return new Surface(
        new SmoothGrid(filled(coarse)).mesh(), known, KnownRegion.isolatedPoints(coarse, known));
  }

  ValueGrid filled(ValueGrid coarse) {
    ValueGrid filled = measured.copy();
    ValueGrid padded = SmoothGrid.withStandIns(coarse);
    Lines first = rounds.get(0);
    for (int row = 0; row < first.rows.length; row++) {
      for (int column = 0; column < first.columns.length; column++) {
        filled.set(first.columns[column], first.rows[row], padded.get(column, row));
      }
    }
    for (int round = 1; round < rounds.size(); round++) {
      Lines old = rounds.get(round - 1);
      int[] across = middles(old.columns, rounds.get(round).columns);
      int[] up = middles(old.rows, rounds.get(round).rows);
      for (int row = 0; row < up.length; row++) {
        for (int column = 0; column < across.length; column++) {
          fillCell(
              filled,
              new int[] {old.columns[column], across[column], old.columns[column + 1]},
              new int[] {old.rows[row], up[row], old.rows[row + 1]});
        }
      }
    }
    return filled;
  }

  /** For each old gap, the new line within it; or where there is none, the gap's own first line. */
  private static int[] middles(int[] old, int[] fresh) {
    return IntStream.range(1, old.length)
        .map(
            gap -> {
              int next = fresh[Arrays.binarySearch(fresh, old[gap - 1]) + 1];
              return next == old[gap] ? old[gap - 1] : next;
            })
        .toArray();
  }

  /**
   * The middle of each side lies on a straight line between its ends; the centre follows the sides.
   */
  private static void fillCell(ValueGrid grid, int[] c, int[] r) {
    double s = (grid.xs[c[1]] - grid.xs[c[0]]) / (grid.xs[c[2]] - grid.xs[c[0]]);
    double t = (grid.ys[r[1]] - grid.ys[r[0]]) / (grid.ys[r[2]] - grid.ys[r[0]]);
    for (int side = 0; side <= 2; side += 2) {
      fill(grid, c[1], r[side], between(grid.get(c[0], r[side]), grid.get(c[2], r[side]), s));
      fill(grid, c[side], r[1], between(grid.get(c[side], r[0]), grid.get(c[side], r[2]), t));
    }
    fill(
        grid,
        c[1],
        r[1],
        (between(grid.get(c[0], r[1]), grid.get(c[2], r[1]), s)
                + between(grid.get(c[1], r[0]), grid.get(c[1], r[2]), t))
            / 2);
  }

  private static double between(double from, double to, double share) {
    return from + share * (to - from);
  }

  private static void fill(ValueGrid grid, int column, int row, double value) {
    if (!grid.has(column, row)) {
      grid.set(column, row, value);
    }
  }
}
