package org.dovecote.ui.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import javax.swing.JTextField;
import org.assertj.swing.edt.GuiActionRunner;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class VaryStepTest extends WindowTest {
  @BeforeEach
  void openTheVaryStep() {
    user.launch(false);
    user.click("new");
    user.select("steps", "Vary");
  }

  @Test
  void mistakesNameTheSettingAsItsRowDoesAndSharesMayBePerCent() {
    user.type("initial_cooperation.value", "150%");
    user.reads("initial_cooperation.note", "Starting share of doves must be from 0 to 1, not 1.5.");
    user.pick("initial_cooperation.how", "List");
    user.type("initial_cooperation.list", "5 %, 50%");
    user.reads("initial_cooperation.note", "2 values: 0.05, 0.5");
    user.type("degree.value", "");
    user.reads("degree.note", "Starting degree needs a number; type one, such as 10.");
  }

  @Test
  void valuesArePastedCountedOrMultiplied() {
    JTextField agents = user.find("agents.value", JTextField.class);
    GuiActionRunner.execute(() -> agents.setText("200\r\n400\r\n800\r\n"));
    user.click("agents.as-list");
    user.reads("agents.note", "3 values: 200, 400, 800");
    user.pick("agents.how", "N values");
    user.reads("agents.note", "3 values: 200, 500, 800");
    user.pick("T.how", "N values");
    user.type("T.count", "5");
    user.reads("T.note", "5 values: 1, 1.25, 1.5, 1.75, 2");
    user.pick("q.how", "By a factor");
    user.type("q.first", "0.1");
    user.reads("q.note", "4 values: 0.1, 0.2, 0.4, 0.8");
  }

  @Test
  void browsingTheKindsOfDesignChangesNothing() {
    user.pick("sample", "Explore many settings (Latin hypercube)");
    user.reads("T.note", "sampled between 1 and 2");
    user.pick("sample", "Which settings matter? (Sobol indices)");
    user.reads("q.note", "sampled between 0 and 0.8");
    user.pick("sample", "Run every combination");
    user.reads("q.note", "3 values: 0, 0.2, 0.8");
    user.reads("status", "198 combinations, 1,980 runs");
  }

  @Test
  void whatIsTypedWhileBrowsingIsKept() {
    user.pick("sample", "Explore many settings (Latin hypercube)");
    user.type("T.last", "1.5");
    user.pick("sample", "Explore many settings (Sobol sequence)");
    user.reads("T.note", "sampled between 1 and 1.5");
    user.pick("sample", "Run every combination");
    user.reads("T.note", "6 values: 1, 1.1, 1.2, 1.3, 1.4, 1.5");
  }

  @Test
  void whatAConditionLeavesOutIsNamedDrawnAndUndoneWithOneClick() {
    user.pick("T.how", "List");
    user.type("T.list", "1.2, 1.5, 1.9");
    user.pick("S.how", "Fixed");
    user.type("S.value", "0.5");
    user.reads("condition.left-out", "This leaves out 3 of 9 combinations. No run has T = 1.9.");
    user.reads("T.note", "3 values: 1.2, 1.5, 1.9. The condition leaves out 1.9.");
    user.describes("planned", "rings left out");
    user.click("condition.run-all");
    user.reads("status", "9 combinations");
    user.describes("planned", "Each dot is run");
    assertThat(user.sees("condition.run-all")).isFalse();
  }

  @Test
  void theTabFollowsTheNameAsItIsTyped() {
    user.select("steps", "Start");
    user.type("name", "Chapter 2");
    assertThat(user.tabs()).containsExactly("Home", "Design: Chapter 2");
  }
}
