package org.dovecote.charts.contour;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Shape;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dovecote.charts.figure.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurfaceTest {
  private static ValueGrid grid(double[] xs, double[] ys, DoubleBinaryOperator value) {
    ValueGrid grid = new ValueGrid(xs, ys);
    for (int column = 0; column < xs.length; column++) {
      for (int row = 0; row < ys.length; row++) {
        grid.set(column, row, value.applyAsDouble(xs[column], ys[row]));
      }
    }
    return grid;
  }

  private static double[] lines(int steps) {
    return IntStream.rangeClosed(0, steps).mapToDouble(index -> (double) index / steps).toArray();
  }

  @Test
  void aPlaneOnUnevenStepsHasStraightIsoLinesToScale() {
    Surface surface = Surface.of(grid(new double[] {0, 0.1, 0.7, 1}, lines(2), (x, y) -> x + y));
    assertThat(surface.mesh().regionAbove(0.8).lines())
        .singleElement()
        .satisfies(
            line ->
                assertThat(line)
                    .allMatch(point -> Math.abs(point.getX() + point.getY() - 0.8) < 1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 20})
  void aConditionsEdgeIsAStraightDiagonalWhateverTheSteps(int rows) {
    Shape known =
        Surface.of(grid(lines(10), lines(rows), (x, y) -> x + y < 1.001 ? 1 : Double.NaN)).known();
    for (double x = 0.01; x < 0.99; x += 0.013) {
      assertThat(known.contains(x, 0.995 - x)).isTrue();
      assertThat(known.contains(x, 1.005 - x)).isFalse();
    }
  }

  @Test
  void aMissingCombinationIsAHoleAndALoneOneADot() {
    assertThat(
            Surface.of(grid(lines(4), lines(4), (x, y) -> x == 0.5 && y == 0.5 ? Double.NaN : 1))
                .known()
                .contains(0.52, 0.52))
        .isFalse();
    assertThat(
            Surface.of(grid(lines(4), lines(4), (x, y) -> x == 0.5 && y == 0.5 ? 1 : Double.NaN))
                .isolatedPoints())
        .containsExactly(new Surface.DataPoint(0.5, 0.5, 1));
  }

  @Property(tries = 20, seed = "9")
  void everyMeasuredPointLiesInItsOwnBandAndNothingOvershoots(@ForAll long seed) {
    Random random = new Random(seed);
    ValueGrid grid = grid(lines(6), lines(6), (x, y) -> random.nextInt(10) / 10.0 + 0.05);
    Mesh mesh = Surface.of(grid).mesh();
    Shape high = mesh.regionAbove(0.5).region();
    for (int column = 1; column < 6; column++) {
      for (int row = 1; row < 6; row++) {
        assertThat(high.contains(column / 6.0, row / 6.0)).isEqualTo(grid.get(column, row) > 0.5);
      }
    }
    assertThat(mesh.regionAbove(0.951).lines()).isEmpty();
    assertThat(mesh.regionAbove(0.049).lines()).isEmpty();
  }

  @Test
  void sampledPointsAreInterpolatedOnlyWithinTheirHull() {
    Surface surface =
        Surface.scattered(
            List.of(
                new Surface.DataPoint(0, 0, 0),
                new Surface.DataPoint(1, 0, 1),
                new Surface.DataPoint(0, 1, 0),
                new Surface.DataPoint(0.3, 0.3, 0.3)),
            Interval.UNIT,
            Interval.UNIT);
    assertThat(surface.known().contains(0.4, 0.5)).isTrue();
    assertThat(surface.known().contains(0.6, 0.5)).isFalse();
    assertThat(surface.mesh().regionAbove(0.5).lines())
        .singleElement()
        .satisfies(line -> assertThat(line).allMatch(point -> Math.abs(point.getX() - 0.5) < 1e-9));
  }
}
