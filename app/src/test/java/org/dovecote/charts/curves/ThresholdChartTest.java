package org.dovecote.charts.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dovecote.charts.Csv;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.study.Study;
import org.dovecote.testing.KnownModel;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThresholdChartTest {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void install() throws IOException {
    shell = KnownModel.install(folder);
  }

  private void run(String measure, String options) {
    shell.ok("run --model known --force --out @s.dovecote --measures " + measure + " " + options);
  }

  private Csv table(String options) {
    return Csv.of(shell, "chart @s.dovecote --kind threshold " + options);
  }

  private String sentence(String options) {
    Shell.Result result =
        shell.run("chart @s.dovecote --kind threshold --force --out @c.svg " + options);
    assertThat(result.status()).as(result.err()).isZero();
    return result.out() + result.err();
  }

  @Test
  void oneSettingGivesASentenceAndSharpeningNarrowsItsInterval() {
    run("slope", "--set a=0:0.2:1 --set b=0.5 --repetitions 40");
    Csv coarse = table("");
    shell.ok("resume @s.dovecote --sharpen slope:3");
    Csv fine = table("");
    assertThat(0.4).isBetween(fine.number("threshold_low"), fine.number("threshold_high"));
    assertThat(fine.number("threshold_high") - fine.number("threshold_low"))
        .isLessThan((coarse.number("threshold_high") - coarse.number("threshold_low")) * 0.6);
    assertThat(sentence("--option level=0.8"))
        .containsPattern("rises through 0.8 at a = 0.4\\d+ \\(95% interval 0.4\\d* to 0.\\d+\\)");
    assertThat(Csv.of(shell, "export @s.dovecote --table summary").texts("a"))
        .contains("0.425")
        .doesNotContain("0.925");
  }

  @Test
  void aBoundaryJudgesEachValueAlone() {
    run("slope", "--set a=0:0.05:1 --set b=0:0.25:1 --repetitions 20");
    Csv boundary = table("--x a --y b");
    assertThat(boundary.texts("b")).containsExactly("0", "0.25", "0.5", "0.75", "1");
    assertThat(boundary.numbers("threshold"))
        .containsExactly(new double[] {0.3, 0.325, 0.4, 0.525, 0.7}, within(0.04));
    Csv alone = table("--x a --curves none --panels none --hold b=0.75");
    for (String column : List.of("threshold", "threshold_low", "threshold_high")) {
      assertThat(boundary.where("b", "0.75").number(column)).isEqualTo(alone.number(column));
    }
  }

  @Test
  void noCrossingIsSaidPlainly() {
    run("narrow", "--set a=0:0.1:1");
    assertThat(sentence(""))
        .contains("shows no crossing of 0.5 for a from 0 to 1: its means stay below");
    assertThat(table("").texts("threshold")).containsExactly("");
  }

  @Test
  void soAreSeveral() {
    run("ridge", "--set a=0:0.025:1 --repetitions 3");
    assertThat(sentence("")).contains("crosses 0.5 twice: it rises", "and falls");
    assertThat(table("").texts("direction_2")).containsExactly("falls");
    assertThat(0.46)
        .isBetween(table("").number("threshold_2_low"), table("").number("threshold_2_high"));
  }

  @Test
  void twoValuesAreRefused() {
    run("slope", "--set a=0,1");
    shell.refused("chart @s.dovecote --kind threshold --out -", "at least three values");
  }

  @Test
  void aBoundarySaysOnWhichSideItStaysAndAHoldAsksForOneThreshold() {
    run("slope", "--set a=0:0.05:0.45 --set b=0:0.1:1 --repetitions 40");
    assertThat(sentence("--x a --y b"))
        .containsPattern("The means stay below 0.5 for b from 0.[78] to 1");
    Study.open(folder.resolve("s.dovecote"))
        .metadata()
        .saveCharts(
            List.of(
                ChartSpec.of(ChartKind.THRESHOLD)
                    .with(ChartOption.X, "a")
                    .with(ChartOption.Y, "b")));
    assertThat(sentence("--hold b=0")).contains("rises through 0.5 at a = 0.");
  }
}
