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

class LevelsChartTest {
  private static final Offset<Double> CLOSE = within(1e-12);

  private Csv chart;
  private Csv records;

  @BeforeEach
  void runAStudy(@TempDir Path folder) throws IOException {
    Shell shell = new Shell(folder);
    // Another measure comes first, so that the levels do not start at the first column.
    Files.writeString(
        folder.resolve("d.yaml"),
        """
        settings: {agents: 30, degree: 4, max_steps: 15, quiet_steps: 5, q: [0.2, 0.8]}
        repetitions: 3
        seed: 1
        over_time: {every: 1, measures: [satisfaction, satisfaction_levels]}
        """);
    shell.ok("run @d.yaml --out @s.dovecote");
    chart = Csv.of(shell, "chart @s.dovecote --kind satisfaction --panels q");
    records = Csv.of(shell, "export @s.dovecote --table series");
  }

  @Test
  void everyoneStartsAtOneHalf() {
    Csv start = chart.where("q", "0.2").where("step", "0");
    assertThat(start.numbers("level"))
        .containsExactly(IntStream.rangeClosed(0, 20).mapToDouble(n -> n * 0.05).toArray(), CLOSE);
    assertThat(start.where("level", "0.5").number("share")).isEqualTo(1);
    assertThat(start.whereNumber("level", level -> level != 0.5).numbers("share")).containsOnly(0);
  }

  @Test
  void aShareIsTheMeanOfAPanelsRunsEvenAfterSomeHaveEnded() {
    assertThat(records.where("step", "15").rows()).as("runs that last").hasSizeBetween(1, 5);
    assertThat(chart.rows()).hasSize(2 * 16 * 21);
    for (String q : List.of("0.2", "0.8")) {
      Csv runs = records.where("q", q);
      for (int step = 0; step <= 15; step++) {
        Csv cells = chart.where("q", q).where("step", Integer.toString(step));
        for (String level : cells.texts("level")) {
          double[] shares = runs.valuesAt("step", step, "satisfaction_levels_" + level);
          assertThat(cells.where("level", level).number("share"))
              .as("q = %s, step %d, level %s", q, step, level)
              .isCloseTo(Arrays.stream(shares).sum() / 3, CLOSE);
        }
      }
    }
  }

  @Test
  void theSharesAddUpToEveryoneAndToTheMeanSatisfaction() {
    Csv end = chart.where("q", "0.2").where("step", "15");
    double[] levels = end.numbers("level");
    double[] shares = end.numbers("share");
    double[] means = records.where("q", "0.2").valuesAt("step", 15, "satisfaction");
    assertThat(Arrays.stream(shares).sum()).isCloseTo(1, CLOSE);
    // An agent is at most half a level, 0.025, from the level that counts it.
    assertThat(IntStream.range(0, 21).mapToDouble(n -> levels[n] * shares[n]).sum())
        .isCloseTo(Arrays.stream(means).sum() / 3, within(0.025));
  }
}
