package org.dovecote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.dovecote.charts.Csv;
import org.dovecote.study.Study;
import org.dovecote.testing.StandInNetLogo;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A NetLogo model names no strategies, so its shares are known only from its runs. */
class NetLogoPhasesTest extends WindowTest {
  private static final String GRID =
      "run --model @toy.nlogo --netlogo @6.4.0 --out @s.dovecote --threads 1 --repetitions 1"
          + " --set max_steps=1 --set %-growth=0,40,80 --set population=10,30 ";
  private static final String SHARES =
      "--reporter slow=slow --reporter fast=fast --reporter wild=wild ";

  @BeforeEach
  void install() throws IOException {
    StandInNetLogo.copyModel(folder);
    StandInNetLogo.install(folder, "6.4.0");
  }

  @Test
  void sharpeningFollowsOnlyTheBorder() {
    shell.ok(GRID + SHARES + "--sharpen survivors:2");
    Csv map = Csv.of(shell, "chart @s.dovecote --kind phase");
    assertThat(map.texts("%-growth")).containsOnly("0", "20", "30", "40", "80");
    assertThat(map.where("%-growth", "20").texts("phase")).containsOnly("slow");
    assertThat(map.where("%-growth", "30").texts("phase")).containsOnly("fast + wild");
  }

  @Test
  void anAddedRunInWhichAllDieOutKeepsTheMap() {
    shell.ok(GRID.replace("0,40,80", "0,50") + SHARES + "--sharpen survivors:2");
    Csv map = Csv.of(shell, "chart @s.dovecote --kind phase");
    assertThat(map.where("%-growth", "25").texts("phase")).containsOnly("None");
    assertThat(map.texts("%-growth")).contains("12.5", "37.5");
  }

  @Test
  void aComparisonKeepsTheMapThoughAllDieOutInARun() {
    String grid = GRID.replace("0,40,80", "0,50") + SHARES;
    shell.ok(grid + "--sharpen survivors:2");
    shell.ok(grid.replace("@s.", "@other.") + "--seed 5");
    assertThat(
            Csv.of(shell, "chart @s.dovecote --with @other.dovecote --kind phase").texts("phase"))
        .contains("None", "slow");
    shell.ok("chart @s.dovecote --with @other.dovecote --kind phase --out @p.svg");
    assertThat(folder.resolve("p.svg")).content(UTF_8).contains("Finer points were run");
  }

  @Test
  void aNameThatFitsOnlyAcrossTwoCellsIsWrittenThere() {
    shell.ok(GRID.replace("0,40,80", "0,10,20,30,40") + SHARES);
    shell.ok("chart @s.dovecote --kind phase --size 70x90 --out @p.svg");
    assertThat(folder.resolve("p.svg"))
        .content(UTF_8)
        .as("in its region and in the legend")
        .containsPattern("(?s)>fast \\+ wild<.*>fast \\+ wild<");
  }

  @Test
  void theTriangleGivesNoCornerToARunInWhichAllDieOut() {
    shell.ok(GRID.replace("0,40,80", "0,25,50") + SHARES);
    String triangle = "chart @s.dovecote --kind triangle --panels %-growth";
    assertThat(Csv.of(shell, triangle).texts("%-growth")).contains("0", "50").doesNotContain("25");
    shell.ok(triangle + " --out @t.svg");
    assertThat(folder.resolve("t.svg")).content(UTF_8).contains("do not add up to 1");
  }

  @Test
  void aStudyThatIsRunInTheWindowGainsItsPhaseMap() {
    shell.ok(GRID + SHARES);
    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.click("study-menu");
    user.click("derive");
    user.answer("Run it in NetLogo 6.4.0");
    user.select("steps", "Measure");
    user.type("repetitions", "2");
    user.click("run");
    user.reads("status", "Finished: 12 runs");
    user.select("charts", "Phase map");
    user.describes("chart", "Who survives");
  }

  @Test
  void withoutSharesTheGridIsKeptAndTheUserIsTold() {
    assertThat(shell.run(GRID + "--sharpen survivors:2").err()).contains("Nothing was sharpened");
    assertThat(Study.open(folder.resolve("s.dovecote")).isFinished()).isTrue();
  }

  @Test
  void thePhaseMapListsEveryShareOfARunAndHasSharpen() {
    shell.ok(GRID + SHARES);
    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.select("charts", "Phase map");
    user.describes("chart", "Who survives");
    user.click("chart", 0.55, 0.4);
    user.select("runs", "slow 0,  fast 0.6,  wild 0.4   (reached the step limit)");
    user.answer("Cancel");
    user.click("sharpen");
    user.answer("Run it in NetLogo 6.4.0");
    user.describes("chart", "Finer points were run only near borders");
    user.reads("status", "Finished");
  }
}
