package org.dovecote.charts.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.dovecote.charts.Csv;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LatticeChartTest {
  @TempDir Path folder;

  @Test
  void itsSquaresAreTheAgentsAtTheEndOfThatRun() {
    Shell shell = new Shell(folder);
    shell.ok(
        "run nowak-may --set agents=400 --set max_steps=6 --set window=1 --repetitions 2 --out"
            + " @s.dovecote");
    Csv squares = Csv.of(shell, "chart @s.dovecote --kind lattice --option repetition=2");
    assertThat(squares.where("row", "20").texts("column")).hasSize(20);
    assertThat(Arrays.stream(squares.numbers("cooperates")).average().orElseThrow())
        .isStrictlyBetween(0.0, 1.0)
        .isEqualTo(
            Csv.of(shell, "export @s.dovecote --table runs").numbers("cooperation")[1],
            within(1e-9));
  }

  @Test
  void aStudyWithNoLatticeSaysHowToGetOne() {
    Shell shell = new Shell(folder);
    shell.ok("run --set agents=30 --set max_steps=1 --repetitions 1 --out @s.dovecote");
    shell.refused("chart @s.dovecote --kind lattice --out -", "kept no lattice");
  }
}
