package org.dovecote.study;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.design.Design;
import org.dovecote.files.BundledResources;
import org.dovecote.model.Model;
import org.dovecote.model.StopReason;
import org.dovecote.model.Value;
import org.dovecote.plan.Plan;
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
    assertThat(format(copy)).isEqualTo(2);
    assertThat(copy).content(ISO_8859_1).doesNotContain("private-folder");
    assertThat(TestStudies.tables(Study.open(copy))).isEqualTo(TestStudies.tables(old));
    assertThat(Study.open(copy).charts()).isEqualTo(old.charts());
    assertThat(Study.open(copy).fingerprint())
        .isEqualTo(old.fingerprint())
        .isEqualTo(Study.fingerprint(new Plan(old.design(TestStudies.MODELS))));
  }

  @Test
  void addingToFormatOneGivesWhatAFreshRunWould() throws IOException {
    Path file = fixture("format-1-faults");
    Design larger = Study.open(file).design(TestStudies.MODELS).edit().set("T", "1.1,1.5").build();
    assertThat(TestStudies.resume(file, MODEL, design -> design.set("T", "1.1,1.5"))).isPositive();
    assertThat(format(file)).isEqualTo(2);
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
                FormatOneMigration.rewrite(db, old.info());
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
    assertThat(study.notices()).singleElement().asString().contains("mean over the last steps");
  }

  @Test
  void formatTwoOpensWhole() throws IOException {
    Study study = Study.open(fixture("format-2"));
    assertThat(TestStudies.tables(study))
        .isEqualTo(BundledResources.text(MigrationTest.class, "format-2-tables.txt"));
    assertThat(study.charts())
        .containsExactly(ChartSpec.of(ChartKind.LINE).with(ChartOption.TITLE, "Kept"));
    assertThat(study.networks()).hasSize(1);
    assertThat(study.run(1).revision()).isEqualTo(1);
    assertThat(study.run(1).result().stopReason()).isNotEqualTo(StopReason.UNKNOWN);
  }
}
