package org.dovecote.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dovecote.comparison.Comparison;
import org.dovecote.design.Design;
import org.dovecote.model.Model;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.Consent;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.study.Study;
import org.dovecote.sweep.CostEstimate;
import org.dovecote.testing.Await;
import org.dovecote.testing.ReportText;
import org.dovecote.testing.Shell;
import org.dovecote.testing.StandInNetLogo;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real worker processes, around a stand-in for NetLogo. */
class NetLogoCommandsTest {
  private static final String RUN =
      "run --model @toy.nlogo --netlogo @6.4.0 --out @s.dovecote --force ";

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

  private List<String> column(String name) {
    return shell.column("export @s.dovecote --out -", name);
  }

  @Test
  void everyRunStartsCleanWithTheSeedThatIsStored() {
    shell.ok(
        RUN
            + "--set %-growth=100,200 --set max_steps=4 --repetitions 3 --reporter given=seed"
            + " --reporter none=mean --threads 2");
    assertThat(shell.ok("export @s.dovecote --out -"))
        .startsWith(
            "run,repetition,seed,%-growth,population,wander?,pace,greeting,max-pxcor,max_steps,setup,go,stop_when,given,none,the"
                + " total,population (result),steps\n");
    assertThat(column("given")).isEqualTo(column("seed"));
    assertThat(column("the total").get(5))
        .isEqualTo("" + 4 * (200 + Long.parseLong(column("seed").get(5)) % 10));
    assertThat(column("population (result)")).containsOnly("24");
    assertThat(column("none")).containsOnly("");
    assertThat(StandInNetLogo.workers(folder)).hasSizeLessThanOrEqualTo(2);
  }

  @Test
  void aStopInGoIsNoStepAndOnlyTheResultSeesIt() {
    shell.ok(RUN + "--set %-growth=0 --repetitions 1 --record-every 1");
    long perStep = Long.parseLong(column("seed").get(0)) % 10;
    assertThat(column("the total")).containsExactly("" + (30 * perStep + 1000));
    assertThat(shell.column("export @s.dovecote --table series --out -", "the total"))
        .hasSize(31)
        .endsWith("" + 30 * perStep);
    shell.ok(RUN + "--experiment sizes");
    assertThat(column("steps").subList(2, 4)).containsOnly("2");
  }

  @Test
  void anErrorFailsItsRunAndAWorkerThatDiesIsReplaced() throws IOException {
    Files.writeString(
        folder.resolve("d.yaml"),
        "{model_file: toy.nlogo, repetitions: 1, settings: {go: [fail, crash, crash-once, go],"
            + " max_steps: 9}}");
    Shell.Result result = shell.run("run @d.yaml --netlogo @6.4.0 --threads 1 --out @s.dovecote");
    assertThat(result.err())
        .contains(
            "1 run failed: Division by zero (in the procedure wander).",
            "1 run failed: NetLogo stopped unexpectedly");
    assertThat(column("steps")).containsExactly("", "", "9", "9");
    assertThat(column("population (result)")).endsWith("29", "29");
    assertThat(folder.resolve("crashed.txt")).exists();
  }

  @Test
  void aRunThatBreaksNetLogosEngineFailsAndSpoilsNoOther() {
    Shell.Result result =
        shell.run(RUN + "--set 'go=break-engine;go' --set max_steps=9 --repetitions 1 --threads 1");
    assertThat(result.err())
        .contains(
            "1 run failed: NetLogo stopped unexpectedly (java.lang.NoClassDefFoundError: Absent).");
    assertThat(column("steps")).containsExactly("", "9");
  }

  @Test
  void anEndlessGoCanBePausedAndNoWorkerOutlivesAKill() throws Exception {
    for (boolean gently : List.of(true, false)) {
      Files.deleteIfExists(folder.resolve("hanging.txt"));
      Process sweep = shell.spawn(RUN + "--set go=hang");
      try {
        Await.until("a run hangs", () -> Files.exists(folder.resolve("hanging.txt")));
        // Through its handle, which sends the signal and closes no pipe.
        assertThat(gently ? sweep.toHandle().destroy() : sweep.toHandle().destroyForcibly())
            .isTrue();
        sweep.waitFor();
      } finally {
        sweep.destroyForcibly();
      }
      StandInNetLogo.awaitNoWorker(folder);
      assertThat(Study.open(folder.resolve("s.dovecote")).status())
          .isEqualTo(new Study.Status(0, 0, false));
    }
  }

