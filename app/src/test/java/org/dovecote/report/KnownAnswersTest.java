package org.dovecote.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.dovecote.charts.Charts;
import org.dovecote.charts.Csv;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.Statistic;
import org.dovecote.study.Study;
import org.dovecote.testing.KnownModel;
import org.dovecote.testing.ReportText;
import org.dovecote.testing.Shell;
import org.jfree.chart.LegendItem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a user gets from a model whose true values are known. {@link MeasuredCoverage} takes more
 * seeds.
 */
@Tag("slow")
class KnownAnswersTest {
  private static final String UNIT = "--set a=0:0.2:1 --set b=0:0.2:1 ";
  private static final String SPANS = "--set a=0..1 --set b=0..1 --set c=0..1 ";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void install() throws IOException {
    shell = KnownModel.install(folder);
  }

  private Csv run(String measure, String options) {
    shell.ok("run --model known --force --out @s.dovecote --measures " + measure + " " + options);
    return Csv.of(shell, "export @s.dovecote --table summary");
  }

  private Figure figure(ChartSpec spec) {
    return Charts.figure(Study.open(folder.resolve("s.dovecote")), spec);
  }

  private String report() throws IOException {
    shell.ok("report @s.dovecote --force --out @r.html");
    return StringEscapeUtils.unescapeHtml4(Files.readString(folder.resolve("r.html")))
        .replaceAll("\\S{200,}+", "");
  }

  @Test
  void theSummaryGainsItsColumnsAfterTheReleasedOnesAndEveryChartUsesThem() {
    Csv summary = run("coin,narrow", "--set p=0.05 --set e=1:1:300");
    assertThat(String.join(",", summary.rows().get(0).getHeader()))
        .endsWith(
            "runs,coin_mean,coin_sd,coin_ci95,narrow_mean,narrow_sd,narrow_ci95,coin_n,coin_low,coin_high,narrow_n,narrow_low,narrow_high,runs_at_step_limit");
    assertThat(
            summary
                .whereNumber("coin_low", low -> low <= 0.05)
                .whereNumber("coin_high", high -> high >= 0.05)
                .rows())
        .hasSizeGreaterThanOrEqualTo(270);
    assertThat(Csv.of(shell, "chart @s.dovecote --kind line").texts("coin_high"))
        .isEqualTo(summary.texts("coin_high"));
  }

  @Test
  void runsThatSplitAreSaidToInTheCaptionTheLegendTheReadoutAndTheReport() throws IOException {
    long high =
        Math.round(
            20
                * run("coin", "--set p=0,0.8 --repetitions 20")
                    .where("p", "0.8")
                    .number("coin_mean"));
    String counts = high + " at 1 and " + (20 - high) + " at 0";
    Figure line = figure(ChartSpec.of(ChartKind.LINE));
    assertThat(line.caption()).contains("At one point the runs split, with " + counts);
    assertThat(line.legend().apply(FigureTheme.PRINT))
        .map(LegendItem::getLabel)
        .containsExactly("Runs split between two outcomes");
    assertThat(line.panels().get(0).hitTester().at(0.8, 0.8).orElseThrow().text())
        .contains("(95% interval 0.", "20 runs: " + counts);
    assertThat(line.panels().get(0).hitTester().at(0, 0).orElseThrow().text())
        .contains("0.00 (95% interval 0.00 to 0.16), 20 runs, all alike");
    assertThat(report()).contains(counts + "</td>").doesNotContain("±");
  }

  @Test
  void aMeanSaysHowManyRunsItRestsOn() throws IOException {
    Csv summary = run("gappy", "--set e=1,2,3 --repetitions 20");
    long numbers =
        Csv.of(shell, "export @s.dovecote")
            .whereText("gappy", text -> !text.isEmpty())
            .rows()
            .size();
    assertThat(Arrays.stream(summary.numbers("gappy_n")).sum()).isEqualTo((double) numbers);
    String warning = (60 - numbers) + " of 60 runs gave no number for “gappy”";
    assertThat(figure(ChartSpec.of(ChartKind.LINE)).caption()).contains(warning);
    assertThat(ReportText.methods(shell, "s.dovecote")).contains(warning);
    assertThat(report()).contains(", from " + summary.texts("gappy_n").get(0) + " runs</td>");
  }

  @Test
  void aChartMarksWhereRunsReachedTheStepLimitOrGaveNoNumber() {
    run("gappy", "--set e=1:1:30 --repetitions 1");
    assertThat(figure(ChartSpec.of(ChartKind.LINE)).legend().apply(FigureTheme.PRINT))
        .map(LegendItem::getLabel)
        .containsExactly("Runs failed or gave no number");
    shell.ok(
        "run --set initial_cooperation=0.5,1 --set T=1.2,1.4 --set agents=100 --set max_steps=2"
            + " --repetitions 3 --force --out @s.dovecote");
    assertThat(Csv.of(shell, "export @s.dovecote --table summary").texts("runs_at_step_limit"))
        .containsExactly("3", "3", "0", "0");
    ChartSpec map = ChartSpec.of(ChartKind.CONTOUR);
    assertThat(figure(map).legend().apply(FigureTheme.PRINT))
        .map(LegendItem::getLabel)
        .containsExactly("Runs reached the step limit");
    assertThat(figure(map.with(ChartOption.MARKS, false)).legend().apply(FigureTheme.PRINT))
        .isEmpty();
  }

