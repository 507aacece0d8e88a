package org.dovecote.charts.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.dovecote.charts.Csv;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Literal intervals are SciPy's {@code t.ppf(0.975, n - 1) * std(ddof=1) / sqrt(n)}. */
class SeriesChartTest {
  private static final Offset<Double> CLOSE = within(1e-8);
  private static final double T_FOR_FIVE_RUNS = 2.7764451052;

  /** Runs that end at steps 2, 1 and 3. */
  private static final String THREE_RUNS =
      """
      run,q,step,y
      1,1,0,1
      1,1,1,2
      1,1,2,4
      2,1,0,3
      2,1,1,6
      3,1,0,5
      3,1,1,7
      3,1,2,8
      3,1,3,11
      """;

  private static final String SETTLING =
      "run --set agents=30 --set degree=4 --set max_steps=30 --set quiet_steps=3 --repetitions 5"
          + " --seed 1 --out @s.dovecote";

  private Shell shell;

  @BeforeEach
  void openAShell(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  @Test
  void theMeanAndItsIntervalKeepTheLastValueOfRunsThatEnded() throws IOException {
    Csv mean = imported(THREE_RUNS, "").where("run", "mean");
    assertThat(mean.numbers("step")).containsExactly(0, 1, 2, 3);
    assertThat(mean.numbers("runs")).containsExactly(3, 3, 3, 3);
    // Of (1, 3, 5), (2, 6, 7), (4, 6, 8) and (4, 6, 11).
    assertThat(mean.numbers("y")).containsExactly(new double[] {3, 5, 6, 7}, CLOSE);
    assertThat(mean.numbers("y_ci95"))
        .containsExactly(new double[] {4.968275424, 6.572410608, 4.968275424, 8.956685895}, CLOSE);
  }

  @Test
  void singleRunsStopWhereTheyEnded() throws IOException {
    Csv singles = imported(THREE_RUNS, "").whereText("run", run -> !run.equals("mean"));
    assertThat(singles.numbers("run")).containsExactly(1, 1, 1, 2, 2, 3, 3, 3, 3);
    assertThat(singles.numbers("step")).containsExactly(0, 1, 2, 0, 1, 0, 1, 2, 3);
    assertThat(singles.numbers("y")).containsExactly(1, 2, 4, 3, 6, 5, 7, 8, 11);
    assertThat(singles.texts("y_ci95")).containsOnly("");
  }

  @Test
  void runsThatAreNotDrawnStillCountInTheMean() throws IOException {
    Csv chart = imported(THREE_RUNS, "--option runs=2");
    assertThat(chart.texts("run")).containsOnly("mean", "1", "2");
    assertThat(chart.where("run", "mean").numbers("y"))
        .containsExactly(new double[] {3, 5, 6, 7}, CLOSE);
  }

  @Test
  void aMissingValueIsLeftOutAndOneRunHasNoInterval() throws IOException {
    Csv mean =
        imported("run,q,step,y\n1,1,0,1\n1,1,1,\n1,1,2,2\n2,1,0,3\n2,1,1,9\n2,1,2,6\n", "")
            .where("run", "mean");
    assertThat(mean.numbers("runs")).containsExactly(2, 1, 2);
    assertThat(mean.numbers("y")).containsExactly(new double[] {2, 9, 4}, CLOSE);
    assertThat(mean.where("step", "1").texts("y_ci95")).containsExactly("");
    assertThat(mean.where("step", "2").number("y_ci95")).isCloseTo(25.412409472, CLOSE);
  }

  @Test
  void eachCurveHasItsOwnRuns() throws IOException {
    Csv mean =
        imported(
                """
                run,q,step,y
                1,1,0,1
                1,1,1,2
                2,1,0,3
                2,1,1,6
                3,2,0,10
                3,2,1,30
                4,2,0,20
                4,2,1,50
                """,
                "--panels none --curves q")
            .where("run", "mean");
    assertThat(mean.numbers("q")).containsExactly(1, 1, 2, 2);
    assertThat(mean.numbers("y")).containsExactly(new double[] {2, 4, 15, 40}, CLOSE);
    assertThat(mean.numbers("y_ci95"))
        .containsExactly(
            new double[] {12.706204736, 25.412409472, 63.531023681, 127.062047362}, CLOSE);
  }

  @Test
  void aLongRunIsReadAtEvenMomentsUpToItsEnd() throws IOException {
    StringBuilder table = new StringBuilder("run,q,step,y\n");
    for (int step = 0; step <= 2500; step++) {
      table.append("1,1," + step + "," + 2 * step + "\n");
    }
    Csv mean = imported(table.toString(), "").where("run", "mean");
    // Every third step is the finest that 1,000 moments allow.
    assertThat(mean.numbers("step"))
        .containsExactly(
            IntStream.rangeClosed(0, 834)
                .mapToDouble(index -> Math.min(2500, 3 * index))
                .toArray());
    assertThat(mean.numbers("y"))
        .containsExactly(Arrays.stream(mean.numbers("step")).map(step -> 2 * step).toArray());
  }

  @Test
  void runsAreAlignedAtTheirOwnShocks() {
    shell.ok(SETTLING + " --set shock=0.3 --record-every 1");
    Csv records = Csv.of(shell, "export @s.dovecote --table series");
    assertThat(records.where("steps_after_shock", "0").texts("step").stream().distinct())
        .as("different steps of the shock")
        .hasSizeGreaterThan(2);
    Csv chart = Csv.of(shell, "chart @s.dovecote --kind series");
    Csv mean = chart.where("run", "mean");
    assertMeans(mean, records, "steps_after_shock");
    assertThat(mean.numbers("steps_after_shock")).contains(-1, 0, 1);

    // The runs table ties moment 0 to the shock without relying on the series' own clock.
    double[] before = Csv.of(shell, "export @s.dovecote").numbers("cooperation_before_shock");
    assertThat(chart.where("steps_after_shock", "0").where("runs", "1").numbers("cooperation"))
        .containsExactly(before, CLOSE);
    assertThat(mean.where("steps_after_shock", "0").number("cooperation"))
        .isCloseTo(Arrays.stream(before).sum() / 5, CLOSE);
  }

  @Test
  void betweenItsRecordsARunKeepsItsLastValue() {
    shell.ok(SETTLING + " --set shock=0.3 --record-every 4");
    assertMeans(
        Csv.of(shell, "chart @s.dovecote --kind series").where("run", "mean"),
        Csv.of(shell, "export @s.dovecote --table series"),
        "steps_after_shock");
    Csv singles = Csv.of(shell, "chart @s.dovecote --kind series");
    Csv records = Csv.of(shell, "export @s.dovecote --table series");
    for (String run : List.of("1", "2", "3", "4", "5")) {
      double[] steps = records.where("run", run).numbers("steps_after_shock");
      assertThat(singles.where("run", run).numbers("steps_after_shock"))
          .startsWith(-4)
          .endsWith(steps[steps.length - 1]);
    }
  }

  @Test
  void runsAreNotAlignedUnlessAllHaveAShock() {
    shell.ok(SETTLING + " --set shock=0,0.3 --record-every 1");
    Csv records = Csv.of(shell, "export @s.dovecote --table series");
    Csv mean = Csv.of(shell, "chart @s.dovecote --kind series --panels shock").where("run", "mean");
    for (String shock : List.of("0", "0.3")) {
      assertMeans(mean.where("shock", shock), records.where("shock", shock), "step");
    }
  }

  private Csv imported(String table, String options) throws IOException {
    Files.writeString(shell.folder().resolve("s.csv"), table);
    shell.ok("import @s.csv --settings q --out @s.dovecote");
    return Csv.of(shell, "chart @s.dovecote --kind series --measure y " + options);
  }

  private static void assertMeans(Csv mean, Csv records, String clock) {
    assertThat(Arrays.stream(mean.numbers(clock)).max().orElseThrow())
        .as("the last moment")
        .isGreaterThanOrEqualTo(Arrays.stream(records.numbers(clock)).max().orElseThrow());
    for (String moment : mean.texts(clock)) {
      double[] values = records.valuesAt(clock, Double.parseDouble(moment), "cooperation");
      double average = Arrays.stream(values).sum() / 5;
      double squares = Arrays.stream(values).map(value -> Math.pow(value - average, 2)).sum();
      Csv row = mean.where(clock, moment);
      assertThat(row.number("runs")).isEqualTo(5);
      assertThat(row.number("cooperation")).as("mean at %s", moment).isCloseTo(average, CLOSE);
      assertThat(row.number("cooperation_ci95"))
          .as("interval at %s", moment)
          .isCloseTo(T_FOR_FIVE_RUNS * Math.sqrt(squares / 4 / 5), CLOSE);
    }
  }
}