  @Test
  void aStudyKeepsItsModelAndGoesOnOnlyWithThatOne() throws IOException {
    shell.ok(RUN + "--set %-growth=1,2 --repetitions 1");
    assertThat(Files.readString(folder.resolve("s.dovecote"), ISO_8859_1))
        .contains("to wander", "NetLogo 6.4.0")
        .doesNotContain(folder.getFileName().toString());
    StandInNetLogo.install(folder, "7.0.3");
    shell.refused("resume @s.dovecote --repetitions 2 --netlogo @7.0.3", "begun with NetLogo 6");
    Files.writeString(folder.resolve("helpers.nls"), "to wander end");
    shell.refused("resume @s.dovecote --repetitions 2", "has changed since the study began");

    int opened = StandInNetLogo.workers(folder).size();
    Files.delete(folder.resolve("toy.nlogo"));
    shell.ok("chart @s.dovecote --out @chart.png");
    shell.ok("report @s.dovecote --out @report.html");
    shell.refused("resume @s.dovecote --repetitions 2", "was not found");
    assertThat(StandInNetLogo.workers(folder)).hasSize(opened);

    shell.ok("save-model @s.dovecote --out @copy");
    shell.ok("resume @s.dovecote --repetitions 2");
    assertThat(column("steps")).hasSize(4);
  }

  @Test
  void whatCannotStartIsRefusedBeforeAStudyIsMade() throws IOException {
    shell.refused(
        "run --model @toy.nlogo --netlogo @home --out @s.dovecote", "There is no NetLogo in");
    shell.refused(RUN + "--set go=fly", "Nothing named fly has been defined");

    shell.refused(RUN + "--set growth=1", "did you mean \"%-growth\"");
    Files.writeString(
        folder.resolve("toy.nlogo"),
        "extensions [absent]\n" + Files.readString(folder.resolve("toy.nlogo")));
    shell.refused(RUN, "Can't find extension: absent");
    assertThat(folder.resolve("s.dovecote")).doesNotExist();
  }

  @Test
  void aClusterFolderCarriesTheModelAndItsPartsMerge() {
    shell.ok("slurm --model @toy.nlogo --set %-growth=1,2 --repetitions 2 --tasks 2 --out @job");
    assertThat(StandInNetLogo.workers(folder)).as("writing the folder runs no code").isEmpty();
    assertThat(folder.resolve("job/README.txt")).content().contains("NETLOGO_HOME");
    for (int part : List.of(1, 2)) {
      shell.ok(
          "run @job/design.yaml --netlogo @6.4.0 --shard "
              + part
              + "/2 --out @job/parts/part-"
              + part
              + ".dovecote");
    }
    shell.ok("merge @job --out @s.dovecote");
    assertThat(column("steps")).hasSize(4).containsOnly("30");
  }

  @Test
  void theWizardsEstimateComesFromRunsThatWork() {
    Model model =
        ModelRegistry.bundled()
            .files()
            .withConsent(Consent.GIVEN)
            .withProgram(folder.resolve("6.4.0"))
            .open(folder.resolve("toy.nlogo"), Map.of());
    try {
      CostEstimate.of(new Plan(Design.of(model.probed()).edit().set("go", "crash-once").build()));
      assertThat(folder.resolve("crashed.txt")).as("the mark that go leaves").exists();
    } finally {
      model.release();
    }
  }

  @Test
  void semicolonsPartTexts() {
    assertThat(shell.ok("plan --model @toy.nlogo --set 'greeting=hi, you;bye' --repetitions 1"))
        .endsWith(",2,2\n");
  }

  @Test
  void aStopConditionMustBeOneAndABrokenMonitorFailsNoRun() throws IOException {
    shell.refused(RUN + "--set stop_when=ticks", "does not give true or false");
    Path model = folder.resolve("toy.nlogo");
    Files.writeString(
        model, Files.readString(model).replace("the total\ntotal", "the total\ntotl"));
    shell.ok(RUN + "--repetitions 1");
    assertThat(column("steps")).containsExactly("30");
    assertThat(shell.ok("export @s.dovecote --out -")).doesNotContain("the total");
  }

