package org.dovecote.ui.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.study.Study;
import org.dovecote.study.StudyMetadata;
import org.dovecote.testing.Shell;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.Test;

class AddingValuesTest extends WindowTest {
  private void open(String more) {
    shell.ok("run " + Shell.SMALL.replace("q=0.2,0.8", more) + " --out @s.dovecote");
    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.picture("chart");
  }

  private void enlarge() {
    user.click("study-menu");
    user.click("enlarge");
  }

  @Test
  void typedValuesAreAddedToThoseThatWereRun() {
    open("q=0.2,0.8");
    enlarge();
    user.type("q.list", "0.6 0.75");
    user.reads("q.note", "4 values: 0.2, 0.6, 0.75, 0.8");
    user.click("run");
    user.reads("status", "Finished: 108 runs");
  }

  @Test
  void whatWouldLoseRunsIsSaidBeforeRun() {
    open("q=0.2,0.8");
    enlarge();
    user.select("steps", "Measure");
    user.type("repetitions", "2");
    user.reads("status", "already has 3 repetitions");
  }

  @Test
  void aChartThatWasTouchedKeepsItsPanelsAndHoldsTheNewSetting() {
    open("q=0.2,0.5,0.8 --set rule=fermi");
    user.pick("chart.palette", "Greyscale");
    enlarge();
    user.pick("rule.value", "Replicator");
    user.click("run");
    user.reads("status", "Finished: 162 runs");
    user.describes("chart", "Imitation rule: Fermi");
    assertThat(shell.column("chart @s.dovecote --out -", "q")).containsOnly("0.2", "0.5", "0.8");
  }

  @Test
  void namedCurvesKeepTheirNamesWhenAValueComesBetweenThem() {
    shell.ok("run " + Shell.SMALL + " --out @s.dovecote");
    StudyMetadata study = Study.open(folder.resolve("s.dovecote")).metadata();
    study.saveCharts(
        List.of(ChartSpec.of(ChartKind.LINE).with(ChartOption.CURVE_NAMES, "Slow; Fast")));
    shell.ok("resume @s.dovecote --set q=0.2,0.5,0.8");
    assertThat(study.charts().get(0).get(ChartOption.CURVE_NAMES)).contains("Slow; ; Fast");
  }
}