  @Test
  void linesMapsAndTheSpreadShowOtherStatisticsOfTheSameRuns() {
    run("noisy", "--set a=0,5 --set b=0,1 --repetitions 9");
    double[] runs =
        Arrays.stream(
                Csv.of(shell, "export @s.dovecote")
                    .where("a", "5")
                    .where("b", "1")
                    .numbers("noisy"))
            .sorted()
            .toArray();
    Function<String, Csv> point =
        options -> Csv.of(shell, "chart @s.dovecote " + options).where("a", "5").where("b", "1");
    Csv median = point.apply("--kind line --option statistic=median");
    assertThat(
            Stream.of("", "_low", "_high")
                .mapToDouble(end -> median.number("noisy_median" + end))
                .toArray())
        .containsExactly(new double[] {runs[4], runs[1], runs[7]}, within(1e-12));
    assertThat(
            point
                .apply("--kind contour --option statistic=above --option level=5")
                .number("noisy_above"))
        .isCloseTo(Arrays.stream(runs).filter(run -> run > 5).count() / 9.0, within(1e-12));
    Figure sd = figure(ChartSpec.of(ChartKind.CONTOUR).with(ChartOption.STATISTIC, Statistic.SD));
    assertThat(sd.title()).isEqualTo("Standard deviation of noisy");
    assertThat(sd.scale().data().high())
        .isEqualTo(
            Arrays.stream(Csv.of(shell, "export @s.dovecote --table summary").numbers("noisy_sd"))
                .max()
                .orElseThrow());
    Csv spread = point.apply("--kind spread");
    assertThat(spread.numbers("noisy")).containsExactlyInAnyOrder(runs);
    assertThat(
            Stream.of("q1", "median", "q3")
                .mapToDouble(part -> spread.numbers("noisy_" + part)[0])
                .toArray())
        .containsExactly(new double[] {runs[2], runs[4], runs[6]}, within(1e-12));
    run("coin", "--set p=0.8 --repetitions 20");
    assertThat(Csv.of(shell, "chart @s.dovecote").texts("coin"))
        .as("the first chart of one combination")
        .hasSize(20);
  }

  /** Of 100 combinations; the rule gives about 97%, so 90 allows for sampling error. */
  @ParameterizedTest
  @CsvSource({"nearcoin, 0.05, 0.116", "jitter, 10, 10.5"})
  void repeatingUntilPreciseIsNotFooledByRunsNearAnEnd(String measure, double within, double truth)
      throws IOException {
    Csv summary =
        run(
            measure,
            "--set p=0.1 --set e=1:1:100 --repetitions 400 --until-precise "
                + measure
                + ":"
                + within);
    assertThat(
            summary.whereNumber(measure + "_mean", mean -> Math.abs(mean - truth) <= within).rows())
        .hasSizeGreaterThanOrEqualTo(90);
    assertThat(ReportText.methods(shell, "s.dovecote"))
        .contains("until the 95% interval")
        .doesNotContain("missed");
  }

  @Test
  void anOrdinaryMeasureStillStopsEarly() {
    assertThat(
            run("narrow", "--set e=1:1:50 --repetitions 400 --until-precise narrow:0.05")
                .texts("runs"))
        .containsOnly("10");
  }

  /**
   * A part knows less of the study's jumps than the whole, and so may stop sooner, but never later.
   */
  @Test
  void partsThatAreMergedAndResumedEndWithTheRunsOfTheWhole() {
    String design = "--set p=0,0.3,0.5 --repetitions 200 --until-precise jitter:10";
    run("jitter", design);
    IntStream.rangeClosed(1, 3)
        .forEach(
            part ->
                shell.ok(
                    "run --model known --measures jitter "
                        + design
                        + " --shard "
                        + part
                        + "/3 --out @"
                        + part
                        + ".dovecote"));
    assertThat(shell.run("merge @1.dovecote @2.dovecote @3.dovecote --out @all.dovecote").err())
        .contains("still missing");
    shell.ok("resume @all.dovecote");
    assertThat(shell.ok("export @all.dovecote --out -"))
        .isEqualTo(shell.ok("export @s.dovecote --out -"));
  }

  @Test
  void sharpeningFollowsABandFromEdgeToEdge() {
    Csv found = run("ridge", UNIT + "--repetitions 1 --sharpen ridge:4");
    assertThat(Set.copyOf(found.where("ridge_mean", "1").texts("b")))
        .as("every row of the finest grid")
        .hasSize(81);
    assertThat(found.rows()).hasSizeLessThan(1000);
  }

