package org.dovecote.ui.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.dovecote.testing.Await;
import org.dovecote.testing.Shell;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SavedComparisonTest extends WindowTest {
  private static final String ROW = "fermi-against-replicator";

  @BeforeEach
  void compare() {
    shell.ok("run " + Shell.SMALL + " --set rule=fermi --out @a.dovecote");
    shell.ok("run " + Shell.SMALL + " --out @b.dovecote");
    user.launch(false);
    user.drop(folder.resolve("a.dovecote"));
    user.click("study-menu");
    user.click("compare");
    user.chooseFile(folder.resolve("b.dovecote"));
    user.reads("heading", "Fermi against Replicator");
    user.select("charts", "Difference map");
    user.describes("chart", "“Fermi” minus “Replicator”");
    user.click("chart.wording");
    user.type("chart.title", "Mine");
  }

  private void seesItsOwnTitle() {
    user.select("charts", "Difference map");
    user.describes("chart", "Mine.");
  }

  @Test
  void itComesBackWithItsChartsAndItsColourBarGivesTheDirection() {
    user.quit();
    user.launch(false);
    Await.until("its tab is back", () -> user.tabs().contains("Fermi against Replicator"));
    user.click("open." + ROW);
    seesItsOwnTitle();
    user.click("export-chart");
    user.pick("export.format", "SVG drawing");
    user.answer("Save…");
    assertThat(user.saveAs("d.svg"))
        .content(UTF_8)
        .contains(">Mine<", "“Fermi” minus “Replicator”");
  }

  @Test
  void itFollowsAStudyThatIsMovedAndAsksForOneThatIsGone() throws IOException {
    user.showTab(1);
    user.moveStudy("moved.dovecote");
    user.showTab(2);
    seesItsOwnTitle();
    user.quit();

    Path elsewhere = Files.move(folder.resolve("b.dovecote"), folder.resolve("elsewhere.dovecote"));
    user.launch(false);
    user.reads("state." + ROW, "cannot find “b”");
    user.click("open." + ROW);
    user.reads("message", "is no longer at " + folder.resolve("b.dovecote"));
    user.answer("Find it…");
    user.chooseFile(elsewhere);
    seesItsOwnTitle();
  }

  @Test
  void itIsReportedDeletedAndBroughtBack() throws IOException {
    user.click("report");
    user.answer("Save…");
    try (XWPFDocument report =
        new XWPFDocument(new ByteArrayInputStream(Files.readAllBytes(user.saveAs("r.docx"))))) {
      assertThat(report.getParagraphs())
          .filteredOn(paragraph -> paragraph.getStyle().equals("Heading2"))
          .map(XWPFParagraph::getText)
          .containsExactly("Fermi", "Replicator", "Statistics");
    }
    user.click("comparison-menu");
    user.click("delete");
    user.reads("announcement", "Deleted");
    user.click("announcement.undo");
    user.showTab(0);
    user.click("open." + ROW);
    seesItsOwnTitle();
  }

  @Test
  void aStudyThatCannotBeComparedDoesNotTakeAMissingOnesPlace() throws IOException {
    Files.writeString(
        folder.resolve("t.csv"), "dose,repetition,y\n0,1,1.1\n0,2,0.9\n1,1,4.2\n1,2,3.9\n");
    shell.ok("import @t.csv --out @t.dovecote");
    user.quit();
    Path away = Files.move(folder.resolve("b.dovecote"), folder.resolve("away"));
    user.launch(false);
    user.click("open." + ROW);
    user.answer("Find it…");
    user.chooseFile(folder.resolve("t.dovecote"));
    user.answer("Use it");
    user.reads("message", "no measure in common");
    user.answer("OK");
    Files.move(away, folder.resolve("b.dovecote"));
    user.click("open." + ROW);
    seesItsOwnTitle();
  }
}
