package org.dovecote.ui.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import org.dovecote.testing.Await;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.Test;

class MapToolsTest extends WindowTest {
  private static final String PLANE =
      "run --set T=0:0.5:2 --set S=-1:0.5:1 --set q=0 --set agents=40 --set degree=4 --set"
          + " max_steps=40 --repetitions 2";

  private void open(String name) {
    shell.ok(PLANE + " --out @" + name);
    user.launch(false);
    user.drop(folder.resolve(name));
    user.picture("chart");
  }

  @Test
  void sharpeningGivesTheRunsOfTheCommandAndIsToldInMethods() throws IOException {
    open("window.dovecote");
    shell.ok(PLANE + " --sharpen cooperation:2 --out @typed.dovecote --report @r.html");
    String runs = shell.ok("export @typed.dovecote --table runs --out -");
    user.click("sharpen");
    user.reads("status", "Finished: " + (runs.lines().count() - 1) + " runs");
    user.describes("chart", "finer where the map was sharpened");
    assertThat(shell.ok("export @window.dovecote --table runs --out -"))
        .isEqualTo(runs)
        .contains(",0.125,");
    assertThat(folder.resolve("r.html"))
        .content()
        .contains("That added " + ((runs.lines().count() - 1) / 2 - 25) + " combinations");
  }

  @Test
  void theWizardSharpensToo() {
    user.launch(false);
    user.beginSmallExperiment("1");
    user.select("steps", "Measure");
    user.click("sharpen");
    user.pick("sharpen.halvings", "2 times as fine");
    user.click("run");
    user.describes("chart", "finer where the map was sharpened");
    user.reads("status", "Finished");
    assertThat(shell.column("export " + onlyStudy() + " --out -", "S")).contains("0.125");
  }

  @Test
  void aDraggedRegionIsEnlargedAndExploredInANewStudy() {
    open("coarse.dovecote");
    user.drag("chart", new Rectangle2D.Double(0.45, 0.3, 0.15, 0.2));
    user.click("explore");
    user.answer("Run");
    Await.until("the new study is shown", () -> !user.sees("explore"));
    user.reads("status", "Finished");
    assertThat(
            shell.column("export " + onlyStudy() + " --out -", "T").stream()
                .distinct()
                .map(Double::valueOf))
        .hasSizeGreaterThan(9)
        .allSatisfy(value -> assertThat(value).isBetween(0.5, 2.0));
    assertThat(shell.ok("export @coarse.dovecote --out -")).hasLineCount(51);
  }

  @Test
  void aCaptionIsEditedCopiedAndUndone() throws Exception {
    open("s.dovecote");
    user.click("chart.wording");
    user.click("chart.caption.take");
    user.reads("chart.caption", "Mean of 2 runs");
    user.type("chart.caption", "My <b>own</b> words");
    user.describes("chart", "My <b>own</b> words");
    user.click("copy-caption");
    assertThat(
            (String)
                Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor))
        .contains("My <b>own</b> words");
    user.click("chart.undo");
    user.describes("chart", "Mean of 2 runs");
    user.click("chart.redo");
    user.describes("chart", "My <b>own</b> words");
  }

  @Test
  void aComparisonSaysWhatDiffersAndMapsTheDifference() {
    open("fixed.dovecote");
    shell.ok(PLANE.replace("q=0", "q=0.5") + " --out @rewired.dovecote");
    user.click("study-menu");
    user.click("compare");
    user.chooseFile(folder.resolve("rewired.dovecote"));
    user.reads("differences", "(0 against 0.5)");
    user.select("charts", "Difference map");
    user.describes("chart", "“q = 0” minus “q = 0.5”");
  }

  @Test
  void aMapCanShowTheShareOfRunsAboveAValue() {
    shell.ok(PLANE + " --out @s.dovecote");
    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.picture("chart");
    assertThat(user.sees("chart.level")).isFalse();
    user.pick("chart.statistic", "Share above a value");
    user.type("chart.level", "0.9");
    user.describes("chart", "Share of runs with cooperation above 0.9");
  }

  @Test
  void aNoisyMapOpensFittedAndItsMeansAreOneClickAway() {
    shell.ok(
        "run --set T=1:0.1:2 --set S=-1:0.1:0 --set q=0.8 --set agents=40 --set degree=4 --set"
            + " max_steps=40 --repetitions 3 --out @s.dovecote");
    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.describes("chart", "The shading is a fit");
    user.click("show-means");

    user.click("show-fit");
    user.describes("chart", "The shading is a fit");
  }

  @Test
  void theWizardFindsAThreshold() {
    user.launch(false);
    user.beginSmallExperiment("10");
    user.pick("sample", "Find a threshold");
    user.pick("threshold.setting", "Temptation to defect (T)");
    user.type("threshold.level", "0,8");
    user.click("run");
    user.reads("status", "Finished");
    user.describes("chart", "Where cooperation crosses 0.8");
  }
}
