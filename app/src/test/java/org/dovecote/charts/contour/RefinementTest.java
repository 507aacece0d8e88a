package org.dovecote.charts.contour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RefinementTest {
  @Test
  void measuredValuesStayAndTheRestLieBetweenTheirNeighbours() {
    double[] lines = {0, 1, 2, 3, 4};
    ValueGrid measured = new ValueGrid(lines, lines);
    for (int row = 0; row <= 4; row += 4) {
      for (int column = 0; column <= 4; column += 4) {
        measured.set(column, row, column);
      }
    }
    measured.set(2, 0, 4);
    Refinement refinement = new Refinement(measured, line -> line % 4 == 0, line -> line % 4 == 0);

    assertThat(refinement.grids()).map(ValueGrid::size).containsExactly(4, 9, 25);
    ValueGrid filled = refinement.filled(refinement.grids().get(0));
    assertThat(IntStream.range(0, 5).mapToObj(column -> filled.get(column, 0)))
        .containsExactly(0.0, 2.0, 4.0, 4.0, 4.0);
    assertThat(IntStream.range(0, 5).mapToObj(column -> filled.get(column, 4)))
        .containsExactly(0.0, 1.0, 2.0, 3.0, 4.0);
    assertThat(filled.get(2, 2)).isStrictlyBetween(2.0, 4.0);
  }
}
