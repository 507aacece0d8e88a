package org.dovecote.charts.curves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CurveTest {
  @Test
  void aBandBreaksWhereAPointHasNoInterval() {
    List<Curve.Vertex> vertices =
        List.of(
            new Curve.Vertex(0, 1, 1 - 0.5, 1 + 0.5),
            new Curve.Vertex(1, 1, 1 - 0, 1 + 0),
            new Curve.Vertex(2, 1),
            new Curve.Vertex(3, 1, 1 - 0.2, 1 + 0.2));
    assertThat(new Curve("", vertices, Curve.Style.MARKED, 0, 1).intervals())
        .containsExactly(vertices.subList(0, 2), vertices.subList(3, 4));
  }
}
