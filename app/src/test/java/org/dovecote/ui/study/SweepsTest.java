package org.dovecote.ui.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javax.swing.JButton;
import org.dovecote.testing.Await;
import org.dovecote.testing.Gate;
import org.dovecote.testing.Shell;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class SweepsTest extends WindowTest {
  private Gate gate;

  @BeforeEach
  void installTheGate() throws IOException {
    gate = Gate.install(user.folders());
  }

  @AfterEach
  void letEveryRunEnd() throws IOException {
    gate.open();
  }

  @Test
  void aStudyThatAnotherProcessRunsIsNotCalledPaused() throws Exception {
    Process other = shell.spawn("run --model gated " + Shell.SMALL + " --out @s.dovecote");
    try {
      gate.awaitHeldRun();
      user.launch(false);
      user.drop(folder.resolve("s.dovecote"));
      user.reads("status", "Running in another window or terminal");
      assertThat(user.sees("resume")).isFalse();
    } finally {
      other.destroyForcibly().waitFor();
    }
    user.reads("status", "Paused at 0%");
    gate.open();
    user.click("resume");
    user.reads("status", "Finished: 54 runs");
  }

  private void start(String name) {
    user.showTab(0);
    user.beginGatedExperiment("2");
    user.select("steps", "Start");
    user.type("name", name);
    user.click("run");
    // Until the wizard has gone, its trial runs would use up what the gate allows.
    user.find("pause", JButton.class);
  }

  @Test
  void aSecondSweepWaitsItsTurnAndTheTabsSaySo() throws IOException {
    user.launch(false);
    start("First");
    gate.allow(9);
    user.reads("status", "9 of 90 runs");
    start("Second");
    user.reads("status", "Waiting for another study");
    assertThat(user.tabs()).containsExactly("Home", "First (10%)", "Second (waiting)");
    user.click("pause");
    user.click("resume");
    user.reads("status", "Waiting for another study");
    gate.open();
    user.reads("status", "Finished: 90 runs");
    Await.until("both have ended", () -> user.tabs().equals(List.of("Home", "First", "Second")));
  }

  @Test
  void quittingSaysThatTheSweepWillWaitAndItsTabComesBack() throws IOException {
    user.launch(false);
    start("Thesis");
    gate.allow(9);
    user.reads("status", "9 of 90 runs");
    user.pressClose();
    user.reads("quitting", "“Thesis” is still running");
    user.answer("Cancel");
    gate.allow(9);
    user.reads("status", "18 of 90 runs");
    user.quit();

    user.launch(false);
    Await.until("the tab is back", () -> user.tabs().equals(List.of("Home", "Thesis")));
    user.showTab(1);
    user.reads("status", "Paused at 20%");
  }
}
