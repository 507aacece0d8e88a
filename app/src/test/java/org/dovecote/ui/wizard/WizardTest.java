package org.dovecote.ui.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.FrameFixture;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WizardTest extends WindowTest {
  @BeforeEach
  void openTheWizard() {
    user.launch(false);
    user.click("new");
    user.select("steps", "Vary");
  }

  @Test
  void mistakesAreMarkedAsTheyAreTyped() {
    user.pick("q.how", "Range");
    user.type("q.first", "0,2");
    user.type("q.last", "0.3");
    user.type("q.step", "0.025");
    user.reads("q.note", "5 values: 0.2, 0.225, 0.25, 0.275, 0.3");
    user.type("q.step", "0");
    user.reads("q.note", "step of 0");
    new FrameFixture(user.robot, user.frame()).button("run").requireDisabled();
    user.type("q.step", "-0.05");
    user.reads("q.note", "leads away");
    user.type("q.last", "0.1");
    user.reads("q.note", "3 values: 0.2, 0.15, 0.1");
    user.pick("q.how", "Fixed");
    user.type("q.value", "1.5");
    user.reads("q.note", "from 0 to 1");
    user.type("q.value", "0,5");
    user.type("agents.value", "10");
    user.type("degree.value", "20");
    user.reads("status", "impossible among 10 agents");
    user.click("undo");
    user.click("undo");
    user.reads("status", "66 combinations");
  }

  @Test
  void runSaysThatItWaitsForTheCheck() {
    user.type("agents.value", "15");
    JTextField degree = user.find("degree.value", JTextField.class);
    JButton run = user.find("run", JButton.class);
    JTextArea status = user.find("status", JTextArea.class);
    user.reads("status", "combinations");
    // In one event, so that the check cannot have ended.
    String said =
        GuiActionRunner.execute(
            () -> {
              degree.setText("20");
              run.doClick(0);
              return status.getText();
            });
    assertThat(said).isEqualTo("Checking the design, and then running it…");
    user.reads("status", "impossible among 15 agents");
    user.type("degree.value", "4");
    user.reads("status", "combinations");
    assertThat(user.folders().studies()).doesNotExist();
  }

  @Test
  void aMillionCombinationsAreCountedAndMoreAreRefused() {
    user.click("condition.on");
    user.pick("q.how", "Fixed");
    user.type("T.step", "0.001");
    user.type("S.step", "0.001");
    assertThat(user.reads("status", "1,002,001 combinations")).contains("very large");
    user.type("S.step", "0.0001");
    user.reads("status", "past the limit of 5,000,000");
  }

  @Test
  void conditionsAreBuiltFromControlsAndTheGameIsNamed() {
    user.pick("condition.0.comparison", "equals");
    user.reads("status", "33 combinations");
    user.click("condition.add");
    user.reads("status", "18 combinations");
    user.select("steps", "Game");
    user.reads("game.name", "Hawks-Doves");
    user.click("preset.stag-hunt");
    user.reads("game.name", "Stag Hunt");
    user.reads("matrix.S", "-1 … 0");
  }

  @Test
  void settingsShowOnlyWhereTheyApplyAndEveryControlHasASpokenName() {
    assertThat(user.sees("noise.value")).isFalse();
    assertThat(user.sees("shock.value")).isFalse();
    user.pick("rule.value", "Fermi");
    user.click("more");
    assertThat(user.sees("noise.value")).isTrue();
    assertThat(user.sees("shock.value")).isTrue();
    assertThat(
            GuiActionRunner.execute(
                () ->
                    user.robot
                        .finder()
                        .findAll(
                            user.frame(),
                            control ->
                                (control instanceof JTextField
                                        || control instanceof JComboBox
                                        || control instanceof JCheckBox
                                        || control instanceof JList)
                                    && Objects.toString(
                                            control.getAccessibleContext().getAccessibleName(), "")
                                        .isBlank())))
        .isEmpty();
  }

  @Test
  void aDraftSurvivesARestartMistakesAndAll() {
    user.type("agents.value", "many");
    user.quit();
    user.launch(false);
    user.click("draft.cooperation-by-t-s-and-q");
    user.select("steps", "Vary");
    user.reads("agents.note", "not \"many\"");
  }

  @Test
  void aDesignWithSubExperimentsIsSavedAndOpenedAgain() {
    user.click("more");
    user.click("sub.add");
    user.click("sub1.add");
    user.click("add.q");
    user.type("sub1.q.value", "0.9");
    user.click("sub.add");
    user.reads("status", "264 combinations");
    user.menu("menu.save");
    Path file = user.saveAs("mine.yaml");
    assertThat(shell.ok("plan @mine.yaml")).endsWith("\"Cooperation by T, S and q\",264,2640\n");
    user.menu("menu.close");
    user.find("new", JButton.class);
    user.drop(file);
    user.reads("status", "264 combinations");
    user.select("steps", "Review");
    user.click("try");
    user.reads("status", "Step 0.");
  }

  @Test
  void aFileThatIsNotAStudyGetsASentence() throws IOException {
    user.drop(Files.writeString(folder.resolve("notes.dovecote"), "notes"));
    user.reads("message", "not a Dovecote study");
    user.answer("OK");
  }

  @Test
  void aRuleOrANetworkSaysWhatItMeans() {
    user.launch(false);
    user.click("new");
    user.select("steps", "Vary");
    user.reads("rule.note", "only one who earns more");
    user.pick("rule.value", "Fermi");
    user.reads("rule.note", "even one who earns less");
    user.pick("network.value", "Scale-free");
    user.reads("network.note", "so it has hubs");
  }
}
