package org.dovecote.charts.maps;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dovecote.charts.Charts;
import org.dovecote.charts.Csv;
import org.dovecote.charts.RandomStudy;
import org.dovecote.charts.figure.Figure;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.comparison.Comparison;
import org.dovecote.input.InputException;
import org.dovecote.results.Results;
import org.dovecote.study.Study;
import org.dovecote.testing.RowsInMemory;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DifferenceChartTest {
  private static final Results ROWS =
      RowsInMemory.of(
          """
          a b q y
          0 0 0 1
          0 0 0 2
          0 0 0 3
          0 0 1 4
          0 0 1 6
          0 0 1 8
          0 1 0 5
          0 1 1 3
          1 0 0 1
          1 0 0 1
          1 0 1 9
          1 0 1 9
          1 1 0 7
          """);

  private static Figure figure(String between) {
    return Charts.figure(
        ROWS,
        ChartSpec.of(ChartKind.DIFFERENCE)
            .with(ChartOption.X, "a")
            .with(ChartOption.Y, "b")
            .withText(ChartOption.BETWEEN, between));
  }

  private static List<String> column(Figure figure, String name) {
    return RandomStudy.rows(figure.numbers()).stream().map(row -> row.get(name)).toList();
  }

  @Test
  void itIsTheSecondLessTheFirstWhereBothWereRun() {
    assertThat(column(figure("q=0,1"), "y_difference")).containsExactly("4", "-2", "8");
    assertThat(column(figure("q=1,0"), "y_difference")).containsExactly("-4", "2", "-8");
    assertThat(figure("q=1,0").title()).isEqualTo("y: q = 0 minus q = 1");
  }

  @Test
  void theIntervalIsWelchs() {
    // Variances 1 and 4 of three runs each: a standard error of 1.29099 and 50/17 degrees of
    // freedom, for which t is 3.21876.
    List<String> intervals = column(figure("q=0,1"), "y_ci95");
    assertThat(Double.parseDouble(intervals.get(0))).isCloseTo(4.1554, within(1e-3));
    assertThat(intervals.subList(1, 3)).containsExactly("", "0");
    assertThat(figure("q=0,1").caption()).contains("chance could explain", "only one run");
  }

  @Test
  void aValueThatWasNotRunIsRefused() {
    assertThatThrownBy(() -> figure("q=0,0.5"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("0.5");
    assertThatThrownBy(() -> figure("q=0")).hasMessageContaining("such as q=0,0.5");
  }

  @Test
  void aStudyIsComparedWithImportedResults(@TempDir Path folder) throws IOException {
    Shell shell = new Shell(folder);
    shell.ok(
        "run --set T=1.2,1.8 --set S=0.1,0.5 --set agents=40 --set max_steps=20 --repetitions 2"
            + " --out @ours.dovecote");
    Files.writeString(
        folder.resolve("theirs.csv"),
        "T,S,cooperation\n1.2,0.1,1\n1.2,0.5,1\n1.8,0.1,1\n1.8,0.5,1\n");
    shell.ok("import @theirs.csv --settings T,S --out @theirs.dovecote");
    double[] ours =
        Csv.of(shell, "chart @ours.dovecote --kind contour").numbers("cooperation_mean");

    String both = "chart @ours.dovecote --with @theirs.dovecote";
    assertThat(Csv.of(shell, both + " --kind difference").numbers("cooperation_difference"))
        .containsExactly(Arrays.stream(ours).map(mean -> 1 - mean).toArray(), within(1e-9));
    assertThat(
            Csv.of(shell, both + " --kind contour")
                .where("study", "ours")
                .numbers("cooperation_mean"))
        .containsExactly(ours);
    assertThat(shell.run(both + " --out -").err())
        .contains("The designs differ in", "imported results");
  }

  @Test
  void theCaptionCountsOnlyRunsWithACounterpart(@TempDir Path folder) {
    Shell shell = new Shell(folder);
    String run = "run --set S=0.1,0.5 --set agents=40 --set max_steps=1 --repetitions 2";
    shell.ok(run + " --set T=1.2,1.8 --set q=0.5 --out @a.dovecote");
    shell.ok(run + " --set T=1.2,1.5,1.8 --set q=0,0.5 --seed 2 --out @b.dovecote");
    Results both =
        new Comparison(
            "a",
            Study.open(folder.resolve("a.dovecote")),
            "b",
            Study.open(folder.resolve("b.dovecote")));
    Figure figure = Charts.figure(both, ChartSpec.of(ChartKind.DIFFERENCE));
    assertThat(figure.caption()).contains("All 16 runs");
    assertThat(figure.panels()).hasSize(1);
  }

  @Test
  void aMeasureThatOneSideLacksIsNotCalledALackOfCommonCombinations(@TempDir Path own)
      throws IOException {
    Files.writeString(
        own.resolve("r.csv"),
        "a,b,side,y\n"
            + Stream.of("0,0", "0,1", "1,0", "1,1")
                .map(at -> at + ",1,0.5\n" + at + ",2,\n")
                .collect(joining()));
    Shell imports = new Shell(own);
    imports.ok("import @r.csv --settings a,b,side --out @s.dovecote");
    imports.refused(
        "chart @s.dovecote --kind difference --x a --y b --out -", "y has no value for side = 2");
  }
}
