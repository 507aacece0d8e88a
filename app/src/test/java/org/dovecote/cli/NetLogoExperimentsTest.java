package org.dovecote.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dovecote.testing.StandInNetLogo.variable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dovecote.charts.figure.Pictures;
import org.dovecote.plugins.AddedMeasures;
import org.dovecote.prose.NoticeText;
import org.dovecote.study.Study;
import org.dovecote.testing.Shell;
import org.dovecote.testing.StandInNetLogo;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a model's own experiment says beyond its settings, in real workers with a stand-in for
 * NetLogo.
 */
@Tag("slow")
class NetLogoExperimentsTest {
  private static final String RUN =
      "run --model @toy.nlogo --netlogo @6.4.0 --threads 1 --out @s.dovecote --force ";
  private static final String AT_THE_END = "runMetricsEveryStep=\"false\" ";
  private static final String NUMBER = "behaviorspace-run-number";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void install() throws IOException {
    shell = new Shell(folder);
    StandInNetLogo.copyModel(folder);
    StandInNetLogo.install(folder, "6.4.0");
  }

  @AfterEach
  void noWorkerIsLeft() {
    StandInNetLogo.awaitNoWorker(folder);
  }

  private void experiment(String code, String attributes, String elements) throws IOException {
    StandInNetLogo.rewrite(
        folder,
        code,
        attributes,
        "<setup>setup</setup><go>go</go><timeLimit steps=\"3\"/>" + elements);
  }

  private List<String> column(String name) {
    return column("runs", name);
  }

  private List<String> column(String table, String name) {
    return shell.column("export @s.dovecote --out - --table " + table, name);
  }

  private String notices() {
    return String.join(
        "\n", NoticeText.of(Study.open(folder.resolve("s.dovecote")).notices().all()));
  }

  @Test
  void everyReporterIsRecordedAtEveryStepOrOnTheCondition() throws IOException {
    experiment("", "", "<metric>ticks</metric><metric>sizes</metric>");
    shell.ok(RUN + "--experiment e");
    assertThat(column("series", "ticks")).containsExactly("0", "1", "2", "3");
    assertThat(column("lists", "step").stream().distinct()).containsExactly("0", "1", "2", "3", "");
    experiment(
        "", AT_THE_END, "<metric>ticks</metric><runMetricsCondition>even?</runMetricsCondition>");
    shell.ok(RUN + "--experiment e");
    assertThat(column("series", "step")).containsExactly("0", "2", "3");
  }

  @Test
  void runsAreNumberedAndNamedAsInBehaviorSpaceAndKeepTheirNumbers() throws IOException {
    experiment(
        "",
        AT_THE_END + "repetitions=\"2\"",
        "<metric>"
            + NUMBER
            + "</metric><metric>behaviorspace-experiment-name</metric>"
            + variable("%-growth", "1", "2"));
    shell.ok(RUN + "--experiment e");
    assertThat(column(NUMBER)).containsExactly("1", "2", "3", "4");
    assertThat(column("behaviorspace-experiment-name")).containsOnly("e");
    shell.ok("resume @s.dovecote --repetitions 3");
    assertThat(column(NUMBER)).containsExactly("1", "2", "7", "3", "4", "10");
    assertThat(shell.run("replay @s.dovecote --run 4").err()).contains("exactly the stored row");
  }

  @Test
  void aModelThatSeedsItselfFromItsNumberHasThatAsItsSeed() throws IOException {
    experiment(
        "to start random-seed " + NUMBER + " end",
        AT_THE_END + "repetitions=\"3\"",
        "<metric>seed</metric>");
    shell.ok(RUN + "--experiment e");
    assertThat(column("seed")).containsExactly("1", "2", "3").isEqualTo(column("seed (result)"));
  }

  @Test
  void aDesignOfFormat3StillTellsARunItsSeed() throws IOException {
    Files.writeString(
        folder.resolve("d.yaml"),
        "format: 3\nmodel_file: toy.nlogo\nreporters: {told: " + NUMBER + "}\nrepetitions: 2\n");
    shell.ok("run @d.yaml --netlogo @6.4.0 --out @s.dovecote");
    shell.ok("resume @s.dovecote --repetitions 3 --time-limit 600");
    assertThat(column("told")).hasSize(3).isEqualTo(column("seed"));
  }

  @Test
  void listedSeedsAreRepetitionsAndAVariableListedTwiceTakesItsLastValue() throws IOException {
    experiment(
        "",
        AT_THE_END,
        "<metric>seed</metric>"
            + variable("%-growth", "7")
            + variable("random-seed", "11", "12", "-13")
            + variable("%-growth", "9"));
    shell.ok(RUN + "--experiment e");
    assertThat(column("seed (result)"))
        .containsExactly("11", "12", "-13")
        .isEqualTo(column("seed"));
    assertThat(column("%-growth")).containsOnly("9");
    assertThat(notices()).contains("Not carried over", "two listings");
  }

  @Test
  void theSurroundingCommandsRunOnceEachAndNotInAReplay() throws IOException {
    experiment(
        "",
        AT_THE_END + "repetitions=\"2\"",
        "<preExperiment>log</preExperiment><final>log</final><postExperiment>log</postExperiment>");
    shell.ok(RUN + "--experiment e");
    shell.ok("resume @s.dovecote");
    shell.ok("replay @s.dovecote --run 1");
    assertThat(folder.resolve("log.txt")).hasContent("0 1 2 0 ");
    shell.ok("plan @s.dovecote --out @setup.xml");
    assertThat(folder.resolve("setup.xml"))
        .content()
        .contains("<preExperiment>log<", "<postExperiment>log<");
  }

