package org.dovecote.charts.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.dovecote.charts.Charts;
import org.dovecote.charts.Csv;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.study.Study;
import org.dovecote.testing.KnownModel;
import org.dovecote.testing.Shell;
import org.jfree.chart.LegendItem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class FittedMapTest {
  public static final String SLOPE =
      "--set a=0:0.1:1 --set b=0:0.1:1 --repetitions 5 --sharpen slope:2";
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void install() throws IOException {
    shell = KnownModel.install(folder);
  }

  private Csv fitted(String measure, String options) {
    shell.ok("run --model known --force --out @s.dovecote --measures " + measure + " " + options);
    return Csv.of(shell, "chart @s.dovecote --kind contour --option style=fitted");
  }

  private Figure first() {
    Study study = Study.open(folder.resolve("s.dovecote"));
    return Charts.figure(study, Charts.of(study, study.metadata().charts()).get(0));
  }

  /** The root mean square, over the points whose truth lies between 0.05 and 0.95. */
  public static double frontierError(
      Csv map, String column, ToDoubleFunction<NamedCsvRecord> truth) {
    return Math.sqrt(
        map.rows().stream()
            .filter(row -> Math.abs(truth.applyAsDouble(row) - 0.5) < 0.45)
            .mapToDouble(
                row ->
                    Math.pow(
                        Double.parseDouble(row.getField(column)) - truth.applyAsDouble(row), 2))
            .average()
            .orElseThrow());
  }

  public static double slope(NamedCsvRecord row) {
    return KnownModel.slope(
        Double.parseDouble(row.getField("a")), Double.parseDouble(row.getField("b")));
  }

  @Test
  void aNoisyFrontierOpensFittedWithAThirdOfTheErrorAndKeepsItsMeans() throws IOException {
    Csv map = fitted("slope", SLOPE);
    assertThat(frontierError(map, "slope_fitted", FittedMapTest::slope))
        .isLessThan(frontierError(map, "slope_mean", FittedMapTest::slope) / 3);
    assertThat(Arrays.stream(map.numbers("slope_fitted")))
        .allMatch(share -> share >= 0 && share <= 1);
    Csv means = Csv.of(shell, "chart @s.dovecote --option style=bands");
    assertThat(String.join(",", map.rows().get(0).getHeader()))
        .isEqualTo(String.join(",", means.rows().get(0).getHeader()) + ",slope_fitted");
    assertThat(map.texts("slope_mean")).isEqualTo(means.texts("slope_mean"));
    assertThat(first().caption())
        .contains("The shading is a fit: local logistic regression", "the runs split");
    shell.ok("report @s.dovecote --out @r.html");
    assertThat(folder.resolve("r.html")).content().contains("(Fan et al. 1995)");
  }

  @Test
  void aChartThatWasSavedWithNoStyleStillShowsTheMeans() throws IOException {
    Files.writeString(
        folder.resolve("d.yaml"), "format: 1\nmodel: known\ncharts: [{kind: contour}]\n");
    fitted("slope", "@d.yaml " + SLOPE);
    assertThat(first().caption()).doesNotContain("fit");
  }

  @Test
  void noiseFitsFlat() {
    assertThat(
            fitted("flat", "--set a=0:0.2:1 --set b=0:0.2:1").texts("flat_fitted").stream()
                .distinct())
        .hasSize(1);
    assertThat(first().caption()).contains("No variation stands out from chance");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1",
        "3",
        "1 --sharpen ridge:1",
        "1 --sharpen ridge:2",
        "1 --sharpen ridge:3",
        "2 --sharpen ridge:3"
      })
  void anExactStepStaysSharp(String repetitions) {
    Csv map = fitted("ridge", "--set a=0:0.05:1 --set b=0:0.05:1 --repetitions " + repetitions);
    assertThat(map.numbers("ridge_fitted"))
        .containsExactly(map.numbers("ridge_mean"), within(0.05));
  }

  @Test
  void aSampleOfSingleRunsIsFitted() {
    Csv map = fitted("slope", "--set a=0..1 --set b=0..1 --sample sobol:1024 --repetitions 1");
    assertThat(frontierError(map, "slope_fitted", FittedMapTest::slope))
        .isLessThan(frontierError(map, "slope_mean", FittedMapTest::slope) / 3);
  }

  @Test
  void soIsAnImportedMeasureThatIsNoShare() throws IOException {
    fitted("noisy", "--set a=0:1:10 --set b=0:1:10 --repetitions 3");
    Files.writeString(folder.resolve("r.csv"), shell.ok("export @s.dovecote --out -"));
    shell.ok("import @r.csv --settings a,b --out @r.dovecote");
    Csv map = Csv.of(shell, "chart @r.dovecote --measure noisy");
    assertThat(map.numbers("noisy_fitted"))
        .as("within less than a mean's standard error of 0.58")
        .containsExactly(map.numbers("a"), within(0.5));
  }

  @Test
  void aLineIsDrawnOverTheShadingWithItsBand() {
    fitted("slope", SLOPE);
    Figure map =
        Charts.figure(
            Study.open(folder.resolve("s.dovecote")),
            Charts.fresh(ChartKind.CONTOUR).withText(ChartOption.LINES, "0.5"));
    assertThat(map.legend().apply(FigureTheme.PRINT))
        .map(LegendItem::getLabel)
        .containsExactly("slope = 0.5", "95% band");
    assertThat(map.scale().data()).isEqualTo(first().scale().data());
  }

  @Test
  void whatCannotBeFittedIsRefused() {
    fitted("noisy", "--set a=0,1 --set b=0,1");
    shell.refused(
        "chart @s.dovecote --kind contour --option style=fitted --option statistic=sd --out -",
        "Only a mean or a share of runs can be fitted");
  }
}
