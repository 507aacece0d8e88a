package org.dovecote.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.dovecote.charts.figure.ColourScale;
import org.dovecote.charts.figure.FigureFormat;
import org.dovecote.charts.figure.PageSize;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.results.Results;
import org.dovecote.testing.RowsInMemory;
import org.junit.jupiter.api.Test;

class PrintOptionsTest {
  private static final Results ROWS =
      RowsInMemory.of(
          """
          x kind y
          1 0    1
          2 0    5
          3 0    9
          1 1    2
          2 1    4
          3 1    7
          """);
  private static final ChartSpec LINES =
      ChartSpec.of(ChartKind.LINE).with(ChartOption.TITLE, "Heading");
  private static final ChartSpec MAP = ChartSpec.of(ChartKind.CONTOUR);

  private static String svg(ChartSpec spec) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FigureFormat.SVG.write(Charts.figure(ROWS, spec), new PageSize(170, 0, 300, 1), out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void theTitleAndCaptionCanBeRewordedOrLeftOut() throws IOException {
    assertThat(svg(LINES)).contains("Heading", "Mean of");
    assertThat(svg(LINES.with(ChartOption.CAPTION, "My own words")))
        .contains("My own words")
        .doesNotContain("Mean of");
    assertThat(svg(LINES.with(ChartOption.SHOW_TITLE, false).with(ChartOption.SHOW_CAPTION, false)))
        .doesNotContain(">Heading<", ">Mean of");
  }

  @Test
  void panelsGetLettersAndCurvesNames() throws IOException {
    assertThat(svg(LINES.with(ChartOption.PANELS, "kind").with(ChartOption.LETTERS, true)))
        .contains("(a) kind = 0", "(b) kind = 1");
    assertThat(svg(LINES.with(ChartOption.CURVE_NAMES, "Fixed; Rewired")))
        .contains(">Fixed<", ">Rewired<")
        .doesNotContain("kind = 0");
    assertThatThrownBy(() -> svg(LINES.with(ChartOption.CURVE_NAMES, "Fixed")))
        .hasMessageContaining("2 curves and 1 name;");
  }

  @Test
  void aMapHasTheContoursAskedFor() throws IOException {
    assertThat(svg(MAP)).doesNotContain(">3.25<");
    assertThat(svg(MAP.withText(ChartOption.CONTOURS, "3.25, 6.75"))).contains(">3.25<", ">6.75<");
  }

  @Test
  void theColoursCanBeReversed() {
    ColourScale plain = Charts.figure(ROWS, MAP).scale();
    ColourScale reversed = Charts.figure(ROWS, MAP.with(ChartOption.REVERSE, true)).scale();
    assertThat(reversed.band(0))
        .isEqualTo(plain.band(plain.bands() - 1))
        .isNotEqualTo(plain.band(0));
  }
}
