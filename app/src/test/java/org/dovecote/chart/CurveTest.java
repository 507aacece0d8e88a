package org.dovecote.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CurveTest {
  @Test
  void aBandBreaksWhereAPointHasNoInterval() {
    List<Curve.Knot> knots =
        List.of(
            new Curve.Knot(0, 1, 0.5),
            new Curve.Knot(1, 1, 0),
            new Curve.Knot(2, 1),
            new Curve.Knot(3, 1, 0.2));
    assertThat(new Curve("", knots, Curve.Look.MARKED, 0, 1).intervals())
        .containsExactly(knots.subList(0, 2), knots.subList(3, 4));
  }
}
