package org.dovecote.charts.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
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

class CorrelationChartTest {
  private static final Offset<Double> CLOSE = within(1e-12);

  private Shell shell;

  @BeforeEach
  void openAShell(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  @Test
  void eachDegreeHasTheMeanDegreeOfItsNeighbours() throws IOException {
    SmallNetwork.run(shell, "--repetitions 2");
    Csv chart = Csv.of(shell, "chart @small.dovecote --kind correlation");
    assertThat(chart.numbers("k")).containsExactly(1, 2, 3, 4, 6);
    assertThat(chart.numbers("count")).containsExactly(8, 2, 4, 2, 2);
    assertThat(chart.numbers("neighbour_degree"))
        .containsExactly(
            new double[] {
              (2 + 6 + 6 + 6) / 4.0,
              (1 + 4) / 2.0,
              (4 + 6 + 3) / 3.0,
              (2 + 6 + 3 + 3) / 4.0,
              (4 + 3 + 3 + 1 + 1 + 1) / 6.0
            },
            CLOSE);
  }

  @Test
  void runsAreWeightedByTheirAgentsAndLoneAgentsAreLeftOut() {
    shell.ok(
        "run --set agents=30 --set degree=2,4 --set max_steps=0 --repetitions 3 --seed 1 --out"
            + " @s.dovecote");
    Csv counts = Csv.of(shell, "export @s.dovecote --table degrees");
    assertThat(counts.texts("k")).contains("0");
    Csv chart = Csv.of(shell, "chart @s.dovecote --kind correlation --curves degree");
    for (String degree : List.of("2", "4")) {
      Csv runs = counts.where("degree", degree).whereNumber("k", k -> k > 0);
      Csv curve = chart.where("degree", degree);
      assertThat(curve.numbers("k"))
          .containsExactly(Arrays.stream(runs.numbers("k")).distinct().sorted().toArray());
      for (String k : curve.texts("k")) {
        double[] agents = runs.where("k", k).numbers("count");
        double[] means = runs.where("k", k).numbers("neighbour_degree");
        double total = Arrays.stream(agents).sum();
        double sum =
            IntStream.range(0, agents.length).mapToDouble(run -> agents[run] * means[run]).sum();
        assertThat(curve.where("k", k).number("count")).isEqualTo(total);
        assertThat(curve.where("k", k).number("neighbour_degree"))
            .as("degree = %s, k = %s", degree, k)
            .isCloseTo(sum / total, CLOSE);
      }
    }
  }
}