  @Test
  void sharpeningLeavesNoiseAloneButFollowsANoisyFrontier() {
    assertThat(run("flat", UNIT + "--repetitions 10 --sharpen flat:3").rows()).hasSizeLessThan(100);
    assertThat(
            MeasuredCoverage.frontierRows(
                run("slope", "--set a=0:0.1:1 --set b=0:0.1:1 --repetitions 5 --sharpen slope:2")))
        .as("of 41 rows")
        .isGreaterThanOrEqualTo(37);
  }

  @Test
  void sobolTotalsLeaveChanceToABarOfItsOwn() {
    run("noisy", SPANS + "--repetitions 4 --sample sensitivity:1024");
    Csv indices = Csv.of(shell, "chart @s.dovecote");
    Map.of("a", 1 / 13.0, "b", 0.0, "c", 0.0, "chance", 12 / 13.0)
        .forEach(
            (name, truth) ->
                assertThat(truth)
                    .as(name)
                    .isBetween(
                        indices.where("setting", name).number("total_low"),
                        indices.where("setting", name).number("total_high")));
  }

  @Test
  void withOneRunChanceIsSaidToBeUnknownAndDroppedPointsAreCounted() {
    run("noisy", SPANS + "--repetitions 1 --sample sensitivity:64");
    assertThat(figure(ChartSpec.of(ChartKind.SENSITIVITY)).caption())
        .contains("cannot be told apart", "add repetitions")
        .doesNotContain("too small");
    run("gappy", SPANS + "--repetitions 10 --sample sensitivity:64");
    double[] counts = Csv.of(shell, "export @s.dovecote --table summary").numbers("gappy_n");
    long dropped =
        IntStream.range(0, 64)
            .filter(
                group ->
                    Arrays.stream(counts, 5 * group, 5 * group + 5).anyMatch(count -> count == 0))
            .count();
    assertThat(figure(ChartSpec.of(ChartKind.SENSITIVITY)).caption())
        .contains(dropped + " of 64 base points were dropped");
  }

  @Test
  void aDifferenceMapFindsNothingInNoiseOrInTwoRunsButFindsARealDifference() {
    String grid = "--set a=0:0.05:1 --set b=0:0.05:1 ";
    String map = "chart @s.dovecote --kind difference --x a --y b --between ";
    run("noise", grid + "--set e=1,2 --repetitions 5");
    assertThat(Csv.of(shell, map + "e=1,2").texts("noise_significant"))
        .hasSize(441)
        .containsOnly("false");
    run("coin", UNIT + "--set p=0,1 --repetitions 2");
    assertThat(Csv.of(shell, map + "p=0,1").texts("coin_significant")).containsOnly("false");
    shell.ok("resume @s.dovecote --repetitions 5");
    assertThat(Csv.of(shell, map + "p=0,1").texts("coin_significant")).containsOnly("true");
  }

  @Test
  void methodsNameTheTechniquesThatTheReportUsesAndNoOther() throws IOException {
    run("coin", "--set p=0.2,0.5");
    assertThat(report())
        .contains("Wilson's (1927)", "Wilson, E. B. (1927)", "Hyndman and Fan")
        .doesNotContain("Student", "Sobol", "Welch", "cubic");
    run("noisy", SPANS + "--repetitions 1 --sample sensitivity:16");
    assertThat(report())
        .contains("Jansen (1999)", "Efron, B.")
        .doesNotContain("Student", "Wilson", "Hyndman", "was subtracted");
    run("ishigami", UNIT);
    assertThat(report()).contains("Fritsch and Butland").doesNotContain("Fan et al.");
    run("narrow", UNIT);
    assertThat(report()).contains("Student's t", "Fan et al.").doesNotContain("Wilson", "Sobol");
  }

  @Test
  void aSobolCaptionAgreesWithItsBars() {
    for (int seed = 1; seed <= 6; seed++) {
      run("noisy", SPANS + "--repetitions 4 --sample sensitivity:256 --seed " + seed);
      Csv settings =
          Csv.of(shell, "chart @s.dovecote").whereText("setting", name -> !name.equals("chance"));
      boolean shown =
          Stream.of("first_order_low", "total_low")
              .anyMatch(end -> !settings.whereNumber(end, low -> low > 0).rows().isEmpty());
      assertThat(
              figure(ChartSpec.of(ChartKind.SENSITIVITY))
                  .caption()
                  .contains("No setting has an effect"))
          .isEqualTo(
              !shown
                  && !figure(ChartSpec.of(ChartKind.SENSITIVITY)).caption().contains("too small"));
    }
  }

  @Test
  void marksThatWouldCoverAPanelGiveWayToWords() {
    shell.ok(
        "run --set initial_cooperation=0.5,1 --set T=1.2,1.4 --set S=0,0.5 --set agents=100 --set"
            + " max_steps=2 --repetitions 3 --out @s.dovecote");
    Figure map =
        figure(ChartSpec.of(ChartKind.CONTOUR).with(ChartOption.X, "T").with(ChartOption.Y, "S"));
    assertThat(map.caption())
        .containsPattern("step limit at most points with [^,]*0.5, which are not marked");
    assertThat(map.legend().apply(FigureTheme.PRINT)).isEmpty();
  }
}
