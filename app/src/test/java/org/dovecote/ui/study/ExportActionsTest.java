package org.dovecote.ui.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javax.swing.JComponent;
import org.assertj.swing.edt.GuiActionRunner;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dovecote.testing.Await;
import org.dovecote.testing.Shell;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.Test;

class ExportActionsTest extends WindowTest {
  @Test
  void aChartWithNothingToShowIsNamedAndTheRestAreSaved() throws IOException {
    Files.writeString(
        folder.resolve("d.yaml"),
        """
        settings: {T: [1.2, 1.8], S: [0.1, 0.5], agents: 30, max_steps: 5}
        where: T + S <= 2
        repetitions: 1
        charts:
          - {kind: degrees, name: Void, curves: none, panels: none, hold: {T: 1.8, S: 0.5}}
          - {kind: contour}
        """);
    shell.ok("run @d.yaml --out @s.dovecote");
    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.click("study-menu");
    user.click("export-all");
    user.reads("message", "“Void” is left out. No finished run");
    user.answer("Choose a folder…");
    assertThat(user.saveAs("all").toFile().list())
        .containsExactlyInAnyOrder("d-2-contour-map.png", "d-2-contour-map.csv", "d-summary.csv");
  }

  @Test
  void whatWasSavedIsOfferedForOpening() throws IOException {
    shell.ok("run " + Shell.SMALL + " --out @s.dovecote");
    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.click("report");
    user.pick("report.format", "Web page");
    user.answer("Save…");
    // Gone again, so that the test starts no program of the machine's.
    Files.delete(user.saveAs("r.html"));
    assertThat(user.sees("saved.folder")).isTrue();
    user.click("saved.open");
    user.reads("message", "r.html is no longer there; save it again.");
    user.answer("OK");
  }

  @Test
  void aMistakeInAChartsFieldIsShownRightUnderIt() {
    shell.ok("run " + Shell.SMALL + " --out @s.dovecote");
    user.launch(false);
    user.reads("examples.heading", "Tomassini, Pestelacci and Luthi (2010)");
    user.drop(folder.resolve("s.dovecote"));
    user.click("chart.wording");
    user.type("chart.min", "low");
    user.reads("chart.min.mistake", "low");
    JComponent field = user.find("chart.min", JComponent.class);
    JComponent mistake = user.find("chart.min.mistake", JComponent.class);
    Await.until(
        "it is laid out there",
        () ->
            GuiActionRunner.execute(
                () ->
                    mistake.getParent().equals(field.getParent())
                        && mistake.getY() >= field.getY() + field.getHeight()));
  }

  @Test
  void aCsvFromTheWindowKeepsItsAccentsInExcelAndALongCellIsCutWithANotice() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "place,y\nZürich,1\n" + "x".repeat(40_000) + ",2\n");
    shell.ok("import @t.csv --settings place --out @s.dovecote");
    assertThat(shell.run("export @s.dovecote --out @runs.xlsx").err())
        .contains("1 cell longer than Excel's 32,767");
    try (ReadableWorkbook book = new ReadableWorkbook(folder.resolve("runs.xlsx").toFile())) {
      assertThat(book.getFirstSheet().read().get(2).getCellText(3)).hasSize(32_767);
    }
    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.click("export-table");
    user.pick("export.format", "CSV");
    user.answer("Save…");
    assertThat(user.saveAs("summary.csv"))
        .content(UTF_8)
        .isEqualTo("\ufeff" + shell.ok("export @s.dovecote --table summary --out -"));
  }
}
