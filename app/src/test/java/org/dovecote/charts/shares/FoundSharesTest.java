package org.dovecote.charts.shares;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dovecote.charts.Csv;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Results whose model does not name its strategies. */
class FoundSharesTest {
  @TempDir Path folder;

  private Shell imported(double rest, String... further) throws IOException {
    StringBuilder rows = new StringBuilder("x,y,never,rock,paper,scissors,time\n");
    for (int x = 0; x < 4; x++) {
      for (int y = 0; y < 4; y++) {
        String shares = x < 2 ? "1,0,0" : y < 2 ? "0,0.5,0.5" : "0.33,0.33," + rest;
        rows.append(x + "," + y + ",0," + shares + "," + (20 + x) + "\n");
      }
    }
    Files.writeString(folder.resolve("r.csv"), rows + String.join("\n", further));
    Shell shell = new Shell(folder);
    shell.ok("import @r.csv --settings x,y --out @s.dovecote");
    return shell;
  }

  @Test
  void measuresThatAddUpToOneGetAPhaseMapAndATriangle() throws IOException {
    Shell shell = imported(0.33);
    assertThat(Csv.of(shell, "chart @s.dovecote").texts("phase"))
        .containsOnly("rock", "paper + scissors", "rock + paper + scissors");
    assertThat(
            Csv.of(shell, "chart @s.dovecote --kind triangle --hold x=2 --hold y=0")
                .number("scissors"))
        .isEqualTo(0.5);
  }

  @Test
  void theReportSaysWhoSurvivesWhere() throws IOException {
    imported(0.33).ok("report @s.dovecote --out @r.html");
    assertThat(folder.resolve("r.html"))
        .content(UTF_8)
        .contains(
            "Counting shares above 0.01, the survivors were rock alone (x = 0 to 1, y = 0 to 3);"
                + " paper + scissors (x = 2 to 3, y = 0 to 1); rock + paper + scissors (x = 2 to 3,"
                + " y = 2 to 3).");
  }

  @Test
  void theReportSaysWhereChancePicksTheSurvivor() throws IOException {
    imported(0.33, "0,0,0,0,1,0,20").ok("report @s.dovecote --out @r.html");
    assertThat(folder.resolve("r.html"))
        .content(UTF_8)
        .contains("all of them. At 1 of 16 points over a quarter of the runs ended otherwise.");
  }

  @Test
  void aTieGoesToTheEarliestRunWhereverItsStrategiesAreListed() throws IOException {
    Shell shell =
        imported(
            0.33,
            "9,0,0,1,0,0,20",
            "9,0,0,0,0,1,20",
            "9,1,0,0,0,1,20",
            "9,1,0,1,0,0,20",
            "9,2,0,0.5,0.5,0,20",
            "9,2,0,0,0,1,20");
    assertThat(Csv.of(shell, "chart @s.dovecote --kind phase").where("x", "9").texts("phase"))
        .containsExactly("rock", "scissors", "rock + paper");
  }

  @Test
  void allMayDieOutWithSharesOfZeroOrNone() throws IOException {
    Shell shell = imported(0.33, "9,0,0,0,0,0,20", "9,1,0,,,,20", "9,1,0,0,1,0,20");
    assertThat(Csv.of(shell, "chart @s.dovecote --kind phase").where("x", "9").texts("phase"))
        .containsExactly("None", "paper");
  }

  @Test
  void theSharesOfTwoRunsAreNeverMixed() throws IOException {
    Shell shell = imported(0.33, "9,0,0,0,,,20", "9,0,0,0.5,0.5,0,20");
    assertThat(Csv.of(shell, "chart @s.dovecote --kind phase").where("x", "9").texts("phase"))
        .containsExactly("rock + paper");
  }

  @Test
  void theyMustDoSoInEveryRun() throws IOException {
    imported(0.2).refused("chart @s.dovecote --kind phase --out @p.png", "needs the shares");
  }
}
