package org.dovecote.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.dovecote.design.Design;
import org.dovecote.examples.Example;
import org.dovecote.plan.Plan;
import org.dovecote.platform.UserFolders;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.sweep.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class StudyLibraryTest {
  @TempDir Path folder;

  private UserFolders folders() {
    return UserFolders.under(folder.resolve("home"));
  }

  private StudyLibrary library(Path... opened) {
    return new StudyLibrary(folders(), List.of(opened));
  }

  private static Design unnamed() {
    return TestStudies.small().edit().name(Design.UNNAMED).build();
  }

  @Test
  void newStudiesAreNamedForWhatTheyVaryAndNeverAlike() {
    library().create(new Plan(unnamed()));
    Path second = library().create(new Plan(unnamed()));
    library().duplicate(second);
    library().create(new Plan(unnamed().edit().set("agents", "40,50").set("S", "0.1,0.2").build()));
    library().create(new Plan(Example.named("shock").design(TestStudies.MODELS)));
    assertThat(library().entries())
        .extracting(LibraryEntry::title)
        .containsExactlyInAnyOrder(
            "Cooperation by T and q",
            "Cooperation by T and q (2)",
            "Cooperation by T and q (2), copy",
            "Cooperation by T, S and 2 more",
            "Does cooperation recover from a shock?");
    assertThat(StudyTitles.given(Study.open(second).design(TestStudies.MODELS))).isEmpty();
  }

  @Test
  void anEntrySaysWhatWasVariedAndIsFoundByAnyOfItsWords() throws IOException {
    Study study = TestStudies.run(unnamed(), folder.resolve("Études.dovecote"));
    study.metadata().saveNotes("for the Referee");
    Path broken = Files.writeString(folder.resolve("broken.dovecote"), "no study");
    LibraryEntry entry = library(study.file(), folder.resolve("gone.dovecote")).entries().get(0);
    assertThat(entry.title()).isEqualTo("Études");
    assertThat(entry.varied()).isEqualTo("Varies temptation to defect (T) and rewiring rate (q)");
    assertThat(entry.state().describe()).isEqualTo("Finished, 12 runs");
    assertThat(entry.matches("referee etudes REWIRING")).isTrue();
    assertThat(entry.matches("referee lattice")).isFalse();
    assertThat(library(broken).entries())
        .extracting(unreadable -> unreadable.state().describe())
        .containsExactly("Cannot be read");
  }

  @Test
  void aDeletedStudyComesBackWholeAndNeverOverAnother() throws IOException {
    Path file = TestStudies.run(unnamed(), folder.resolve("mine.dovecote")).file();
    byte[] before = Files.readAllBytes(file);
    StudyBin bin = new StudyBin(folders());
    bin.put(file, "Mine");
    assertThat(file).doesNotExist();
    assertThat(bin.restore(bin.items().get(0))).isEqualTo(file).hasBinaryContent(before);
    StudyBin.Item again = bin.put(file, "Mine");
    Files.writeString(file, "newer");
    assertThat(bin.restore(again)).hasParent(folders().studies()).hasBinaryContent(before);
    assertThat(file).hasContent("newer");
    assertThat(bin.items()).isEmpty();
  }

  @Test
  void theBinRefusesARunningStudyAndForgetsOldOnes() throws IOException {
    Path file = library().create(new Plan(unnamed()));
    StudyBin bin = new StudyBin(folders());
    try (StudyWriter running = StudyWriter.open(file)) {
      assertThatThrownBy(() -> bin.put(running.study().file(), "Mine"))
          .hasMessageContaining("being run");
    }
    assertThat(bin.items()).isEmpty();
    StudyBin.Item item = bin.put(file, "Mine");
    Files.setLastModifiedTime(
        item.folder().resolve("deleted.txt"),
        FileTime.from(Instant.now().minus(Duration.ofDays(StudyBin.DAYS + 1))));
    assertThat(bin.items()).isEmpty();
    assertThat(item.folder()).doesNotExist();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void deletingARelativeLinkRemovesOnlyTheLinkAndCanBeUndone() throws IOException {
    Path real =
        TestStudies.run(
                unnamed(), Files.createDirectory(folder.resolve("data")).resolve("real.dovecote"))
            .file();
    Path link =
        Files.createSymbolicLink(folder.resolve("link.dovecote"), Path.of("data/real.dovecote"));
    StudyBin bin = new StudyBin(folders());
    StudyBin.Item item = bin.put(link, "Linked");
    assertThat(link).doesNotExist();
    assertThat(Files.readSymbolicLink(bin.restore(item))).isEqualTo(Path.of("data/real.dovecote"));
    bin.erase(bin.put(link, "Linked"));
    assertThat(Study.open(real).isFinished()).isTrue();
  }
}
