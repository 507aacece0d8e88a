package org.dovecote.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.dovecote.study.Study;
import org.dovecote.testing.KnownModel;
import org.dovecote.testing.ReportText;
import org.dovecote.testing.Shell;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.Test;

class WordReportTest extends WindowTest {
  private static final String MARKUP = "<html><b>A & B</b></w:t> $1";

  private static XWPFDocument read(Path file) throws IOException {
    return new XWPFDocument(new ByteArrayInputStream(Files.readAllBytes(file)));
  }

  private static List<String> styled(XWPFDocument document, String style) {
    assertThat(document.getStyles().styleExist(style)).isTrue();
    return document.getParagraphs().stream()
        .filter(paragraph -> paragraph.getStyle().equals(style))
        .map(XWPFParagraph::getText)
        .toList();
  }

  @Test
  void theUserPicksItsChartsAndTablesAndMarkupStaysText() throws IOException {
    shell.ok("run " + Shell.SMALL + " --out @s.dovecote");
    Study.open(folder.resolve("s.dovecote")).metadata().rename(MARKUP);
    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.click("chart.wording");
    user.type("chart.title", MARKUP);
    user.click("report");
    IntStream.rangeClosed(2, 5).forEach(chart -> user.click("report.chart." + chart));
    user.click("report.table.settings");
    user.answer("Save…");
    try (XWPFDocument report = read(user.saveAs("r.docx"))) {
      assertThat(styled(report, "Title")).containsExactly(MARKUP);
      assertThat(styled(report, "Heading1"))
          .containsExactly("Findings", "Charts", "Methods", "References", "Summary");
      assertThat(styled(report, "Caption"))
          .hasSize(2)
          .first()
          .asString()
          .startsWith("Figure 1. " + MARKUP + ". Mean of 3 runs");
      assertThat(report.getTables())
          .singleElement()
          .satisfies(table -> assertThat(table.getRows()).hasSize(1 + 18));
      assertThat(report.getAllPictures())
          .singleElement()
          .satisfies(
              picture ->
                  assertThat(ImageIO.read(new ByteArrayInputStream(picture.getData())).getWidth())
                      .isEqualTo(1890));
    }
  }

  @Test
  void bothFormatsSayTheSame() throws IOException {
    shell.ok("run " + Shell.SMALL + " --set rule=fermi --out @s.dovecote");
    String page =
        ReportText.methods(shell, "s.dovecote --tables none")
            + ReportText.section(shell, "s.dovecote --tables none", "Findings");
    assertThat(page)
        .contains("1 / (1 + exp((Π − Π′) / K))", "(Tomassini et al. 2010)")
        .doesNotContain("replicator", "Starting degree");
    Shell.Result written = shell.run("report @s.dovecote --tables none --out @r.docx");
    assertThat(written.err()).isEmpty();
    try (XWPFDocument report = read(folder.resolve("r.docx"))) {
      assertThat(styled(report, "Normal"))
          .hasSizeGreaterThan(7)
          .allSatisfy(text -> assertThat(page).contains(text.replace('\u00a0', ' ')));
    }
  }

  @Test
  void aSobolStudyHasATableOfIndicesAndNoneOfMeans() throws IOException {
    shell = KnownModel.install(folder);
    shell.ok(
        "run --model known --measures noisy --set a=0..1 --set b=0..1 --sample sensitivity:64"
            + " --repetitions 2 --out @s.dovecote --report @r.docx");
    try (XWPFDocument report = read(folder.resolve("r.docx"))) {
      assertThat(report.getTables())
          .map(table -> table.getRow(0).getCell(1).getText())
          .containsExactly("Range", "Values");
      assertThat(report.getTables().get(0).getRows()).hasSize(4);
      assertThat(styled(report, "Normal"))
          .anyMatch(text -> text.contains("a from 0 to 1 and b from 0 to 1"));
    }
  }
}
