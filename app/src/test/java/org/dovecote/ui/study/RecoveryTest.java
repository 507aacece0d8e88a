package org.dovecote.ui.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.testing.Await;
import org.dovecote.testing.Gate;
import org.dovecote.testing.Shell;
import org.dovecote.testing.WindowTest;
import org.dovecote.yaml.DesignReader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The window, when a model, another program or the user does something at an awkward moment. */
@Tag("slow")
class RecoveryTest extends WindowTest {
  @Test
  void quittingEndsThoughAStepNeverDoes() throws IOException {
    Gate gate = startGatedSweep();
    try {
      gate.jam();
      gate.awaitHeldRun();
      user.quit();
      assertThat(Study.open(onlyStudy()).status().runs()).isEqualTo(5);
    } finally {
      gate.open();
    }
  }

  @Test
  void closingDuringAMoveWaitsForTheFileAndLeavesTheSweepPaused() throws Exception {
    startGatedSweep();
    Path target = folder.resolve("thesis.dovecote");
    // Someone else's write to the study keeps the copy from being made until the window is closed.
    try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + onlyStudy());
        Statement sql = other.createStatement()) {
      sql.execute("BEGIN EXCLUSIVE");
      user.menu("menu.save");
      user.answer("Move…");
      user.chooseFile(target);
      user.reads("announcement", "Moving");
      user.beginQuitting();
      assertThat(user.hasQuit()).isFalse();
    }
    Await.until("the program has quit", user::hasQuit);
    assertThat(Study.open(target).status()).isEqualTo(new Study.Status(5, 0, false));
    assertThat(user.folders().studies()).isEmptyDirectory();
    user.robot.waitForIdle();
    // A sweep that had started again would hold the study.
    StudyWriter.open(target).close();
  }

  private Gate startGatedSweep() throws IOException {
    Gate gate = Gate.install(user.folders());
    user.launch(false);
    user.beginGatedExperiment("2");
    user.click("run");
    user.reads("status", "0 of 90 runs");
    gate.allow(5);
    user.reads("status", "5 of 90 runs");
    return gate;
  }

  @Test
  void aStudyThatIsExtendedFromTheCommandLineIsShownAsItNowIs() {
    shell.ok("run " + Shell.SMALL.replace("q=0.2,0.8", "q=0.5") + " --out @s.dovecote");
    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.describes("chart", "q = 0.5");
    shell.ok("resume @s.dovecote --set q=0,0.5");
    user.reads("status", "Finished: 54 runs");
    user.reads("notices", "of 54 runs reached the step limit");
    user.click("export-chart");
    user.answer("Save…");
    assertThat(user.saveAs("map.csv"))
        .content()
        .startsWith("q,T,S")
        .isEqualTo(shell.ok("chart @s.dovecote --out -"));
  }

  @Test
  void resumingOnePartComputesOnlyThatPart() {
    Path part = folder.resolve("part.dovecote");
    try (StudyWriter writer =
        StudyWriter.create(
            part,
            new Plan(
                DesignReader.parse(
                    "{settings: {T: [1.2, 1.8], agents: 30}, repetitions: 6}",
                    "part",
                    ModelRegistry.bundled())))) {
      writer.markShard("2/3");
    }
    user.launch(false);
    user.drop(part);
    user.reads("status", "0 of 4 runs, in part 2 of 3");
    user.click("resume");
    user.reads("status", "Finished part 2 of 3: 4 runs");
    assertThat(shell.column("export @part.dovecote --out -", "run"))
        .containsExactly("2", "5", "8", "11");
    shell.refused("resume @part.dovecote --repetitions 7", "one part of a study");
  }

  @Test
  void aDraftFindsItsStudysNetworkAgainAfterARestart() throws IOException {
    Path network = Files.writeString(folder.resolve("net.csv"), "a,b\nb,c\nc,a\nc,d\n");
    shell.ok(
        "run --set network=file --set network_file=@net.csv --set q=0,1 --repetitions 1 --out"
            + " @s.dovecote");
    Files.writeString(network, "a,b\nb,c\n");
    shell.ok("run @s.dovecote --set network_file=@net.csv --out @edited.dovecote");
    assertThat(shell.column("export @edited.dovecote --out -", "mean_degree").get(0))
        .startsWith("1.33");

    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.click("study-menu");
    user.click("derive");
    user.select("steps", "Measure");
    user.type("repetitions", "2");
    user.quit();
    user.launch(false);
    user.click("draft.s");
    user.click("run");
    user.reads("status", "Finished: 4 runs");
    assertThat(shell.column("export " + onlyStudy() + " --out -", "mean_degree").get(0))
        .isEqualTo("2");
  }
}
