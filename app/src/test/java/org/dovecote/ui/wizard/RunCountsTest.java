package org.dovecote.ui.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class RunCountsTest extends WindowTest {
  @Test
  void repeatingUntilPreciseWorksAtItsDefaultsAndSaysWhatItTakes() {
    user.launch(false);
    user.beginSmallExperiment("20");
    user.type("initial_cooperation.value", "1");
    user.select("steps", "Measure");
    user.click("precise");
    user.reads("precise.advice", "all agree stops after 36 runs");
    user.click("precise");
    user.reads("status", "45 combinations, 900 runs");
    user.click("precise");
    user.reads("precise.advice", "or about 1,620 if most agree");
    user.click("run");
    user.reads("status", "Finished: 1,620 runs");
  }

  @Test
  void twoMillionRunsStartOnlyAfterAQuestion() {
    user.launch(false);
    user.beginSmallExperiment("50000");
    user.click("run");
    assertThat(user.reads("message", "2,250,000 runs, about")).contains("on disk");
    user.answer("Cancel");
    user.reads("T.note", "5 values");
    assertThat(user.folders().studies().toFile().list()).isNullOrEmpty();
  }
}
