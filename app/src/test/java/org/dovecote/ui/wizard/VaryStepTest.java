package org.dovecote.ui.wizard;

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
}
