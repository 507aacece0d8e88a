package org.dovecote.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.design.Design;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.BundledResources;
import org.dovecote.files.StorageException;
import org.dovecote.input.InputException;
import org.dovecote.plan.Plan;
import org.dovecote.results.RunDetail;
import org.dovecote.results.StudyInfo;
import org.dovecote.sweep.Shard;
import org.dovecote.sweep.Sweep;
import org.dovecote.sweep.TestStudies;
import org.dovecote.table.StudyTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFileTest {
  @TempDir Path folder;

  private Path fixture() throws IOException {
    Path file = folder.resolve("é ?#%20.dovecote");
    try (InputStream in = StudyFileTest.class.getResourceAsStream("format-1.dovecote")) {
      Files.copy(in, file);
    }
    return file;
  }

  @Test
  void formatOneOpensWhole() throws IOException {
    Study study = Study.open(fixture());
    assertThat(TestStudies.releasedTables(study))
        .isEqualTo(BundledResources.text(StudyFileTest.class, "format-1-tables.txt"));
    assertThat(study.metadata().charts())
        .containsExactly(ChartSpec.of(ChartKind.LINE).with(ChartOption.TITLE, "Kept"));
    Design design = study.design(TestStudies.MODELS);
    assertThat(design.networks().values())
        .singleElement()
        .satisfies(network -> assertThat(network.links()).isEqualTo(7));
    assertThat(study.info().method()).isEqualTo(StudyInfo.of(new Plan(design)).method());
    List<Integer> agents = new ArrayList<>();
    study.forEachRun(
        Set.of(RunDetail.NETWORK),
        combination -> true,
        run -> agents.add(run.result().network().network().agents()));
    assertThat(agents).isNotEmpty().containsOnly(6);
  }

  @Test
  void aSecondWriterIsRefusedWhileReadersAreWelcome() {
    Plan plan = new Plan(TestStudies.small());
    Path file = folder.resolve("s.dovecote");
    try (StudyWriter writer = StudyWriter.create(file, plan)) {
      assertThatThrownBy(() -> StudyWriter.open(file)).hasMessageContaining("already being run");
      assertThatThrownBy(() -> StudyWriter.create(file, plan))
          .hasMessageContaining("already being run");
      new Sweep(writer, plan, 1, Shard.WHOLE)
          .run(
              progress ->
                  assertThat(TestStudies.column(Study.open(file), StudyTable.RUNS, "run"))
                      .hasSize((int) progress.saved()));
    }
    assertThat(folder.toFile().list()).containsExactly("s.dovecote");
  }

  @ParameterizedTest
  @CsvSource({
    "text, not a Dovecote study",
    "empty, not a Dovecote study",
    "cut, damaged",
    "overwritten, damaged",
    "newer, newer Dovecote"
  })
  void aBadFileIsNamedAndLeftUntouched(String fault, String words) throws IOException {
    Path file = fixture();
    byte[] bytes = Files.readAllBytes(file);
    switch (fault) {
      case "text" -> bytes = "just some text, though enough of it".repeat(40).getBytes(UTF_8);
      case "empty" -> bytes = new byte[0];
      case "cut" -> bytes = Arrays.copyOf(bytes, bytes.length / 2);
      case "overwritten" -> Arrays.fill(bytes, 4096 * 5, 4096 * 8, (byte) 0x55);
      default -> bytes[63] = Schema.FORMAT + 1;
    }
    Files.write(file, bytes);
    assertThatThrownBy(() -> StudyWriter.open(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
    assertThat(file).hasBinaryContent(bytes);
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @ParameterizedTest
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @ValueSource(
      strings = {
        "DROP TABLE facts; CREATE VIEW facts (name, value) AS WITH RECURSIVE n(i) AS (SELECT 1"
            + " UNION ALL SELECT i + 1 FROM n) SELECT i, i FROM n",
        "CREATE TRIGGER wipe AFTER INSERT ON facts BEGIN DELETE FROM runs\\; END",
        "ALTER TABLE runs ADD COLUMN extra",
        "PRAGMA user_version = 0"
      })
  void anySchemaButOursIsRefused(String script) throws IOException {
    Path file = fixture();
    Database.with(
        file,
        database -> {
          for (String sql : script.split("(?<!\\\\);", -1)) {
            database.execute(sql.replace("\\;", ";"));
          }
          return true;
        });
    assertThatThrownBy(() -> Study.open(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("changed by another program");
  }

  @Test
  void anUnknownEntryInTheDescriptionIsPassedOverAndAMissingOneIsDamage() throws IOException {
    Path file = fixture();
    StudyInfo before = Study.open(file).info();
    Database.with(
        file,
        db ->
            db.setProperty(
                "info", db.property("info").replace("{\"id\"", "{\"unit\":\"m\",\"id\"")));
    assertThat(Study.open(file).info()).isEqualTo(before);
    Database.with(
        file, db -> db.setProperty("info", db.property("info").replace("\"label\"", "\"other\"")));
    assertThatThrownBy(() -> Study.open(file)).hasMessageContaining("damaged");
  }

  @Test
  void anOpenStudyNeverReadsNewPointsByItsOldDescription() {
    Study open = TestStudies.run(TestStudies.small(), folder.resolve("s.dovecote"));
    TestStudies.resume(
        open.file(), TestStudies.MODELS.defaultModel(), design -> design.set("q", "0,0.2,0.8"));
    assertThat(open.isCurrent()).isFalse();
    assertThatThrownBy(() -> TestStudies.tables(open)).hasMessageContaining("was just changed");
    assertThat(Study.open(open.file()).isCurrent()).isTrue();
  }

  @Test
  void aFailedExportLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("old.csv"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(StorageException.class)
        .hasMessageContaining("free some disk space");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("old.csv");
  }

  @Test
  void aNewNameAndNotesOutliveASweepThatIsUnderWay() {
    Path file = folder.resolve("named.dovecote");
    Plan plan = new Plan(TestStudies.small());
    try (StudyWriter writer = StudyWriter.create(file, plan)) {
      Study.open(file).metadata().rename(" Chapter\t2 ");
      Study.open(file).metadata().saveNotes("For Ada's review.\nSecond line.");
      new Sweep(writer, plan, 1, Shard.WHOLE).run(progress -> {});
    }
    Study study = Study.open(file);
    assertThat(study.info().name()).isEqualTo("Chapter 2");
    assertThat(study.design(TestStudies.MODELS).name()).isEqualTo("Chapter 2");
    assertThat(study.metadata().notes()).isEqualTo("For Ada's review.\nSecond line.");
    assertThat(Fingerprint.of(study).orElseThrow()).isEqualTo(Fingerprint.of(plan));
    try (StudyWriter writer = StudyWriter.open(file)) {
      writer.extend(new Plan(plan.design().edit().name("Chapter 3").repetitions("4").build()));
    }
    assertThat(Study.open(file).info().name())
        .as("after an older copy of the design is run")
        .isEqualTo("Chapter 2");
  }
}
