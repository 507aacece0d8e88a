package org.dovecote.ui.study;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.dovecote.testing.Shell;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An ending typed into the save dialog counts for more than the format picked before it. */
class FileEndingTest extends WindowTest {
  @BeforeEach
  void openAStudy() {
    shell.ok("run " + Shell.SMALL + " --out @s.dovecote");
    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.picture("chart");
  }

  private void export(String button, String format) {
    user.click(button);
    user.pick("export.format", format);
    user.answer("Save…");
  }

  @Test
  void aChartTakesAnyOfItsEndingsAndOtherDotsArePartOfTheName() throws IOException {
    export("export-chart", "PNG picture");
    assertThat(user.saveAs("map.csv"))
        .content()
        .isEqualTo(shell.ok("chart @s.dovecote --kind contour --out -"));

    Files.writeString(folder.resolve("map.SVG"), "precious");
    export("export-chart", "PNG picture");
    user.chooseFile(folder.resolve("map.SVG"));
    user.reads("message", "map.SVG already exists");
    user.answer("Replace");
    user.reads("announcement", "Saved " + folder.resolve("map.SVG"));
    assertThat(folder.resolve("map.SVG")).content(UTF_8).contains("<svg");

    export("export-chart", "PNG picture");
    user.chooseFile(folder.resolve("q0.5"));
    user.reads("announcement", "Saved " + folder.resolve("q0.5.png"));
    assertThat(folder.resolve("q0.5.png")).content(ISO_8859_1).startsWith("\u0089PNG");
  }

  @Test
  void aTableTakesEitherEndingAndKeepsItsDecimalCommas() {
    export("export-table", "Excel workbook");
    assertThat(user.saveAs("plain.csv"))
        .content()
        .isEqualTo(shell.ok("export @s.dovecote --table summary --out -"));

    export("export-table", "CSV for Excel with decimal commas");
    assertThat(user.saveAs("commas.csv")).content(UTF_8).contains(";0,5;");

    export("export-table", "CSV");
    assertThat(user.saveAs("book.xlsx")).content(ISO_8859_1).startsWith("PK");
  }
}
