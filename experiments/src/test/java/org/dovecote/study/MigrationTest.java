package org.dovecote.study;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.design.Design;
import org.dovecote.design.Precision;
import org.dovecote.design.Sharpening;
import org.dovecote.files.BundledResources;
import org.dovecote.model.Model;
import org.dovecote.model.StopReason;
import org.dovecote.model.Value;
import org.dovecote.plan.Plan;
import org.dovecote.prose.NoticeText;
import org.dovecote.results.History;
import org.dovecote.results.Stage;
import org.dovecote.sweep.TestStudies;
import org.dovecote.table.StudyTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrationTest {
  private static final Model MODEL = TestStudies.MODELS.defaultModel();

  @TempDir Path folder;

  private Path fixture(String name) throws IOException {
    try (InputStream in = MigrationTest.class.getResourceAsStream(name + ".dovecote")) {
      return Files.write(folder.resolve(name + ".dovecote"), in.readAllBytes());
    }
  }

  private static int format(Path file) {
    return Database.with(file, Database::format);
  }

  @Test
  void readingOrResumingWithNothingToDoLeavesFormatOneAsItIs() throws IOException {
    Path file = fixture("format-1");
    byte[] before = Files.readAllBytes(file);
    assertThat(TestStudies.tables(Study.open(file))).isNotEmpty();
    assertThat(TestStudies.resume(file, MODEL, same -> same)).isZero();
    assertThatThrownBy(
            () -> TestStudies.resume(file, MODEL, design -> design.set("max_steps", "77")))
        .hasMessageContaining("leaves out");
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void aCopyIsMigratedWholeAndLosesItsFolderNames() throws IOException {
    Study old = Study.open(fixture("format-1-faults"));
    assertThat(old.file()).content(ISO_8859_1).contains("private-folder");
    Path copy = folder.resolve("copy.dovecote");
    old.copyTo(copy);
    assertThat(format(copy)).isEqualTo(3);
    assertThat(copy).content(ISO_8859_1).doesNotContain("private-folder");
    assertThat(TestStudies.tables(Study.open(copy))).isEqualTo(TestStudies.tables(old));
    assertThat(Study.open(copy).metadata().charts()).isEqualTo(old.metadata().charts());
    assertThat(Fingerprint.of(Study.open(copy)).orElseThrow())
        .isEqualTo(Fingerprint.of(old).orElseThrow())
        .isEqualTo(Fingerprint.of(new Plan(old.design(TestStudies.MODELS))));
  }

  @Test
  void addingToFormatOneGivesWhatAFreshRunWould() throws IOException {
    Path file = fixture("format-1-faults");
    Design larger = Study.open(file).design(TestStudies.MODELS).edit().set("T", "1.1,1.5").build();
    assertThat(TestStudies.resume(file, MODEL, design -> design.set("T", "1.1,1.5"))).isPositive();
    assertThat(format(file)).isEqualTo(3);
    assertThat(TestStudies.csv(Study.open(file), StudyTable.RUNS))
        .isEqualTo(
            TestStudies.csv(
                TestStudies.run(larger, folder.resolve("fresh.dovecote")), StudyTable.RUNS));
  }

  /**
   * A kill leaves the file and its journal as they are at that moment, and so does copying both.
   */
  @Test
  void aKillInTheMiddleOfMigratingLeavesTheOldStudyWhole() throws IOException {
    Study old = Study.open(fixture("format-1"));
    byte[] before = Files.readAllBytes(old.file());
    Path killed = folder.resolve("killed.dovecote");
    Database.with(
        old.file(),
        database -> {
          // With no room in its cache, SQLite changes the file itself well before it commits.
          database.execute("PRAGMA cache_size = 1");
          return database.transaction(
              db -> {
                Migration.rewrite(db, old.info());
                Files.copy(old.file(), killed);
                return Files.copy(Path.of(old.file() + "-journal"), Path.of(killed + "-journal"));
              });
        });
    assertThat(Files.readAllBytes(killed)).isNotEqualTo(before);
    assertThat(format(killed)).isEqualTo(1);
    assertThat(killed).hasBinaryContent(before);
  }

  @Test
  void formatOneLosesValuesThatNeverRanAndOwnsUpToAveragedRecords() throws IOException {
    Study study = Study.open(fixture("format-1-faults"));
    assertThat(study.info().setting("noise").orElseThrow().values()).containsExactly(Value.of(5));
    assertThat(NoticeText.of(study.notices().lasting()))
        .singleElement()
        .asString()
        .contains("mean over the last steps");
  }

  @Test
  void formatTwoOpensWhole() throws IOException {
    Study study = Study.open(fixture("format-2"));
    assertThat(TestStudies.releasedTables(study))
        .isEqualTo(BundledResources.text(MigrationTest.class, "format-2-tables.txt"));
    assertThat(study.metadata().charts())
        .containsExactly(ChartSpec.of(ChartKind.LINE).with(ChartOption.TITLE, "Kept"));
    assertThat(study.storedDesign().networks()).hasSize(1);
    assertThat(study.run(1).stage().revision()).isEqualTo(1);
    assertThat(study.run(1).result().stopReason()).isNotEqualTo(StopReason.UNKNOWN);
  }

  @Test
  void formatTwoIsMigratedOnlyWhenRunsAreAddedAndKeepsItsOwnPast() throws IOException {
    Path file = fixture("format-2-changed");
    History past = Study.open(file).history();
    List<String> seeds = TestStudies.column(Study.open(file), StudyTable.RUNS, "seed");
    assertThat(past.stages()).singleElement().matches(stage -> !stage.recorded());
    assertThat(format(file)).isEqualTo(2);

    Path copy = folder.resolve("copy.dovecote");
    Study.open(file).copyTo(copy);
    assertThat(format(copy)).isEqualTo(3);
    assertThat(Study.open(copy).history()).isEqualTo(past);
    assertThat(Study.open(copy).info()).isEqualTo(Study.open(file).info());

    assertThat(TestStudies.resume(file, MODEL, design -> design.set("T", "0,1,2,3"))).isPositive();
    assertThat(Study.open(file).history().stages())
        .startsWith(past.stages().get(0))
        .last()
        .matches(Stage::recorded);
    assertThat(TestStudies.column(Study.open(file), StudyTable.RUNS, "seed")).containsAll(seeds);
  }

  @Test
  void formatThreeOpensWholeWithItsHistory() throws IOException {
    Study study = Study.open(fixture("format-3"));
    assertThat(TestStudies.csv(study, StudyTable.RUNS))
        .isEqualTo(BundledResources.text(MigrationTest.class, "format-3-runs.txt"));
    assertThat(study.history().stages()).map(Stage::round).containsExactly(0, 1, 1);
    assertThat(study.history().precisions()).containsExactly(new Precision("cooperation", 0.3, 3));
    assertThat(study.history().roundRules())
        .containsExactly(new Sharpening("cooperation", 1, List.of("T", "S")));
  }
}
