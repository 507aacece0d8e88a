package org.dovecote.ui.importing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.io.IOException;
import java.nio.file.Files;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import org.assertj.swing.fixture.JCheckBoxFixture;
import org.dovecote.study.Study;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OwnFilesTest extends WindowTest {
  @BeforeEach
  void launch() {
    user.launch(false);
  }

  @Test
  void aTidyTableBecomesAChartOnceItsSettingsAreConfirmed() throws IOException {
    user.drop(
        Files.writeString(
            folder.resolve("tidy.csv"),
            "<html>a,b,c,score\n1,1,7,0.11\n1,2,7,0.52\n2,1,7,0.33\n2,2,7,#N/A\n"));
    new JCheckBoxFixture(user.robot, user.find("chosen.b", JCheckBox.class)).requireSelected();
    user.click("import.all-roles");
    user.pick("role.c", "Leave out");
    user.answer("Import");
    user.reads("notices", "1 cell held error text");
    user.picture("chart");
    assertThat(shell.ok("chart " + onlyStudy() + " --kind contour --out -"))
        .startsWith("<html>a,b,runs,score_mean")
        .hasLineCount(4);
    shell.refused("resume " + onlyStudy(), "imported results");
  }

  @Test
  void theOutcomeFollowsTheRolesWhichCanBeCorrectedLater() throws IOException {
    String rows =
        """
        RunId,iteration,Step,rate,Gini
        0,0,0,RATE,0.1
        0,0,1,RATE,0.2
        1,1,0,RATE,0.3
        1,1,1,RATE,0.4
        """;
    user.drop(
        Files.writeString(folder.resolve("a.csv"), rows.replace("RATE", "1")),
        Files.writeString(folder.resolve("b.csv"), rows.replace("RATE", "2")));
    user.answer("Import as one study");
    user.reads("status", "4 runs");
    user.click("study-menu");
    user.click("change-roles");
    user.reads("import.outcome", "a step of a run: 4 runs of 2 records, 2 combinations");
    user.click("chosen.Step");
    user.reads("import.outcome", "Each row is a run: 8 runs, 4 combinations");
    user.answer("Import");
    user.reads("status", "8 runs");
    Study.open(onlyStudy()).metadata().saveNotes("Mine");

    user.click("study-menu");
    user.click("change-roles");
    user.reads("import.outcome", "8 runs, 4 combinations");
    user.click("import.all-roles");
    user.pick("role.Step", "Step");
    user.answer("Import");
    user.reads("status", "4 runs");
    assertThat(Study.open(onlyStudy()).metadata().notes()).isEqualTo("Mine");
  }

  @Test
  void aDoubtIsOneQuestionWhoseAnswerServesTheNextFile() throws IOException {
    IntFunction<String> table =
        extra ->
            IntStream.range(0, 12 + 3 * extra)
                .mapToObj(
                    run ->
                        run / 3
                            + ","
                            + run % 3
                            + ","
                            + (run % 3 * 10 + run * 7 % 5)
                            + ",0."
                            + run * run)
                .collect(joining("\n", "my-seed,food,frogs,mud\n", "\n"));
    user.drop(Files.writeString(folder.resolve("a.csv"), table.apply(0)));
    user.reads("import.notices", "Please check: \"my-seed\" may be a seed");
    user.click("chosen.my-seed");
    user.reads("import.outcome", "12 runs, 3 combinations");
    user.answer("Import");
    user.reads("status", "12 runs");
    assertThat(Study.open(onlyStudy()).info().notices()).isEmpty();
    user.drop(Files.writeString(folder.resolve("b.csv"), table.apply(1)));
    user.reads("status", "15 runs");
  }

  @Test
  void aBehaviorSpaceExperimentIsMatchedAndVariablesArePastedAndCopied() throws Exception {
    user.drop(
        Files.writeString(
            folder.resolve("setup.xml"),
            """
            <experiments><experiment name="mine" repetitions="2"><go>wander</go>
              <steppedValueSet variable="fickleness" first="0" step="0.5" last="1"/>
            </experiment></experiments>\
            """));
    assertThat(user.reads("left-out", "fickleness")).contains("wander");
    user.pick("match.fickleness", "Rewiring rate (q)");
    user.answer("Continue");
    user.reads("status", "3 combinations, 6 runs");
    assertThat(shell.ok("plan @setup.xml")).endsWith("mine,3,6\n");

    Clipboard clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
    clipboard.setContents(new StringSelection("[\"t\" [1 0.5 2]] [\"N\" 50 60]"), null);
    user.select("steps", "Vary");
    user.click("netlogo");
    user.click("netlogo.paste");
    user.answer("Continue");
    user.reads("status", "6 combinations, 12 runs");
    user.click("netlogo");
    user.click("netlogo.copy");
    user.reads("announcement", "Copied");
    assertThat((String) clipboard.getData(DataFlavor.stringFlavor))
        .contains("[\"T\" [1 0.5 2]]\n[\"agents\" 50 60]");
  }

  @Test
  void aNetworkIsPreviewedAndThenRun() throws IOException {
    user.drop(
        Files.writeString(
            folder.resolve("friends.csv"), "Source,Target\na,b\nb,a\nb,c\nc,a\nc,d\n"));
    assertThat(user.reads("network.summary", "4 agents and 4 links"))
        .contains("clustering 0.583", "both directions");
    user.answer("Use this network");
    user.select("steps", "Measure");
    user.type("repetitions", "1");
    user.click("run");
    user.reads("status", "Finished: 198 runs");
    assertThat(shell.ok("network @friends.csv"))
        .startsWith("agents,links,mean_degree,clustering,path_length,assortativity\n4,4,2,0.58333");
  }

  @Test
  void aNetworksShapeAndColumnsCanBeChosen() throws IOException {
    user.drop(Files.writeString(folder.resolve("odd.edges"), "1 3 4\n1 2 3\n2 3 5\n1 4 5\n"));
    user.reads("network.summary", "A list of links: 4 agents and 4 links");
    user.pick("network.shape", "A matrix");
    user.reads("network.summary", "as many rows as");
    user.pick("network.shape", "A list of links");
    user.pick("network.to", "Column 3");
    user.reads("network.summary", "5 agents and 4 links");
    user.answer("Use this network");
    user.select("steps", "Measure");
    user.type("repetitions", "1");
    user.click("run");
    user.reads("status", "Finished");
    assertThat(Study.open(onlyStudy()).storedDesign().networks().get("odd.net").agents())
        .isEqualTo(5);
    assertThat(shell.column("network @odd.edges --columns 1,3", "agents")).containsExactly("5");
    assertThat(shell.column("network @odd.edges --shape adjacency", "links")).containsExactly("6");
    shell.ok(
        "plan --set network=file --set network_file=@odd.edges --network-columns 1,3 --out"
            + " @odd.yaml");
    assertThat(shell.column("network @odd.net", "agents")).containsExactly("5");
  }
}