  @Test
  void aTextKeepsItsLineBreaksAndOuterSpaces() throws IOException {
    experiment(
        "",
        AT_THE_END,
        "<metric>greeting</metric>" + variable("greeting", "\" a\"", "\"b\\nc\"", "\"d\""));
    shell.ok(RUN + "--experiment e");
    assertThat(column("lists", "value")).containsExactly("\" a\"", "\"b\\nc\"", "\"d\"");
  }

  @Test
  void aVariableThatTheModelHasLostIsRefusedUntilItIsLeftOut() throws IOException {
    experiment("", AT_THE_END, variable("old-switch", "true"));
    shell.refused(RUN + "--experiment e", "--leave-out old-switch");
    shell.ok(RUN + "--experiment e --leave-out old-switch");
    assertThat(notices()).contains("old-switch");
    assertThat(shell.ok("export @s.dovecote --out -")).doesNotContain("old-switch");
  }

  @Test
  void whatWouldMislabelARowIsALastingNotice() throws IOException {
    experiment("to load file-open \"dose.txt\" set total file-read end to startup end", "", "");
    Files.writeString(folder.resolve("dose.txt"), "10");
    shell.ok(RUN + "--set %-growth=1;2 --set setup=overwrite --set max_steps=0 --repetitions 1");
    assertThat(notices())
        .contains("overwrites \"%-growth\"", "startup")
        .doesNotContain("dose.txt", "copies");
    Files.writeString(folder.resolve("dose.txt"), "99");
    shell.ok("resume @s.dovecote --repetitions 2");
    assertThat(notices()).contains("\"dose.txt\" was changed after 2 runs", "copies of one run");
  }

  @Test
  void aSeedSliderCanTakeEachRunsSeed() throws IOException {
    experiment("to start random-seed population end", "", "");
    assertThat(shell.run("plan --model @toy.nlogo").err()).contains("--seed-slider");
    assertThat(shell.run("plan --model @toy.nlogo --set 'setup=random-seed 7'").err())
        .contains("commands call random-seed");
    shell.ok(RUN + "--seed-slider population --set max_steps=0 --repetitions 2");
    assertThat(column("population (result)")).isEqualTo(column("seed"));
    assertThat(notices()).isEmpty();
    shell.refused(RUN + "--seed-slider population --set population=1:1:3", "cannot be varied");
  }

  @Test
  void aRunPastItsTimeLimitFailsAndTheSweepGoesOn() {
    assertThat(
            shell
                .run(RUN + "--set 'go=hang;go' --time-limit 3 --set max_steps=2 --repetitions 1")
                .err())
        .contains("1 run failed: It passed the time limit of 3 seconds");
    assertThat(column("steps")).containsExactly("", "2");
  }

  @Test
  void aMessageIsKeptWithItsRun() {
    shell.ok(RUN + "--set 'setup=user-message;setup' --set max_steps=1 --repetitions 1");
    assertThat(column("message")).containsExactly("Too large", "");
    assertThat(notices()).contains("In 1 run the model said “Too large”");
  }

  @Test
  void aListIsKeptAndChartedAsADistribution() {
    assertThat(
            shell
                .run(
                    RUN
                        + "--reporter s=sizes --reporter g=greeting --set max_steps=3 --repetitions"
                        + " 2")
                .err())
        .doesNotContain("no number", "gave a number");
    assertThat(column("s")).containsOnly("[1 1 2 3]");
    assertThat(column("g")).containsOnly("hi");
    String chart = "chart @s.dovecote --out - ";
    assertThat(shell.column(chart, "share")).containsExactly("0.5", "0.25", "0.25");
    assertThat(shell.column(chart + "--option cumulative=true", "share"))
        .containsExactly("0.5", "0.75", "1");
    assertThat(shell.column(chart + "--measure g", "text")).containsExactly("hi");
    shell.refused(RUN + "--reporter t=turtles", "gives agents");
    assertThat(AddedMeasures.of("[C, D]", "shares"))
        .containsExactly(Map.entry("C", "item 0 (shares)"), Map.entry("D", "item 1 (shares)"));
  }

  @Test
  void aGalleryIsMadeOnceAndThenNeedsNoModel() throws IOException {
    shell.ok(RUN + "--set max_steps=1:1:9 --repetitions 1");
    shell.refused("chart @s.dovecote --combine gallery,line --out @g.png", "lacks 5 pictures");
    assertThat(shell.column("chart @s.dovecote --kind gallery --out -", "max_steps"))
        .containsExactly("1", "3", "5", "7", "9");
    Files.delete(folder.resolve("toy.nlogo"));
    shell.ok("chart @s.dovecote --kind gallery --out @g.png");
    Study study = Study.open(folder.resolve("s.dovecote"));
    assertThat(
            study
                    .picture(study.run(5).combination(), 1)
                    .flatMap(Pictures::read)
                    .orElseThrow()
                    .getRGB(0, 0)
                & 0xff)
        .isEqualTo(5 * 8);
  }

  @Test
  void partsMergeAndSayIfTheyReadDifferentData() throws IOException {
    experiment(
        "to load file-open \"dose.txt\" set total file-read end",
        AT_THE_END + "repetitions=\"2\"",
        "");
    for (int part = 1; part <= 2; part++) {
      Files.writeString(folder.resolve("dose.txt"), "" + part);
      shell.ok(RUN.replace("@s.", "@" + part + ".") + "--experiment e --shard " + part + "/2");
    }
    shell.ok("merge @1.dovecote @2.dovecote --out @s.dovecote");
    assertThat(notices()).contains("dose.txt");
    assertThat(Study.open(folder.resolve("s.dovecote")).storedDesign().yaml())
        .as("in any Java process")
        .containsSubsequence("setup:", "go:", "stop_when:");
  }
}
