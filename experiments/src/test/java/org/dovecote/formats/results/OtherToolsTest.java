package org.dovecote.formats.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.dovecote.files.BundledResources;
import org.dovecote.files.TextFile;
import org.dovecote.input.Numbers;
import org.dovecote.prose.NoticeText;
import org.dovecote.results.StudySetting;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.sweep.TestStudies;
import org.dovecote.table.StudyTable;
import org.dovecote.table.TableFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as other programs and people write them. */
class OtherToolsTest {
  @TempDir Path folder;
  private Roles roles;

  private Path bundled(String name) throws IOException {
    return Files.writeString(folder.resolve(name), BundledResources.text(getClass(), name));
  }

  private Path table(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace('~', '\n') + "\n");
  }

  private ResultsImporter.Outcome imported(Map<ColumnRole, List<String>> given, Path... files) {
    TableProfile profile = new TableProfile(ResultsFile.open(List.of(files)), fraction -> {});
    roles = Roles.guess(profile, given);
    return ResultsImporter.write(profile, roles, folder.resolve("s.dovecote"), fraction -> {});
  }

  private ResultsImporter.Outcome imported(Path... files) {
    return imported(Map.of(), files);
  }

  private static String settings(ResultsImporter.Outcome outcome) {
    return outcome.study().info().settings().stream().map(StudySetting::id).collect(joining(" "));
  }

  private static String notices(ResultsImporter.Outcome outcome) {
    return String.join(" ", NoticeText.of(outcome.study().info().notices()));
  }

  private static String means(ResultsImporter.Outcome outcome) {
    return TestStudies.column(
            outcome.study(),
            StudyTable.SUMMARY,
            outcome.study().info().measures().get(0).id() + "_mean")
        .stream()
        .map(mean -> Numbers.rounded(Double.parseDouble(mean), 6))
        .collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nlrx-two-seeds.csv | 6 runs, 3 combinations              | rate        | 13 23 33          | random-seed
          mesa-steps.csv     | 4 runs of 3 records, 2 combinations | rate        | 0.305 0.405       | ''
          mesa-agents.csv    | 4 runs, 2 combinations              | n           | 0.4 0.5           | own columns were left out: "Wealth"
          gama-self.csv      | 6 runs, 3 combinations              | self.rate   | 49 26.5 7.5       | ''
          repast.csv         | 3 runs of 3 records, 1 combination  | ''          | 94                | No varied setting
          results-first.csv  | 8 runs, 4 combinations              | rate policy | 13.5 22.5 34 44   | ''
          bs-when.csv        | 2 runs of 1 to 3 records, 2 combinations | rate   | 3 9               | ''
          """)
  void eachToolsTableGivesItsRuns(
      String file, String size, String settings, String means, String notice) throws IOException {
    ResultsImporter.Outcome outcome = imported(bundled(file));
    assertThat(outcome.size()).isEqualTo(size);
    assertThat(settings(outcome)).isEqualTo(settings);
    assertThat(means(outcome)).isEqualTo(means);
    assertThat(notices(outcome)).contains(notice);
    assertThat(notices(outcome).isEmpty()).isEqualTo(notice.isEmpty());
    assertThat(roles.doubts().isEmpty()).as("%s", roles.doubts()).isEqualTo(!settings.isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ,a,y~0,1,5.1~1,1,6.2~2,2,7.3~3,2,8.4                                  | 4 runs, 2 combinations | a | true
          Unnamed: 0,y,a~0,5.1,1~1,6.2,1~2,7.3,2~3,8.4,2                        | 4 runs, 2 combinations | a | true
          a;y~1;1;5~2;1;6~3;2;7~4;2;8                                           | 4 runs, 2 combinations | a | true
          "a","y"~"1",1,5~"2",1,6~"3",2,7~"4",2,8                               | 4 runs, 2 combinations | a | true
          RunId,iteration,Step,a,b,y~0,0,9,1,5,3~1,0,9,2,5,4~0,0,9,3,6,7~1,0,9,3,7,8 | 4 runs, 4 combinations | a b | true
          run,AgentId,n,wealth,width~1,1,2,5,10~1,2,2,7,10~2,1,3,1,10~2,2,3,2,10~3,1,2,4,10~3,2,2,4,10~4,1,3,0,10~4,2,3,9,10 | 4 runs, 2 combinations | n | true
          nr,a,y~1,1,5.1~2,1,6.2~3,2,7.3~4,2,8.4                                | 4 runs, 2 combinations | a | true
          a,won,y~1,0,5~1,1,6~1,1,4~2,0,7~2,0,8~2,0,9~3,1,1~3,1,2~3,0,3         | 9 runs, 3 combinations | a | false
          y,rep,a~5,1,1~6,2,1~4,3,1~7,1,2~8,2,2~9,1,3                           | 6 runs, 3 combinations | a | true
          a,b,y~1,1,5~1,2,6~1,3,4~2,1,7~2,2,8~3,1,9                             | 6 runs, 6 combinations | a b | true
          a,y~1,5~1,6~1,4~1,3~2,7~2,8~3,9                                       | 7 runs, 3 combinations | a | true
          a,y~1,5.5~2,3.5~4,9.5                                                 | 3 runs, 3 combinations | a | true
          a,b,y~1,9,5~1,9,6~2,4,7~2,4,8~3,6,1~3,6,2                             | 6 runs, 3 combinations | a b | true
          a,rep,time,y~1,1,0,5~1,1,10,6~1,2,0,4~1,2,10,3~2,1,0,7~2,1,10,8~2,2,0,1~2,2,10,2 | 4 runs of 2 records, 2 combinations | a | false
          a,rep,time,y~1,1,0.31,5~1,2,0.27,6~2,1,0.52,7~2,2,0.44,8              | 4 runs, 2 combinations | a | false
          a,step,y~1,0,5~1,1,6~1,2,4~1,0,3~1,1,2~1,2,9~2,0,7~2,1,8~2,2,1~2,0,3~2,1,4~2,2,5 | 4 runs of 3 records, 2 combinations | a | true
          run,iteration,a,y~1,1,5,3~1,2,5,4~1,3,5,5~2,1,6,1~2,2,6,2~2,3,6,9     | 2 runs of 3 records, 2 combinations | a | true
          RunId,iteration,Step,a,k,y,z~1,0,9,7,3,0,4~0,0,9,5,3,1,2~2,0,9,6,3,1,8 | 3 runs, 3 combinations | a k | false
          "",X.run.number.,a,random.seed,X.step.,y,siminputrow~1,1,1,7,5,2,1~2,1,1,8,5,3,1~3,1,2,7,5,4,2 | 3 runs, 2 combinations | a | false
          """)
  void structureDecidesAndWhatItLeavesOpenIsSaid(
      String rows, String size, String settings, boolean doubtful) throws IOException {
    ResultsImporter.Outcome outcome = imported(table("t.csv", rows));
    assertThat(settings(outcome)).isEqualTo(settings);
    assertThat(outcome.size()).isEqualTo(size);
    assertThat(!roles.doubts().isEmpty()).as("%s", roles.doubts()).isEqualTo(doubtful);
  }

  @Test
  void aCountThatRecursUnevenlyIsNotProposedAsTheSetting() throws IOException {
    String rows =
        IntStream.of(0, 4, 0, 0, 7, 0, 4, 0, 9, 0, 0, 7)
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(",%s~", "active,tension~", ",%s"))
            .formatted(new SplittableRandom(1).doubles(12).boxed().toArray());
    assertThat(imported(table("t.csv", rows)).size()).isEqualTo("12 runs, 1 combination");
    assertThat(roles.doubts()).singleElement().asString().contains("No varied setting");
  }

  @Test
  void scatteredSettingsAreFoundAndKeptAsASample() throws IOException {
    ResultsImporter.Outcome outcome = imported(bundled("sample.csv"));
    assertThat(outcome.study().info().method().sampled()).containsExactly("a", "b", "c");
    assertThat(roles.doubts()).singleElement().asString().contains("no plain grid");
    assertThat(TestStudies.column(outcome.study(), StudyTable.RUNS, "a"))
        .hasSize(24)
        .startsWith("0.5118");
  }

  @Test
  void aSampleForSobolIndicesIsNotTakenForOneRepeatedSetting() throws IOException {
    Random random = new Random(5);
    StringBuilder rows = new StringBuilder("a,b,c,y");
    for (int base = 0; base < 20; base++) {
      int[] values = random.ints(6, 0, 1_000_000).toArray();
      for (int mix = 0; mix < 8; mix++) {
        int[] point = {values[mix % 2], values[2 + mix / 2 % 2], values[4 + mix / 4]};
        rows.append(
            "~"
                + point[0]
                + ","
                + point[1]
                + ","
                + point[2]
                + ","
                + (point[0] + point[1] * 0.37 + point[2] * 0.11));
      }
    }
    ResultsImporter.Outcome outcome = imported(table("t.csv", rows.toString()));
    assertThat(settings(outcome)).isEqualTo("a b c");
    assertThat(outcome.size()).isEqualTo("160 runs, 160 combinations");
  }

  @Test
  void aSpoiltCellDoesNotTurnASettingIntoAResult() throws IOException {
    ResultsImporter.Outcome outcome =
        imported(
            table(
                "t.csv",
                BundledResources.text(getClass(), "mesa-steps.csv")
                    .replace("0,0,1,0.1,", "0,0,1,n/a,")));
    assertThat(settings(outcome)).isEqualTo("rate");
    assertThat(notices(outcome)).contains("n/a");
  }

  @Test
  void rowsOfOneRunThatAreTakenForRunsGetANotice() throws IOException {
    assertThat(
            notices(
                imported(
                    Map.of(
                        ColumnRole.IGNORED, List.of("Step"), ColumnRole.SETTING, List.of("rate")),
                    bundled("mesa-steps.csv"))))
        .contains("Each row counts as a run");
  }

  @Test
  void givenRolesWinAndTheRestIsStillWorkedOut() throws IOException {
    assertThat(
            imported(Map.of(ColumnRole.SETTING, List.of("rate")), bundled("mesa-steps.csv")).size())
        .startsWith("4 runs of 3 records");
    assertThat(
            imported(
                    Map.of(ColumnRole.STEP, List.of(), ColumnRole.SETTING, List.of("rate", "Step")),
                    bundled("mesa-steps.csv"))
                .size())
        .isEqualTo("12 runs, 6 combinations");
    assertThat(
            means(
                imported(
                    Map.of(ColumnRole.MEASURE, List.of("Wealth")), bundled("mesa-agents.csv"))))
        .isEqualTo("2 1.75");
  }

  @Test
  void repastsSettingsComeFromTheFileBesideItsResults() throws IOException {
    table("out.txt", "run,tick,y~1,1.0,5~1,2.0,6~2,1.0,7~2,2.0,8~9,1.0,3");
    ResultsImporter.Outcome outcome =
        imported(
            table("out.batch_param_map.txt", "run,randomSeed,rate~1,11,0.1~2,12,0.2~3,13,0.3"));
    assertThat(TestStudies.csv(outcome.study(), StudyTable.RUNS))
        .isEqualTo("run,repetition,seed,rate,y,steps\n1,1,11,0.1,6,2\n2,1,12,0.2,8,2\n");
    assertThat(notices(outcome))
        .contains("1 run with no results", "1 row of runs that it does not list");
  }

  @Test
  void severalFilesAreOneStudyThoughTheirRunNumbersRepeat() throws IOException {
    Path first = table("a.csv", "[run number],x,[step],y~1,1,5,10~2,2,5,20");
    ResultsImporter.Outcome outcome =
        imported(first, table("b.csv", "[run number],x,[step],y,z~1,1,5,12,0~2,3,5,30,0"));
    assertThat(outcome.size()).isEqualTo("4 runs, 3 combinations");
    assertThat(means(outcome)).isEqualTo("11 20 30");
    assertThat(TestStudies.column(outcome.study(), StudyTable.RUNS, "run")).doesNotHaveDuplicates();
    assertThat(notices(outcome)).contains("a.csv has no \"z\"");
    assertThat(
            imported(table("1.csv", "step,y~0,1~1,2~2,4"), table("2.csv", "step,y~0,1~1,3~2,6"))
                .size())
        .isEqualTo("2 runs of 3 records, 1 combination");
    assertThatThrownBy(() -> imported(first, table("c.csv", "p,q~1,2")))
        .hasMessageContaining("not of one experiment");
  }

  @Test
  void longSeedsStayExactInEveryFormat() throws IOException {
    List<String> seeds =
        List.of(
            "1234567890123456789", "1234567890123456788", "9999999999999999999", "0.5334188232");
    Study study =
        imported(
                table(
                    "t.csv",
                    "seed,step,y~"
                        + seeds.stream()
                            .map(seed -> seed + ",0,1~" + seed + ",1,2")
                            .collect(joining("~"))))
            .study();
    assertThat(TestStudies.column(study, StudyTable.RUNS, "seed")).isEqualTo(seeds);
    Path book =
        Files.write(
            folder.resolve("runs.xlsx"),
            TestStudies.bytes(StudyTable.RUNS.of(study), TableFormat.XLSX));
    try (ZipFile zip = new ZipFile(book.toFile())) {
      assertThat(zip.getInputStream(zip.getEntry("xl/sharedStrings.xml")))
          .asString(UTF_8)
          .as("kept as text, which Excel does not round")
          .contains(seeds);
    }
    assertThat(TestStudies.column(imported(book).study(), StudyTable.RUNS, "seed"))
        .isEqualTo(seeds);
  }

  @Test
  void aStrayByteInAValueGetsANotice() throws IOException {
    byte[] bytes = "place,y\nZürich,1\nZürich,2\nZürich,3\nZü?rich,4\n".getBytes(UTF_8);
    bytes[bytes.length - 8] = (byte) 0xff;
    assertThat(
            NoticeText.of(
                imported(Files.write(folder.resolve("t.csv"), bytes)).study().info().notices()))
        .containsOnlyOnce(TextFile.STRAY_BYTE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          simulation,a,rep,y~old,1,1,5~old,1,2,7~old,2,1,1~old,2,2,3~new,1,1,8~new,1,2,6~new,2,1,9~new,2,2,2 | 8 runs, 4 combinations | simulation a | 6 2 7 5.5
          run,step,y~1,0.1,5~2,0.1,7~3,0.2,1~4,0.2,3~5,0.4,8~6,0.4,6                          | 6 runs, 3 combinations | step (setting) | 6 2 7
          time,id,y,tax,seed~0,1,5,1,7~0,2,7,1,7~1,1,1,1,7~1,2,4,1,7~0,1,5,2,7~0,2,7,2,7~1,1,8,2,7~1,2,9,2,7 | 2 runs of 2 records, 2 combinations | tax | 2.5 8.5
          time,y,ensemble~0,5,1~1,6,1~2,2,1~0,5,2~1,3,2~2,4,2                                 | 2 runs of 3 records, 1 combination | `` | 3
          run,tick,fed~1,1,1~1,1,1~1,1,0~1,1,1~1,2,1~1,2,1~1,2,1~1,2,0                        | 1 run of 2 records, 1 combination | `` | 0.75
          [run number];a;[step];y~1;WAHR;5;FALSCH~2;WAHR;5;WAHR~3;FALSCH;5;WAHR               | 3 runs, 2 combinations | a | 0.5 1
          a,rep,variable,value~1,1,p,5~1,1,q,1~1,2,p,7~1,2,q,2~2,1,p,1~2,1,q,3~2,2,p,3~2,2,q,4 | 4 runs, 2 combinations | a | 6 2
          a,variable,value~1,p,5~1,p,7~2,p,1~2,p,3~1,q,1~1,q,2~2,q,3~2,q,4                    | 4 runs, 2 combinations | a | 6 2
          a,run1,run2,run3~1,11,8,14~2,21,18,24                                               | 6 runs, 2 combinations | a | 11 21
          """)
  void everyShapeOfTableComesToItsRuns(String rows, String size, String settings, String means)
      throws IOException {
    ResultsImporter.Outcome outcome = imported(table("t.csv", rows));
    assertThat(List.of(outcome.size(), settings(outcome), means(outcome)))
        .containsExactly(size, settings, means);
  }

  @Test
  void aDoubtStaysWithTheStudyUntilItIsSettled() throws IOException {
    Random random = new Random(1);
    Path file =
        table(
            "t.csv",
            IntStream.range(0, 60)
                .mapToObj(
                    run ->
                        (run + 1)
                            + ","
                            + run / 3
                            + ","
                            + run % 3
                            + ",50,"
                            + (run % 3 + random.nextGaussian()))
                .collect(joining("~", "[run number],RS,food,[step],frogs~", "")));
    assertThat(notices(imported(file))).contains("Please check: \"RS\" may be a seed");
    try (StudyWriter writer = StudyWriter.open(folder.resolve("s.dovecote"))) {
      writer.confirmRoles();
      assertThat(writer.study().info().notices()).isEmpty();
    }
    assertThat(imported(Map.of(ColumnRole.SEED, List.of("RS")), file).size())
        .isEqualTo("60 runs, 3 combinations");
    assertThat(roles.doubts()).isEmpty();
  }
}
