package org.dovecote.charts.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Offset;
import org.dovecote.charts.Csv;
import org.dovecote.input.Numbers;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DegreesChartTest {
  private static final Offset<Double> CLOSE = within(1e-12);

  /** Sparse, so that some agents have no neighbour and the runs differ. */
  private static final String SPARSE =
      "run --set agents=30 --set degree=2,4 --set max_steps=0 --repetitions 3 --seed 1 --out"
          + " @s.dovecote";

  private Shell shell;

  @BeforeEach
  void openAShell(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  @Test
  void plainSharesAreOfTheAgentsWithEachDegree() throws IOException {
    SmallNetwork.run(shell, "--repetitions 2");
    Csv chart = chart("@small.dovecote --option cumulative=false");
    assertThat(chart.numbers("k")).containsExactly(1, 2, 3, 4, 6);
    assertThat(chart.numbers("share"))
        .containsExactly(new double[] {4 / 9.0, 1 / 9.0, 2 / 9.0, 1 / 9.0, 1 / 9.0}, CLOSE);
  }

  @Test
  void cumulativeSharesAreOfTheAgentsWithThatDegreeOrMore() throws IOException {
    SmallNetwork.run(shell, "--repetitions 2");
    Csv chart = chart("@small.dovecote --option cumulative=true");
    assertThat(chart.numbers("k")).containsExactly(1, 2, 3, 4, 6);
    assertThat(chart.numbers("share_at_least_k"))
        .containsExactly(new double[] {1, 5 / 9.0, 4 / 9.0, 2 / 9.0, 1 / 9.0}, CLOSE);
  }

  @Test
  void eachPanelPoolsItsOwnRuns() {
    shell.ok(SPARSE);
    Csv counts = Csv.of(shell, "export @s.dovecote --table degrees");
    Csv plain = chart("@s.dovecote --curves none --panels degree --option cumulative=false");
    Csv cumulative = chart("@s.dovecote --curves none --panels degree --option cumulative=true");
    for (String degree : List.of("2", "4")) {
      Csv runs = counts.where("degree", degree);
      double[] ks = Arrays.stream(runs.numbers("k")).distinct().sorted().toArray();
      assertThat(plain.where("degree", degree).numbers("k")).containsExactly(ks);
      assertThat(plain.where("degree", degree).numbers("share"))
          .containsExactly(
              Arrays.stream(ks).map(k -> share(runs.whereNumber("k", own -> own == k))).toArray(),
              CLOSE);
      assertThat(cumulative.where("degree", degree).numbers("share_at_least_k"))
          .containsExactly(
              Arrays.stream(ks).map(k -> share(runs.whereNumber("k", own -> own >= k))).toArray(),
              CLOSE);
    }
  }

  @Test
  void aLogarithmicAxisHidesLoneAgentsButStillCountsThem() {
    shell.ok(SPARSE);
    double alone =
        share(
            Csv.of(shell, "export @s.dovecote --table degrees")
                .where("degree", "2")
                .where("k", "0"));
    assertThat(alone).isPositive();
    Csv chart =
        chart(
            "@s.dovecote --curves none --panels none --hold degree=2 --option axes=log_log --option"
                + " cumulative=true");
    assertThat(chart.numbers("k")).startsWith(1);
    assertThat(chart.where("k", "1").number("share_at_least_k")).isCloseTo(1 - alone, CLOSE);
  }

  private Csv chart(String options) {
    return Csv.of(shell, "chart " + options + " --kind degrees --option fits=false");
  }

  /** Of three runs of 30 agents. */
  private static double share(Csv counts) {
    return Arrays.stream(counts.numbers("count")).sum() / 90;
  }

  @Test
  void fitsAreForTheChosenCurve() {
    shell.ok(SPARSE);
    for (String degree : List.of("2", "4")) {
      assertThat(
              Csv.of(
                      shell,
                      "chart @s.dovecote --kind degrees --curves degree --option cumulative=false"
                          + " --option fit_curve="
                          + degree)
                  .where("curve", "Poisson, same mean")
                  .where("k", "0")
                  .number("share"))
          .isCloseTo(Math.exp(-Integer.parseInt(degree)), within(1e-9));
    }
  }

  @Test
  void aLogarithmicAxisOwnsUpToTheAgentsThatItCannotShow() {
    shell.ok(SPARSE.replace("2,4", "2"));
    double isolated =
        chart("@s.dovecote --option cumulative=false").where("k", "0").number("share");
    assertThat(shell.ok("chart @s.dovecote --kind degrees --option axes=log_log --out @d.svg"))
        .isEmpty();
    assertThat(shell.folder().resolve("d.svg"))
        .content()
        .contains(Numbers.rounded(100 * isolated, 2) + "% of all");
  }
}
