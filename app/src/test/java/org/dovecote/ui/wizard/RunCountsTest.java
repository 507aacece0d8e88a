package org.dovecote.ui.wizard;

import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.Test;

class RunCountsTest extends WindowTest {
  @Test
  void repeatingUntilPreciseWorksAtItsDefaultsAndSaysWhatItTakes() {
    user.launch(false);
    user.beginSmallExperiment("20");
    user.type("initial_cooperation.value", "1");
    user.select("steps", "Measure");
    user.click("precise");
    user.reads("precise.advice", "all agree stops after 25 runs");
    user.click("precise");
    user.reads("status", "45 combinations, 900 runs");
    user.click("precise");
    user.reads("precise.advice", "or about 1,125 if most agree");
    user.click("run");
    user.reads("status", "Finished: 1,125 runs");
  }
}
