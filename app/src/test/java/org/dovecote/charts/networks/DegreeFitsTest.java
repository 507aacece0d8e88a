package org.dovecote.charts.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.data.Offset;
import org.dovecote.charts.Csv;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The expected values are SciPy's and NumPy's for {@link SmallNetwork}: {@code poisson(22 / 9)},
 * and {@code polyfit} of the logarithm of (9, 5, 4, 2, 1) / 9 on (1, 2, 3, 4, 6), which gives
 * {@code exp(0.3827985409 - 0.4383757225 k)}.
 */
class DegreeFitsTest {
  private static final Offset<Double> CLOSE = within(1e-9);
  private static final double[] POISSON_AT_LEAST = {
    1, 0.9132256705, 0.7011106429, 0.4418589425, 0.2306168163, 0.1015244058, 0.0384125606
  };
  private static final double[] EXPONENTIAL_AT_LEAST = {
    0.9459390118, 0.6102095208, 0.393636011, 0.2539280426, 0.1638047562, 0.1056677233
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
  void theExponentialIsFittedToTheLogarithmOfTheCumulativeShare() throws IOException {
    SmallNetwork.run(shell, "--repetitions 5");
    Csv cumulative = fit("Exponential", "--option cumulative=true");
    assertThat(cumulative.numbers("k")).containsExactly(1, 2, 3, 4, 5, 6);
    assertThat(cumulative.numbers("share_at_least_k")).containsExactly(EXPONENTIAL_AT_LEAST, CLOSE);
    // The same line, as the drop from each degree to the next.
    Csv plain = fit("Exponential", "--option cumulative=false");
    assertThat(plain.numbers("k")).containsExactly(1, 2, 3, 4, 5, 6);
    assertThat(plain.numbers("share"))
        .containsExactly(
            new double[] {
              0.335729491, 0.2165735098, 0.1397079685, 0.0901232864, 0.0581370329, 0.0375032328
            },
            CLOSE);
  }

  @Test
  void fitsStopAtTheShareOfOneAgent() throws IOException {
    SmallNetwork.run(shell, "--repetitions 1");
    // The next values, 0.102 and 0.106, are below 1 / 9.
    assertThat(fit("Poisson", "--option cumulative=true").numbers("k")).endsWith(4);
    assertThat(fit("Exponential", "--option cumulative=true").numbers("k")).endsWith(5);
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
    assertThat(fit("Exponential", options).numbers("share_at_least_k"))
        .containsExactly(EXPONENTIAL_AT_LEAST, CLOSE);
  }

  private Csv fit(String name, String options) {
    return Csv.of(shell, "chart @small.dovecote --kind degrees --option fits=true " + options)
        .whereText("curve", curve -> curve.startsWith(name));
  }
}
