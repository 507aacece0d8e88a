package org.dovecote.ui.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.KeyEvent;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JList;
import org.assertj.swing.edt.GuiActionRunner;
import org.dovecote.charts.figure.FigureFormat;
import org.dovecote.testing.Await;
import org.dovecote.testing.Gate;
import org.dovecote.testing.Pixels;
import org.dovecote.testing.Shell;
import org.dovecote.testing.WindowTest;
import org.dovecote.ui.context.UserPreferences;
import org.dovecote.ui.widgets.AsyncCanvas;
import org.dovecote.ui.widgets.DropDown;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class SteadyScreenTest extends WindowTest {
  private void open() {
    shell.ok("run " + Shell.SMALL + " --out @s.dovecote");
    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.picture("chart");
  }

  private List<Rectangle> places(String... names) {
    return Stream.of(names).map(user::bounds).toList();
  }

  @Test
  void controlsStayPutWhenASweepEndsAndANoticeAppears() throws IOException {
    Gate gate = Gate.install(user.folders());
    user.launch(false);
    user.beginGatedExperiment("2");
    user.click("more");
    user.type("max_steps.value", "3");
    user.click("run");
    user.reads("status", "0 of 90 runs");
    gate.allow(5);
    user.picture("chart");
    String[] controls = {
      "export-chart", "charts", "tables", "copy-caption", "chart.undo", "status"
    };
    List<Point> before = places(controls).stream().map(Rectangle::getLocation).toList();
    Rectangle pause = user.bounds("pause");
    user.click("copy-caption");
    user.reads("announcement", "Copied");
    assertThat(user.bounds("pause")).isEqualTo(pause);
    gate.open();
    user.reads("notices", "reached the step limit");
    user.picture("chart");
    assertThat(places(controls)).map(Rectangle::getLocation).isEqualTo(before);
  }

  @Test
  void aChartThatIsSlowToComeShowsABusySign() throws SQLException {
    open();
    AsyncCanvas chart = user.picture("chart");
    try (Connection other =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("s.dovecote"));
        Statement sql = other.createStatement()) {
      sql.execute("BEGIN EXCLUSIVE");
      user.select("charts", "Line chart");
      Await.until("the old chart is veiled", () -> GuiActionRunner.execute(chart::isVeiled));
    }
    user.describes("chart", "with its 95% interval");
    Await.until("the veil is gone", () -> !GuiActionRunner.execute(chart::isVeiled));
  }

  @Test
  void everyControlOfAStudyFitsASmallScreen() {
    UserPreferences preferences = new UserPreferences(user.folders());
    preferences.set("window.width", 1024);
    preferences.set("window.height", 700);
    preferences.save();
    open();
    user.drag("chart", new Rectangle2D.Double(0.15, 0.45, 0.2, 0.25));
    user.find("explore", JButton.class);
    assertThat(GuiActionRunner.execute(() -> user.frame().getMinimumSize().width))
        .isLessThanOrEqualTo(1024);
    List<Rectangle> tools =
        places("sharpen", "explore", "whole-map", "copy-caption", "chart.undo", "chart.redo");
    IntStream.range(1, tools.size())
        .forEach(
            index ->
                assertThat(tools.get(index).getMinX())
                    .isGreaterThanOrEqualTo(tools.get(index - 1).getMaxX()));
    assertThat(places("chart.redo", "study-menu", "status", "chart.measure"))
        .allMatch(new Rectangle(1024, 700)::contains);
  }

  @Test
  void exportingOpensOnAPictureEvenAfterNumbers() {
    open();
    user.click("export-chart");
    user.pick("export.format", "CSV of its numbers");
    user.answer("Save…");
    user.saveAs("numbers.csv");
    user.click("export-chart");
    assertThat(user.find("export.format", DropDown.class).picked()).isEqualTo(FigureFormat.PNG);
    user.answer("Cancel");
  }

  @Test
  void theKeyboardGoesFromPointToPointAndListsTheRuns() {
    open();
    user.key("chart", KeyEvent.VK_RIGHT);
    user.reads("readout", "T = 1, S = ");
    IntStream.range(0, 3).forEach(press -> user.key("chart", KeyEvent.VK_UP));
    user.key("chart", KeyEvent.VK_RIGHT);
    user.reads("readout", "T = 1.5, S = 1, Rewiring rate q = 0.2");
    user.key("chart", KeyEvent.VK_RIGHT);
    user.key("chart", KeyEvent.VK_RIGHT);
    user.reads("readout", "T = 1, S = 1, Rewiring rate q = 0.8");
    user.key("chart", KeyEvent.VK_ENTER);
    user.select("runs", 2);
    user.answer("Cancel");
  }

  @Test
  void theArrowsMoveBetweenTheGames() {
    user.launch(false);
    user.click("new");
    user.select("steps", "Game");
    user.key("preset.hawks-doves", KeyEvent.VK_RIGHT);
    user.reads("game.name", "Prisoner's Dilemma");
  }

  @Test
  void theFocusShowsOnTablesThoughNoneIsSelected() {
    open();
    JList<?> tables = user.find("tables", JList.class);
    BufferedImage before = painted(tables);
    user.robot.focusAndWaitForFocusGain(tables);
    assertThat(GuiActionRunner.execute(tables::isSelectionEmpty)).isTrue();
    assertThat(Pixels.rgb(painted(tables))).isNotEqualTo(Pixels.rgb(before));
  }

  private static BufferedImage painted(JComponent control) {
    return GuiActionRunner.execute(
        () -> {
          BufferedImage image =
              new BufferedImage(
                  control.getWidth(), control.getHeight(), BufferedImage.TYPE_INT_RGB);
          control.paint(image.createGraphics());
          return image;
        });
  }

  @Test
  void aCopiedTableIsATableForWordWithItsTextLeftAsText() throws Exception {
    Files.writeString(
        folder.resolve("t.csv"),
        "kind,repetition,score\n<b>é,1,0.123456\n<b>é,2,0.123456\n=x,1,0.7\n=x,2,0.9\n");
    shell.ok("import @t.csv --out @t.dovecote");
    user.launch(false);
    user.drop(folder.resolve("t.dovecote"));
    user.select("tables", "Summary");
    user.reads("table.note", "2 rows");
    user.click("copy");
    assertThat(
            (String)
                Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.allHtmlFlavor))
        .contains(
            "<th>kind</th>",
            "<td>&lt;b&gt;&eacute;</td>",
            "<td>'=x</td>",
            "\"0.123456\">0.1235</td>");
  }
}
