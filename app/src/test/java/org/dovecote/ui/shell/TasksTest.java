package org.dovecote.ui.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JList;
import javax.swing.JTable;
import org.assertj.swing.fixture.JListFixture;
import org.assertj.swing.fixture.JTableFixture;
import org.dovecote.charts.figure.Palette;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.PaletteName;
import org.dovecote.study.Study;
import org.dovecote.testing.Await;
import org.dovecote.testing.Gate;
import org.dovecote.testing.Pixels;
import org.dovecote.testing.Shell;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.Test;

/** What people come to do, from launch to the file in their hands. */
class TasksTest extends WindowTest {
  @Test
  void getTheCooperationMapIntoADocument() throws Exception {
    user.launch(true);
    user.beginSmallExperiment("3");
    user.click("next");
    user.click("next");
    user.reads("status", "45 combinations, 135 runs");
    user.click("run");
    user.reads("status", "Finished: 135 runs");

    user.click("export-chart");
    user.type("export.width", "127");
    user.type("export.dpi", "200");
    user.answer("Save…");
    BufferedImage picture = ImageIO.read(user.saveAs("map.png").toFile());
    assertThat(picture.getWidth()).isEqualTo(1000);
    assertThat(new Color(picture.getRGB(2, 2)))
        .as("white, though the theme is dark")
        .isEqualTo(Color.WHITE);
    assertThat(Pixels.colours(picture)).contains(Palette.VIRIDIS.at(0), Palette.VIRIDIS.at(1));

    user.click("export-chart");
    user.pick("export.format", "CSV of its numbers");
    user.answer("Save…");
    shell.ok(
        "run --set T=1:0.25:2 --set S=0:0.25:1 --set q=0,0.2,0.8 --set max_steps=1000 --set"
            + " agents=60 --where 'T + S <= 2' --repetitions 3 --out @same.dovecote");
    // With no ending, so that the picked format decides.
    user.chooseFile(folder.resolve("map"));
    user.reads("announcement", "Saved " + folder.resolve("map.csv"));
    assertThat(folder.resolve("map.csv"))
        .content()
        .hasLineCount(46)
        .isEqualTo(shell.ok("chart @same.dovecote --kind contour --out -"));

    user.click("copy");
    user.reads("announcement", "Copied the chart");
    assertThat(
            ((BufferedImage)
                    Toolkit.getDefaultToolkit()
                        .getSystemClipboard()
                        .getData(DataFlavor.imageFlavor))
                .getWidth())
        .isEqualTo(2008);
  }

  @Test
  void findHowTheStartingShareOfDovesChangesTheOutcome() {
    user.launch(false);
    user.beginSmallExperiment("2");
    Stream.of("T", "S", "q").forEach(id -> user.pick(id + ".how", "Fixed"));
    user.pick("initial_cooperation.how", "Range");
    user.reads("initial_cooperation.note", "11 values: 0, 0.1");
    user.click("run");
    user.reads("status", "Finished: 22 runs");
    assertThat(user.picture("chart").getAccessibleContext().getAccessibleDescription())
        .startsWith("Cooperation. Mean of 2 runs at each point, with its 95% interval");
    assertThat(shell.column("chart " + onlyStudy() + " --out -", "cooperation_mean"))
        .hasSize(11)
        .startsWith("0")
        .endsWith("1");
  }

  @Test
  void stopHalfWayQuitAndFinishLater() throws Exception {
    Gate gate = Gate.install(user.folders());
    user.launch(false);
    user.beginGatedExperiment("10");
    user.click("run");
    // Only now, or the wizard's trial would use up some of what is allowed.
    user.reads("status", "0 of 450 runs");
    gate.allow(200);
    user.reads("status", "200 of 450 runs");
    user.picture("chart");
    user.click("pause");
    user.reads("status", "Paused at 44%");
    user.quit();
    assertThat(Study.open(onlyStudy()).status().runs()).isEqualTo(200);

    gate.open();
    user.launch(false);
    user.click("open.cooperation-by-t-s-and-q");
    user.click("resume");
    user.reads("status", "Finished: 450 runs");
    shell.ok("run " + onlyStudy() + " --out @unbroken.dovecote");
    assertThat(shell.ok("export " + onlyStudy() + " --table summary --out -"))
        .isEqualTo(shell.ok("export @unbroken.dovecote --table summary --out -"));
  }

