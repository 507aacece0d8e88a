package org.dovecote.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dovecote.testing.KnownModel;
import org.dovecote.testing.ReportText;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindingsTest {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void install() throws IOException {
    shell = KnownModel.install(folder);
  }

  private String findings(String measure, String design, String charts) throws IOException {
    shell.ok("run --model known --force --out @s.dovecote --measures " + measure + " " + design);
    return ReportText.section(shell, "s.dovecote --tables none --charts " + charts, "Findings");
  }

  @Test
  void aKnownFrontierIsToldWithItsDirectionAndThreshold() throws IOException {
    assertThat(findings("slope", "--set a=0:0.1:1 --set b=0,1 --repetitions 40", "threshold"))
        .contains(
            "ranged from 0 to 1 over 22 combinations",
            "Raising a from 0 to 1 raised slope in all 2 cases, by ",
            "Raising b from 0 to 1 lowered slope")
        .containsPattern(
            "With b = 0, slope rises through 0.5 at a = 0.[23]\\d \\(95% interval 0.20 to 0.40");
  }

  /** At a rate of 5%, four or more of 20 would come up once in 60 tries. */
  @Test
  void noiseIsSeldomTakenForAnEffectAndItsPeakIsDoubted() throws IOException {
    int claims = 0;
    for (int seed = 1; seed <= 20; seed++) {
      String found =
          findings(
              "narrow", "--set a=0:0.25:1 --set b=0:0.25:1 --repetitions 6 --seed " + seed, "none");
      assertThat(found).contains("The place of the peak is uncertain");
      claims += found.contains("Raising a from 0 to 1 made no difference") ? 0 : 1;
    }
    assertThat(claims).isLessThanOrEqualTo(3);
  }

  @Test
  void singleRunsClaimNoEffect() throws IOException {
    assertThat(findings("narrow", "--set a=0:0.25:1 --repetitions 1", "none"))
        .contains("A single run cannot tell a peak from chance")
        .doesNotContain("Raising");
  }

  @Test
  void aPeakBetweenEqualEndsIsNotDenied() throws IOException {
    Files.writeString(
        folder.resolve("t.csv"),
"""
dose,repetition,y
0,1,1.1
0,2,0.9
0,3,1
1,1,40.2
1,2,39.9
1,3,40
2,1,1.2
2,2,0.9
2,3,1
""");
    shell.ok("import @t.csv --out @t.dovecote");
    assertThat(ReportText.section(shell, "t.dovecote", "Findings"))
        .contains("changes with dose, though only between the ends")
        .doesNotContain("no difference");
  }
}
