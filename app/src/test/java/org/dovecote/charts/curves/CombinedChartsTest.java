package org.dovecote.charts.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.dovecote.charts.Charts;
import org.dovecote.charts.Csv;
import org.dovecote.charts.figure.Figure;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.study.Study;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Charts that take in more than one combination, or one measure, at a point. */
class CombinedChartsTest {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void run() {
    shell = new Shell(folder);
    shell.ok(
        "run " + Shell.SMALL + " --measures cooperation,steps --record-every 1 --out @s.dovecote");
  }

  private Figure figure(ChartSpec spec) {
    return Charts.figure(Study.open(folder.resolve("s.dovecote")), spec);
  }

  @Test
  void anAverageIsOfAllTheRunsAndIsSaidInTheCaption() {
    Csv point =
        Csv.of(shell, "chart @s.dovecote --kind contour --x T --y S --option average=q")
            .where("T", "1.5")
            .where("S", "0");
    assertThat(point.number("runs")).isEqualTo(6);
    assertThat(point.number("cooperation_mean"))
        .isCloseTo(
            Arrays.stream(
                    Csv.of(shell, "export @s.dovecote")
                        .where("T", "1.5")
                        .where("S", "0")
                        .numbers("cooperation"))
                .average()
                .orElseThrow(),
            within(1e-12));
    assertThat(figure(ChartSpec.of(ChartKind.CONTOUR).withText(ChartOption.AVERAGE, "q")).caption())
        .contains("averaged over the 2 values of q", "q is the rewiring rate");
    assertThat(figure(ChartSpec.of(ChartKind.CONTOUR)).caption()).doesNotContain("averaged");
  }

  @Test
  void eachOfSeveralMeasuresHasTheNumbersOfItsOwnChart() {
    String line = "chart @s.dovecote --kind line --x T --curves q --panels S ";
    assertThat(
            Csv.of(shell, line + "--option also=steps")
                .where("measure", "steps")
                .texts("value_mean"))
        .isEqualTo(Csv.of(shell, line + "--measure steps").texts("steps_mean"));
  }

  @Test
  void aMapOverTimeShowsTheMeanOfTheRecords() {
    Csv cells =
        Csv.of(
            shell, "chart @s.dovecote --kind time_map --y T --panels none --hold S=0 --hold q=0.2");
    double[] runs =
        Csv.of(shell, "export @s.dovecote --table series")
            .where("T", "1.5")
            .where("S", "0")
            .where("q", "0.2")
            .valuesAt("step", 5, "cooperation");
    assertThat(cells.where("T", "1.5").where("step", "5").number("cooperation"))
        .isCloseTo(Arrays.stream(runs).average().orElseThrow(), within(1e-9));
  }

  @Test
  void aPanelsHeadingDefinesItsSymbol() {
    assertThat(figure(ChartSpec.of(ChartKind.CONTOUR)).panels())
        .map(Figure.Panel::title)
        .containsExactly("Rewiring rate q = 0.2", "Rewiring rate q = 0.8");
  }

  @Test
  void aPointThatLacksSomeOfTheAveragedValuesIsLeftOut() {
    shell.ok("run " + Shell.SMALL + " --where 'T + q < 2.5' --force --out @s.dovecote");
    assertThat(
            Csv.of(shell, "chart @s.dovecote --kind contour --x T --y S --option average=q")
                .texts("T"))
        .containsOnly("1", "1.5");
    assertThat(figure(ChartSpec.of(ChartKind.CONTOUR).withText(ChartOption.AVERAGE, "q")).caption())
        .contains("not all of the averaged values were run");
  }
}
