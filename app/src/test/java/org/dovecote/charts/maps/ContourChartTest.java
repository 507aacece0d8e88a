package org.dovecote.charts.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovecote.charts.Charts;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.chartspec.AxisScales;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.InputException;
import org.dovecote.results.Results;
import org.dovecote.testing.RowsInMemory;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;

class ContourChartTest {
  private static final ChartSpec MAP =
      ChartSpec.of(ChartKind.CONTOUR).with(ChartOption.X, "a").with(ChartOption.Y, "b");
  private static final List<Double> TEN =
      IntStream.range(0, 10).mapToObj(value -> (double) value).toList();

  private static Results grid(List<Double> as, List<Double> bs, DoubleBinaryOperator result) {
    return RowsInMemory.of(
        as.stream()
            .flatMap(a -> bs.stream().map(b -> a + " " + b + " " + result.applyAsDouble(a, b)))
            .collect(Collectors.joining("\n", "a b y\n", "")));
  }

  private static XYPlot plot(Results results, ChartSpec spec) {
    return Charts.figure(results, spec).panels().get(0).plot().apply(FigureTheme.PRINT);
  }

  @Test
  void aCoarseGridShowsWhereItsRunsAre() {
    assertThat(Charts.figure(grid(TEN, List.of(0.0, 0.2, 0.8), Double::sum), MAP).caption())
        .contains("Dots mark");
    List<Double> many = IntStream.range(0, 81).mapToObj(value -> (double) value).toList();
    assertThat(Charts.figure(grid(many, List.of(0.0, 0.2, 0.8), Double::sum), MAP).caption())
        .contains("Dots mark");
    assertThat(Charts.figure(grid(TEN, TEN, Double::sum), MAP).caption())
        .doesNotContain("Dots mark");
  }

  @Test
  void valuesInPowersOfTenAreEvenlySpaced() {
    Results results = grid(List.of(0.001, 0.01, 0.1, 1.0, 10.0), TEN, Double::sum);
    assertThat(textAcrossTheMiddle(results, MAP)).contains("a = 0.1,");
    assertThat(textAcrossTheMiddle(results, MAP.with(ChartOption.AXES, AxisScales.LINEAR)))
        .doesNotContain("a = 0.1,");
  }

  private static String textAcrossTheMiddle(Results results, ChartSpec spec) {
    double middle = plot(results, spec).getDomainAxis().getRange().getCentralValue();
    return Charts.figure(results, spec)
        .panels()
        .get(0)
        .hitTester()
        .at(middle, 4)
        .orElseThrow()
        .text();
  }

  @Test
  void aResultThatNeverChangesSaysSo() {
    assertThat(Charts.figure(grid(TEN, TEN, (a, b) -> 0), MAP).caption())
        .contains("Every value is 0.");
  }

  @Test
  void aRegionFillsTheFrame() {
    XYPlot plot =
        plot(
            grid(TEN, TEN, Double::sum),
            MAP.with(ChartOption.POINTS, false).withText(ChartOption.REGION, "2..4; 5..20"));
    assertThat(plot.getDomainAxis().getRange()).isEqualTo(new Range(2, 4));
    assertThat(plot.getRangeAxis().getRange()).isEqualTo(new Range(5, 9));
  }

  @Test
  void aRegionOffTheMapIsRefused() {
    assertThatThrownBy(
            () ->
                plot(grid(TEN, TEN, Double::sum), MAP.withText(ChartOption.REGION, "20..40; 5..6")))
        .isInstanceOf(InputException.class);
  }

  @Test
  void enlargingDoesNotMoveTheContours() {
    Results results = grid(TEN, TEN, (a, b) -> Math.tanh(2 * (a - 3.6)));
    ChartSpec whole = MAP.with(ChartOption.POINTS, false).withText(ChartOption.CONTOURS, "-0.8");
    assertThat(firstChange(plot(results, whole.withText(ChartOption.REGION, "3..4; 2..6"))))
        .isCloseTo(firstChange(plot(results, whole)), within(0.01));
  }

  /** Where the upper band begins, a quarter of the way up, in the map's units. */
  private static double firstChange(XYPlot plot) {
    BufferedImage image = new BufferedImage(4000, 100, BufferedImage.TYPE_INT_RGB);
    plot.getAnnotations()
        .get(0)
        .draw(
            image.createGraphics(),
            plot,
            new Rectangle2D.Double(0, 0, 4000, 100),
            plot.getDomainAxis(),
            plot.getRangeAxis(),
            0,
            null);
    int pixel =
        IntStream.range(5, 4000)
            .filter(x -> image.getRGB(x, 75) == image.getRGB(3990, 75))
            .findFirst()
            .orElseThrow();
    Range range = plot.getDomainAxis().getRange();
    return range.getLowerBound() + range.getLength() * pixel / 4000;
  }
}
