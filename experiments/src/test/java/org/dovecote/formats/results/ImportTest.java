package org.dovecote.formats.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dovecote.design.Design;
import org.dovecote.files.AtomicFile;
import org.dovecote.formats.behaviorspace.TableWriter;
import org.dovecote.input.InputException;
import org.dovecote.prose.NoticeText;
import org.dovecote.study.Study;
import org.dovecote.sweep.TestStudies;
import org.dovecote.table.StudyTable;
import org.dovecote.table.TableFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportTest {
  private static final String TITLE =
      """
      BehaviorSpace results (NetLogo 6.4.0)|Table version 2.0
      flock.nlogo
      Vögel
      01/26/2026 14:32:15:586 +0100
      min-pxcor|max-pxcor|min-pycor|max-pycor
      -16|16|-16|16
      """;

  /** Unsorted; with a name on both sides of [step], a failed reporter, a list and old quotes. */
  private static final String TABLE =
      TITLE
          + """
          [run number]|rate|place|[step]|rate|top, three
          2|0.5|"Zürich"|1|4.5|[1 2]
          1|0.5|"Zürich"|0|<EngineException>|[1 2]
          3|0.25|"Zürich"|0|1.0E2|[1 2]
          2|0.5|"Zürich"|0|1|[1 2]
          1|0.5|"Zürich"|1|2.5|[1 2]
          """;

  private static final String SPREADSHEET =
      TITLE
          + """
          [run number]|1|1|1|2|2|2|3|3|3
          rate|0.5|||0.5|||0.25||
          place|Zürich|||Zürich|||Zürich||
          [reporter]|[step]|rate|top, three|[step]|rate|top, three|[step]|rate|top, three
          [final]|1|2.5|[1 2]|1|4.5|[1 2]|0|100|[1 2]
          [total steps]|1|1|1|1|1|1|0|0|0

          [all run data]|[step]|rate|top, three|[step]|rate|top, three|[step]|rate|top, three
          |0|<EngineException>|[1 2]|0|1|[1 2]|0|100|[1 2]
          |1|2.5|[1 2]|1|4.5|[1 2]|||
          """;

  private static final String RUNS =
      """
      run,repetition,seed,rate,place,rate (result),steps
      1,1,,0.5,Zürich,2.5,1
      2,2,,0.5,Zürich,4.5,1
      3,1,,0.25,Zürich,100,0
      """;

  private final Path folder = org.assertj.core.util.Files.newTemporaryFolder().toPath();

  @AfterEach
  @net.jqwik.api.lifecycle.AfterProperty
  void cleanUp() {
    Stream.concat(Arrays.stream(folder.toFile().listFiles()), Stream.of(folder.toFile()))
        .forEach(File::delete);
  }

  private static String quoted(String cell) {
    return cell.isEmpty() ? "" : "\"" + cell.replace("\"", "\"\"") + "\"";
  }

  private static String csv(String rows, String separator, UnaryOperator<String> cell) {
    return rows.lines()
        .map(row -> Arrays.stream(row.split("\\|", -1)).map(cell).collect(joining(separator)))
        .collect(joining("\n", "", "\n"));
  }

  private static String netLogo(String rows) {
    return csv(rows, ",", ImportTest::quoted);
  }

  private Study imported(byte[] bytes, String name, String... settings) {
    AtomicFile.write(folder.resolve(name), out -> out.write(bytes));
    TableProfile profile = new TableProfile(ResultsFile.open(folder.resolve(name)), fraction -> {});
    return ResultsImporter.write(
            profile,
            Roles.guess(
                profile,
                settings.length == 0 ? Map.of() : Map.of(ColumnRole.SETTING, List.of(settings))),
            folder.resolve("imported.dovecote"),
            fraction -> {})
        .study();
  }

  private Study imported(String text, String... settings) {
    return imported(text.getBytes(UTF_8), "results.csv", settings);
  }

  @Test
  void aTableAndASpreadsheetGiveTheSameStudy() {
    Study table = imported(netLogo(TABLE));
    assertThat(TestStudies.csv(table, StudyTable.RUNS)).isEqualTo(RUNS);
    assertThat(TestStudies.column(table, StudyTable.SERIES, "rate (result)"))
        .containsExactly("", "2.5", "1", "4.5", "100");
    assertThat(table.info().name()).isEqualTo("Vögel");
    assertThat(String.join(" ", NoticeText.of(table.info().notices())))
        .contains("1 cell held error text", "<EngineException>", "top, three");
    String tables = TestStudies.tables(table);
    assertThat(TestStudies.tables(imported(netLogo(SPREADSHEET)))).isEqualTo(tables);
  }

  @Property(tries = 60, seed = "10")
  void howeverItWasSavedItReadsTheSame(@ForAll long seed) {
    Random random = new Random(seed);
    String separator = List.of(",", ";", "\t").get(random.nextInt(3));
    boolean commas = !separator.equals(",") && random.nextBoolean();
    boolean quoteAll = random.nextBoolean();
    String rows =
        (random.nextBoolean() ? TABLE : SPREADSHEET)
            .replace("[run number]", random.nextBoolean() ? "[Run Number]" : "[run number]");
    String text =
        csv(
            rows,
            separator,
            cell -> {
              String spelt = commas && cell.matches("[\\d.E]+") ? cell.replace('.', ',') : cell;
              return quoteAll || spelt.contains(separator) || spelt.contains("\"")
                  ? quoted(spelt)
                  : spelt;
            });
    if (separator.equals(",") && random.nextBoolean()) {
      String tail = random.nextBoolean() ? ";;" : "";
      text = text.lines().map(line -> quoted(line) + tail).collect(joining("\n", "", "\n"));
    }
    text =
        (random.nextBoolean() ? "Saved by hand\n\n" : "")
            + text.replace("\n", random.nextBoolean() ? "\n\n" : "\n");
    String encoding = List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252").get(random.nextInt(4));
    text =
        (encoding.equals("UTF-8") ? "\ufeff" : "")
            + text.replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
    assertThat(
            TestStudies.csv(
                imported(text.getBytes(Charset.forName(encoding)), "results.csv"), StudyTable.RUNS))
        .isEqualTo(RUNS);
  }

  @Test
  void aFileCutAnywhereInItsLastRowLosesThatRowAndSaysSo() {
    String whole = netLogo(TABLE);
    int lastRow = whole.lastIndexOf("\"1\",\"0.5\"");
    for (int end = lastRow + 1; end < whole.length() - 1; end++) {
      Study study = imported(whole.substring(0, end));
      assertThat(TestStudies.column(study, StudyTable.RUNS, "rate (result)"))
          .containsExactly("", "4.5", "100");
      assertThat(NoticeText.of(study.info().notices())).contains(TableRecords.CUT_OFF);
    }
    assertThat(TestStudies.csv(imported(whole.strip()), StudyTable.RUNS)).isEqualTo(RUNS);
  }

  @Test
  void aSpreadsheetCutShortKeepsItsFinalResults() {
    Study study = imported(netLogo(SPREADSHEET.substring(0, SPREADSHEET.lastIndexOf("|1|2.5"))));
    assertThat(TestStudies.csv(study, StudyTable.RUNS)).isEqualTo(RUNS);
    assertThat(NoticeText.of(study.info().notices()).get(0)).contains("cut off");
  }

  @Test
  void anOldSpreadsheetOfFinalValuesAndASweptSeedAreUnderstood() {
    Study study =
        imported(
            netLogo(
                TITLE
                    + """
                    [run number]|1|2
                    random-seed|11|12
                    on?|TRUE|true
                    [steps]|9|7

                    [initial & final values]|won?|won?
                    |true|false
                    """));
    assertThat(TestStudies.csv(study, StudyTable.RUNS))
        .isEqualTo("run,repetition,seed,on?,won?,steps\n1,1,11,true,1,9\n2,2,12,true,0,7\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '&',
      textBlock =
          """
          x|[step]|(mean) y|(std) y/1|0|2|N/A & stats output
          [reporter]|[run number]|[step]|[0]/a|1|0|2 & lists output
          [run number]|x|[step]|y & no finished run
          [run number]|x|[step]|y/1|1|0|2|3 & 5 cells under 4 headings
          [run number]|x|[step]|y/1|1|0|1,234 & could be a decimal or a number of thousands
          [run number]|x|[step]|y/1|1|0|2/BehaviorSpace results (NetLogo 7) & second BehaviorSpace output
          '' & ends before its first run
          """)
  void whatCannotBeReadIsNamed(String rows, String words) {
    assertThatThrownBy(() -> imported(netLogo(TITLE + rows.replaceAll("(?<!N)/", "\n"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
    assertThat(folder.toFile().list()).containsExactly("results.csv");
  }

  @Test
  void anUntidyTableIsReadWithTheSettingsThatAreNamed() {
    String tidy =
        """
        My results;;

        size;mix;score;cost
        m;-;%;EUR
        1;0,5;1,25;1.000,5
        1;0,5;1,75;2.000
        2;;3,5;4
        2;0,5;NA;5
        Total;;6,5;
        """;
    assertThat(TestStudies.csv(imported(tidy, "size", "mix"), StudyTable.RUNS))
        .isEqualTo(
            """
            run,repetition,seed,size,mix,score,cost
            1,1,,1,0.5,1.25,1000.5
            2,2,,1,0.5,1.75,2000
            3,1,,2,,3.5,4
            5,1,,2,0.5,,5
            """);
    assertThat(TestStudies.column(imported(tidy, "SIZE"), StudyTable.SUMMARY, "cost_mean"))
        .containsExactly("1500.25", "4.5");
  }

  @Test
  void whatDovecoteWritesImportsBackUnchanged() throws IOException {
    Design design =
        TestStudies.small()
            .edit()
            .set("rule", "replicator,fermi")
            .set("noise", "0.1,0.2")
            .recording(
                TestStudies.small()
                    .recording()
                    .overTime(TestStudies.MODELS.defaultModel(), 20, List.of()))
            .build();
    Study own = TestStudies.run(design, folder.resolve("own.dovecote"));
    for (boolean overTime : List.of(false, true)) {
      ByteArrayOutputStream table = new ByteArrayOutputStream();
      TableWriter.write(own, overTime, table);
      assertThat(table.toString(UTF_8).lines().toList().get(6))
          .startsWith("\"[run number]\",\"T\",")
          .contains("\"[step]\",\"cooperation\"");
      Study back = imported(table.toByteArray(), "table.csv");
      assertThat(TestStudies.csv(back, StudyTable.RUNS))
          .isEqualTo(TestStudies.csv(own, StudyTable.RUNS));
      assertThat(meansOf(back)).isEqualTo(meansOf(own));
      assertThat(
              !overTime
                  || TestStudies.column(back, StudyTable.SERIES, "cooperation")
                      .equals(TestStudies.column(own, StudyTable.SERIES, "cooperation")))
          .isTrue();
    }
    for (TableFormat format : TableFormat.values()) {
      assertThat(
              meansOf(
                  imported(
                      TestStudies.bytes(StudyTable.RUNS.of(own), format),
                      "runs." + format.ending())))
          .isEqualTo(meansOf(own));
    }
  }

  /** The summary up to its intervals, which depend on whether a model calls a measure a share. */
  private static List<List<String>> meansOf(Study study) {
    List<String> header = StudyTable.SUMMARY.of(study).header();
    return Stream.concat(
            Stream.of(header.subList(0, header.indexOf("cooperation_n"))),
            header.stream()
                .takeWhile(name -> !name.equals("cooperation_n"))
                .map(name -> TestStudies.column(study, StudyTable.SUMMARY, name)))
        .toList();
  }
}
