package org.dovecote.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
  @TempDir static Path folder;
  private static Shell shell;

  @BeforeAll
  static void runAStudy() {
    shell = new Shell(folder);
    shell.ok(
        "run --set T=1.2,1.8 --set agents=40 --set degree=4 --set max_steps=10 --repetitions 2"
            + " --seed 7 --record-every 5 --out @s.dovecote");
  }

  private static List<String> column(String study, String table, String name) {
    return shell.column("export @" + study + ".dovecote --table " + table + " --out -", name);
  }

  @Test
  void aWorkbookHoldsTheCsvsNumbersAsNumbers() throws IOException {
    shell.ok("export @s.dovecote --out @s.xlsx");
    try (ReadableWorkbook book = new ReadableWorkbook(folder.resolve("s.xlsx").toFile())) {
      List<Row> rows = book.getFirstSheet().read();
      List<String> header = rows.get(0).stream().map(cell -> cell.asString()).toList();
      assertThat(rows).hasSize(5);
      for (String name : List.of("run", "seed", "T", "cooperation")) {
        assertThat(rows.subList(1, 5))
            .map(row -> row.getCell(header.indexOf(name)).asNumber().doubleValue())
            .isEqualTo(column("s", "runs", name).stream().map(Double::valueOf).toList());
      }
    }
  }

  @Test
  void behaviorSpacesTableHasSixLinesBeforeItsHeader() {
    List<String> lines =
        shell.ok("export @s.dovecote --format behaviorspace --out -").lines().toList();
    assertThat(lines.get(0)).startsWith("\"BehaviorSpace results");
    assertThat(lines.get(4)).isEqualTo("\"min-pxcor\",\"max-pxcor\",\"min-pycor\",\"max-pycor\"");
    assertThat(lines.get(6)).startsWith("\"[run number]\"");
    List<NamedCsvRecord> rows =
        CsvReader.builder()
            .ofNamedCsvRecord(String.join("\n", lines.subList(6, lines.size())))
            .stream()
            .toList();
    assertThat(rows).map(row -> row.getField("T")).containsExactly("1.2", "1.2", "1.8", "1.8");
    assertThat(rows).map(row -> row.getField("[step]")).containsOnly("10");
  }

  @ParameterizedTest
  @CsvSource({"xlsx, xlsx", "decimal-comma, csv", "behaviorspace, csv"})
  void everyFormatImportsAgainUnchanged(String format, String ending) {
    String file = "@" + format + "." + ending;
    shell.ok("export @s.dovecote --format " + format + " --out " + file);
    shell.ok("import " + file + " --out @" + format + ".dovecote");
    for (String name : List.of("T", "seed", "cooperation")) {
      assertThat(column(format, "runs", name)).as(name).isEqualTo(column("s", "runs", name));
    }
  }

  @Test
  void recordsOverTimeSurviveBehaviorSpacesTable() {
    shell.ok("export @s.dovecote --table series --format behaviorspace --out @series.csv");
    shell.ok("import @series.csv --out @series.dovecote");
    assertThat(column("series", "series", "step")).hasSize(12).startsWith("0", "5", "10");
    assertThat(column("series", "series", "cooperation"))
        .startsWith("0.5")
        .isEqualTo(column("s", "series", "cooperation"));
  }

  @Test
  void aFormatMustSuitTheTableAndTheEnding() {
    shell.refused("export @s.dovecote --table summary --format behaviorspace --out -", "--table");
    shell.refused("export @s.dovecote --format xlsx --out @wrong.csv", ".xlsx");
    shell.refused("export @s.dovecote --format behaviorspace --out @wrong.xlsx", ".csv");
  }
}