  @Test
  void giveAColleagueTheNumbers() throws Exception {
    user.launch(false);
    user.click("run.correlation");
    user.reads("status", "Finished: 50 runs");
    Files.writeString(folder.resolve("numbers.csv"), "precious");
    user.click("export-table");
    user.pick("export.table", "Every run");
    user.pick("export.format", "CSV");
    user.answer("Save…");
    user.chooseFile(folder.resolve("numbers"));
    user.reads("message", "numbers.csv already exists");
    assertThat(folder.resolve("numbers.csv")).hasContent("precious");
    user.answer("Replace");
    user.reads("announcement", "Saved");
    assertThat(folder.resolve("numbers.csv"))
        .content()
        .hasLineCount(51)
        .startsWith("run,repetition,seed,T");

    user.click("report");
    user.pick("report.format", "Web page");
    user.answer("Save…");
    assertThat(user.saveAs("report.html")).content(UTF_8).contains("Whom do the hubs link to?");

    user.select("tables", "Every run");
    JTableFixture table = new JTableFixture(user.robot, user.find("table", JTable.class));
    Await.until("the table is filled", () -> table.rowCount() == 50);
    user.sortBy("Seed");
    assertThat(Arrays.stream(table.contents()).map(row -> Long.valueOf(row[2])).toList())
        .isSorted();
    user.click("copy");
    assertThat(
            (String)
                Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor))
        .startsWith("Run\tRepetition\tSeed")
        .hasLineCount(51);

    assertThat(Study.open(user.moveStudy("shared.dovecote")).status().runs()).isEqualTo(50);
    Await.until(
        "the unnamed study has moved", () -> user.folders().studies().toFile().list().length == 0);
  }

  @Test
  void aDifferenceMapSaysWhichSidesRunsItLists() {
    shell.ok("run " + Shell.SMALL + " --out @s.dovecote");
    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.click("chart-menu");
    user.click("add.difference");
    user.describes("chart", "minus");
    user.click("chart", 0.4, 0.5);
    assertThat(user.reads("message", "These are the runs of one side")).endsWith("= 0.8.");
    user.answer("Cancel");
  }

  @Test
  void watchARunFromAPointOfTheMap() {
    shell.ok("run " + Shell.SMALL + " --out @s.dovecote");
    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.click("chart", 0.25, 0.5);
    user.select("runs", 1);
    new JListFixture(user.robot, user.find("runs", JList.class)).requireItemCount(3);
    user.answer("Watch this run");
    user.picture("network");
    user.click("step");
    user.reads("status", "Step 1.");
    user.pick("colours", "Colour by community");
    user.pick("speed", "Up to 1,000 steps a second");
    user.click("play");
    user.reads("status", "exactly the stored numbers");
    user.click("export-menu");
    user.click("export-picture");
    user.pick("export.format", "SVG drawing");
    user.answer("Save…");
    assertThat(user.saveAs("run.svg"))
        .content(UTF_8)
        .contains("The network at step", "repetition 2", "<circle");
    user.click("export-menu");
    user.click("export-network");
    assertThat(user.saveAs("run.graphml"))
        .content()
        .contains("strategy", "source_trust", "target_trust", "<node id=\"40\"");
    user.click("shock");
    user.click("play");
    user.reads("status", "off the stored course");
  }

  @Test
  void addToAStudyAndKeepAChartsSettings() {
    shell.ok("run " + Shell.SMALL + " --out @s.dovecote");
    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.click("chart.wording");
    user.type("chart.title", "<html><b>Mine");
    user.pick("chart.palette", "Greyscale");
    user.click("study-menu");
    user.click("enlarge");
    user.type("q.list", "0,2 0,5 0,8");
    user.click("run");
    user.reads("status", "Finished: 81 runs");
    user.click("study-menu");
    user.click("export-all");
    user.pick("export.format", "SVG drawing");
    user.answer("Choose a folder…");
    assertThat(user.saveAs("all").resolve("s-1-contour-map.svg"))
        .content(UTF_8)
        .contains("&lt;html&gt;&lt;b&gt;Mine", "q = 0.5");
    assertThat(
            Study.open(folder.resolve("s.dovecote"))
                .metadata()
                .charts()
                .get(0)
                .get(ChartOption.PALETTE))
        .contains(PaletteName.GREYSCALE);
  }
}
