package org.dovecote.charts.curves;

import static org.assertj.core.api.Assertions.assertThat;

import org.dovecote.charts.Charts;
import org.dovecote.charts.RandomStudy;
import org.dovecote.charts.figure.Figure;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.results.Results;
import org.dovecote.testing.RowsInMemory;
import org.junit.jupiter.api.Test;

class LineChartTest {
  private static final Results ROWS =
      RowsInMemory.of(
          """
          x kind y
          1 0    1
          1 0    3
          2 0    5
          3 0    9
          1 1    2
          2 1    4
          2 1    8
          3 1    7
          """);

  @Test
  void eachCurveHasItsOwnMeans() {
    Figure figure = Charts.figure(ROWS, ChartSpec.of(ChartKind.LINE));
    assertThat(RandomStudy.rows(figure.numbers()))
        .map(row -> row.get("kind") + " " + row.get("x") + " " + row.get("y_mean"))
        .containsExactly("0 1 2", "0 2 5", "0 3 9", "1 1 2", "1 2 6", "1 3 7");
    assertThat(figure.caption()).startsWith("Mean of 1 to 2 runs at each point");
  }

  @Test
  void aHeldSettingGetsNoCurves() {
    Figure figure = Charts.figure(ROWS, ChartSpec.of(ChartKind.LINE).holding("kind", "1"));
    assertThat(RandomStudy.rows(figure.numbers()))
        .map(row -> row.get("y_mean"))
        .containsExactly("2", "6", "7");
    assertThat(figure.caption()).contains("kind = 1");
  }
}
