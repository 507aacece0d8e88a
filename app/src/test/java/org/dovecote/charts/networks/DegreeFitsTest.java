package org.dovecote.charts.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.data.Offset;
import org.dovecote.charts.Charts;
import org.dovecote.charts.Csv;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.study.Study;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The expected values are SciPy's and NumPy's for {@link SmallNetwork}: {@code poisson(22 / 9)},
 * {@code geom(9 / 22)}, and {@code zipf(1.895532)}, whose exponent has the greatest likelihood.
 */
class DegreeFitsTest {
  private static final Offset<Double> CLOSE = within(1e-9);
  private static final double[] POISSON_AT_LEAST = {
    1, 0.9132256705, 0.7011106429, 0.4418589425, 0.2306168163, 0.1015244058, 0.0384125606
  };
  private static final double[] GEOMETRIC_AT_LEAST = {
    1.0000000000, 0.5909090909, 0.3491735537, 0.2063298272, 0.1219221706, 0.0720449190
  };

  private Shell shell;

  @BeforeEach
  void openAShell(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  @Test
  void thePoissonDistributionHasTheSameMean() throws IOException {
    SmallNetwork.run(shell, "--repetitions 5");
    Csv cumulative = fit("Poisson", "--option cumulative=true");
    assertThat(cumulative.numbers("k")).containsExactly(0, 1, 2, 3, 4, 5, 6);
    assertThat(cumulative.numbers("share_at_least_k")).containsExactly(POISSON_AT_LEAST, CLOSE);
    Csv plain = fit("Poisson", "--option cumulative=false");
    assertThat(plain.numbers("k")).containsExactly(0, 1, 2, 3, 4, 5, 6);
    assertThat(plain.numbers("share"))
        .containsExactly(
            new double[] {
              0.0867743295,
              0.2121150276,
              0.2592517004,
              0.2112421263,
              0.1290924105,
              0.0631118451,
              0.0257122332
            },
            CLOSE);
  }

  @Test
  void theOtherTwoAreFittedByMaximumLikelihood() throws IOException {
    SmallNetwork.run(shell, "--repetitions 5");
    Csv geometric = fit("Geometric", "--option cumulative=true");
    assertThat(geometric.numbers("k")).containsExactly(1, 2, 3, 4, 5, 6);
    assertThat(geometric.numbers("share_at_least_k")).containsExactly(GEOMETRIC_AT_LEAST, CLOSE);
    assertThat(fit("Power", "--option cumulative=true").numbers("share_at_least_k"))
        .containsExactly(
            new double[] {1.00000000, 0.43020139, 0.27705408, 0.20604355, 0.16488146, 0.13791640},
            within(1e-6));
    assertThat(fit("Power", "--option cumulative=false").numbers("share"))
        .containsExactly(
            new double[] {0.56979861, 0.15314731, 0.07101053, 0.04116209, 0.02696506},
            within(1e-6));
    assertThat(
            Charts.figure(
                    Study.open(shell.folder().resolve("small.dovecote")),
                    ChartSpec.of(ChartKind.DEGREES))
                .caption())
        .contains(
            "Poisson with mean 2.44; geometric with p = 0.409 from k = 1; power law with exponent"
                + " 1.9 from k = 1. Geometric fits best by AIC, but only roughly");
  }

  @Test
  void fitsStopAtTheShareOfOneAgent() throws IOException {
    SmallNetwork.run(shell, "--repetitions 1");
    // The next values, 0.102 and 0.072, are below 1 / 9.
    assertThat(fit("Poisson", "--option cumulative=true").numbers("k")).endsWith(4);
    assertThat(fit("Geometric", "--option cumulative=true").numbers("k")).endsWith(5);
  }

  @Test
  void fitsAreForTheBroadestCurve() throws IOException {
    // The broadest is neither first nor last, nor has it the most agents or the highest mean.
    Files.writeString(shell.folder().resolve("a.txt"), "1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n");
    Files.writeString(
        shell.folder().resolve("z.txt"), "1 2\n2 3\n3 4\n4 5\n5 6\n6 7\n7 8\n8 9\n9 10\n");
    Files.writeString(shell.folder().resolve("small.txt"), SmallNetwork.LINKS);
    Files.writeString(
        shell.folder().resolve("three.yaml"),
        "settings: {network: file, network_file: [a.txt, small.txt, z.txt], max_steps: 0}");
    shell.ok("run @three.yaml --repetitions 5 --out @small.dovecote");
    String options = "--curves network_file --option cumulative=true";
    assertThat(fit("Poisson", options).numbers("share_at_least_k"))
        .containsExactly(POISSON_AT_LEAST, CLOSE);
    assertThat(fit("Geometric", options).numbers("share_at_least_k"))
        .containsExactly(GEOMETRIC_AT_LEAST, CLOSE);
  }

  private Csv fit(String name, String options) {
    return Csv.of(shell, "chart @small.dovecote --kind degrees --option fits=true " + options)
        .whereText("curve", curve -> curve.startsWith(name));
  }
}