  @Test
  void aMeasureThatNoRunGivesIsNamed() {
    assertThat(shell.run(RUN + "--repetitions 2 --reporter none=mean").err())
        .contains("No run gave a number for “none”.");
  }

  @Test
  void helpListsTheSettingsOfTheModelThatIsNamed() {
    assertThat(shell.ok("run --model @toy.nlogo --help"))
        .contains("%-growth=50", "the total")
        .doesNotContain("model \"trust\"");
    shell.refused(RUN + "--reporter 'count turtles with [color = red]'", "needs NAME=CODE");
  }

  private String differencesAfter(String earlier, String options) {
    shell.ok(RUN + "--repetitions 1 " + options);
    return new Comparison(
            "before",
            Study.open(folder.resolve(earlier)),
            "after",
            Study.open(folder.resolve("s.dovecote")))
        .differences();
  }

  @Test
  void aComparisonSeesThatAModelOrAReporterWasEdited() throws IOException {
    shell.ok(RUN + "--repetitions 1 --reporter given=seed");
    Files.move(folder.resolve("s.dovecote"), folder.resolve("before.dovecote"));
    assertThat(differencesAfter("before.dovecote", "--reporter given=seed"))
        .contains("the same design");
    assertThat(differencesAfter("before.dovecote", "--reporter given=ticks"))
        .contains("the code of the measure \"given\" (seed against ticks)");
    Files.writeString(folder.resolve("helpers.nls"), "to wander end");
    assertThat(differencesAfter("before.dovecote", "--reporter given=seed"))
        .contains("the code of the model toy (SHA-256 ");
  }

  @Test
  void anotherVersionOfNetLogoIsOnRecordOnceItHasMadeRuns() throws IOException {
    shell.ok(RUN + "--repetitions 1");
    StandInNetLogo.install(folder, "6.3.0");
    shell.ok("resume @s.dovecote --repetitions 1 --netlogo @6.3.0");
    assertThat(ReportText.methods(shell, "s.dovecote"))
        .contains("(NetLogo 6.4.0)", "The SHA-256 of its text begins with")
        .doesNotContain("6.3.0");
    shell.ok("resume @s.dovecote --repetitions 2 --netlogo @6.3.0");
    assertThat(shell.run("export @s.dovecote --out -").err())
        .contains("Some runs were made with NetLogo 6.4.0 and others with NetLogo 6.3.0.");
  }

  @Test
  void aFileIncludedFromAboveTheModelIsSavedAndGoesToTheCluster() throws IOException {
    Files.move(
        folder.resolve("helpers.nls"),
        Files.createDirectory(folder.resolve("lib")).resolve("helpers.nls"));
    Path model = Files.createDirectory(folder.resolve("src")).resolve("toy.nlogo");
    Files.move(folder.resolve("toy.nlogo"), model);
    Files.writeString(
        model, Files.readString(model).replace("\"helpers.nls", "\"../lib/helpers.nls"));
    shell.ok("run --model @src/toy.nlogo --netlogo @6.4.0 --repetitions 1 --out @s.dovecote");
    shell.ok("slurm --model @src/toy.nlogo --tasks 2 --out @job");
    Files.delete(model);
    Files.delete(folder.resolve("lib/helpers.nls"));
    shell.ok("save-model @s.dovecote --out @copy");
    assertThat(folder.resolve("copy/lib/helpers.nls")).exists();
    shell.ok("resume @s.dovecote --repetitions 2");
    assertThat(column("steps")).hasSize(2);
    assertThat(shell.ok("plan @job/design.yaml")).endsWith(",1,10\n");
  }

  @Test
  void aCommentInADesignSwallowsNoLaterLineAndOtherTextsKeepTheirSeeds() throws IOException {
    Files.writeString(
        folder.resolve("d.yaml"),
        """
        model_file: toy.nlogo
        repetitions: 1
        settings:
          greeting: |
            hi; you
            there
          setup: |
            setup ; first
            show "a;b" ; last
          go: |
            go
              wander
        """);
    shell.ok("run @d.yaml --netlogo @6.4.0 --out @s.dovecote");
    assertThat(column("setup")).containsExactly("setup  show \"a;b\" ; last");
    assertThat(column("go")).containsExactly("go   wander");
    assertThat(column("greeting")).containsExactly("hi; you there");
  }
}
