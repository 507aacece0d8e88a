package org.dovecote.ui.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.dovecote.design.Design;
import org.dovecote.examples.Example;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.study.Study;
import org.dovecote.testing.Await;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.Test;

class SearchWindowTest extends WindowTest {
  @Test
  void aSearchGoesFromTheFormToAMapAroundItsBest() throws IOException {
    user.launch(false);
    user.beginSmallExperiment("2");
    user.select("steps", "Vary");
    user.pick("sample", "Find the best settings, or fit data");
    user.type("budget", "20");
    user.reads("status", "too small to search");
    user.type("budget", "150");
    user.pick("target1.wish", "following observed values over time");
    user.reads("target1.wish.mistake", "Paste the observed values");
    user.click("target1.read");
    user.chooseFile(
        Files.writeString(folder.resolve("seen.csv"), "day;share\n0;0,5\n4;0,6\n8;0,7\n"));
    user.reads("target1.note", "3 observed values, from step 0 to step 8");
    user.click("target.add");
    user.pick("target2.wish", "between");
    user.type("target2.low", "2");
    user.type("target2.high", "1");
    user.reads("target2.wish.mistake", "is empty");
    user.click("target2.remove");
    user.reads("status", "A search of at most 150 runs");
    user.click("run");
    user.reads("status", "Finished");
    user.describes("chart", "The best combination found is");

    user.click("search-further");
    user.answer("Run");
    Study study = Study.open(onlyStudy());
    Await.until("it has gone on", () -> study.status().runs() > 150 && study.isFinished());
    assertThat(study.status().runs()).isLessThanOrEqualTo(300);

    user.click("map-best");
    user.reads("message", "in a new study");
    user.answer("Cancel");
    user.click("watch-best");
    user.picture("network");
  }

  @Test
  void aSearchComesBackFromItsForm() {
    Design design = Example.named("calibration").design(ModelRegistry.bundled());
    Design read =
        new ParsedForm(new FormState(DesignToForm.texts(design)), design, Map.of()).design();
    assertThat(read.search()).isEqualTo(design.search());
    assertThat(read.settings()).isEqualTo(design.settings());
    assertThat(read.charts()).isEqualTo(design.charts());
  }
}
