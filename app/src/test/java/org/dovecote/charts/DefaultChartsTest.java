package org.dovecote.charts;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.study.Study;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultChartsTest {
  @TempDir Path folder;

  private Study imported(String table, String settings) throws IOException {
    Files.writeString(folder.resolve("r.csv"), table);
    new Shell(folder).ok("import @r.csv --settings " + settings + " --out @r.dovecote");
    return Study.open(folder.resolve("r.dovecote"));
  }

  @Test
  void pointsThatFormNoCellDoNotOpenAsAMap() throws IOException {
    assertThat(
            DefaultCharts.of(imported("a,b,y\n1,1,3\n2,2,4\n3,3,1\n4,4,7\n", "a,b")).get(0).kind())
        .isEqualTo(ChartKind.LINE);
  }

  @Test
  void aMeasureThatNeverChangesGivesWay() throws IOException {
    ChartSpec first =
        DefaultCharts.of(
                imported(
                    rows("a,b,still,y", 9, row -> row % 3 + "," + row / 3 + ",0," + row), "a,b"))
            .get(0);
    assertThat(first.kind()).isEqualTo(ChartKind.CONTOUR);
    assertThat(first.get(ChartOption.MEASURE)).contains("y");
  }

  private static String rows(String header, int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(joining("\n", header + "\n", "\n"));
  }

  private Figure first(String table, String settings) throws IOException {
    Study study = imported(table, settings);
    return Charts.figure(study, DefaultCharts.of(study).get(0));
  }

  @ParameterizedTest
  @CsvSource({"true, false", "10, 20"})
  void aSettingWithTwoValuesGetsCurves(String one, String other) throws IOException {
    Figure figure =
        first(
            rows(
                "fence,food,y",
                40,
                row -> (row % 2 == 0 ? one : other) + "," + row / 4 + "," + row),
            "fence,food");
    assertThat(figure.legend().apply(FigureTheme.PRINT)).hasSize(2);
    assertThat(figure.caption()).contains("with its 95% interval");
  }

  @Test
  void settingsVariedOneAtATimeGetAPanelEach() throws IOException {
    Figure figure =
        first("a,b,c,y\n5,5,5,1\n1,5,5,2\n9,5,5,3\n5,1,5,4\n5,9,5,5\n5,5,1,6\n5,5,9,7\n", "a,b,c");
    assertThat(figure.panels()).hasSize(3);
    assertThat(figure.caption()).contains("at their base, a = 5, b = 5, c = 5");
  }

  @Test
  void anIncompleteGridShowsAllItsPoints() throws IOException {
    Figure figure =
        first(
            rows(
                "a,b,c,d,y",
                20,
                row -> row % 4 + "," + row % 5 + "," + row % 3 + "," + row % 2 + "," + row),
            "a,b,c,d");
    assertThat(RandomStudy.rows(figure.numbers())).hasSize(20);
  }

  @Test
  void decadesWithAZeroAreLogarithmic() throws IOException {
    assertThat(first("m,y\n0,1\n0.0001,2\n0.001,3\n0.01,4\n0.1,5\n", "m").caption())
        .contains("logarithmic, with 0 set apart");
  }

  @Test
  void twoOutcomesOpenAsTheRunsThemselves() throws IOException {
    assertThat(
            DefaultCharts.of(
                    imported(rows("food,y", 60, row -> row % 3 + "," + row % 2 * 100), "food"))
                .get(0)
                .kind())
        .isEqualTo(ChartKind.SPREAD);
  }

  @Test
  void bigNumbersHaveShortLabels() throws IOException {
    imported(
        rows("a,b,y", 9, row -> row % 3 + "," + row / 3 + "," + (row + 1) * 1_000_000_000_000L),
        "a,b");
    new Shell(folder).ok("chart @r.dovecote --out @c.svg");
    assertThat(folder.resolve("c.svg"))
        .content()
        .contains(">4e12<")
        .doesNotContainPattern(">[0-9,]{9,}<");
  }

  @Test
  void aClockGivesWay() throws IOException {
    assertThat(first("a,machine_time,frogs\n1,0.31,3\n2,0.35,4\n3,0.29,6\n", "a").title())
        .isEqualTo("frogs");
  }
}
