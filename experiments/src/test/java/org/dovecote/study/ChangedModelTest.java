package org.dovecote.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dovecote.sweep.FormulaModel.number;

import java.nio.file.Path;
import java.util.List;
import org.dovecote.design.Design;
import org.dovecote.merge.StudyMerge;
import org.dovecote.model.Model;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.prose.Caveats;
import org.dovecote.prose.NoticeText;
import org.dovecote.sweep.FormulaModel;
import org.dovecote.sweep.Shard;
import org.dovecote.sweep.TestStudies;
import org.dovecote.table.RunCensus;
import org.dovecote.table.StudyTable;
import org.dovecote.yaml.DesignReader;
import org.dovecote.yaml.DesignWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study outlives changes to the plug-in that made it. */
class ChangedModelTest {
  private static final FormulaModel FIRST =
      TestStudies.formula(false, (settings, seed) -> settings.number("r"))
          .withParameters(number("x", 0), number("r", 4));
  private static final FormulaModel RAISED = FIRST.withParameters(number("x", 0), number("r", 8));

  @TempDir Path folder;

  private Study run(Model model, String repetitions, String name) {
    return TestStudies.run(
        Design.of(model).edit().set("x", "1,2").repetitions(repetitions).build(),
        folder.resolve(name + ".dovecote"));
  }

  @Test
  void aRaisedDefaultChangesNeitherOldRunsNorNewOnes() {
    Path file = run(FIRST, "2", "s").file();
    assertThat(TestStudies.resume(file, RAISED, design -> design.repetitions("3"))).isEqualTo(2);
    assertThat(TestStudies.column(Study.open(file), StudyTable.RUNS, "r")).containsOnly("4");
    assertThat(TestStudies.tables(Study.open(file)))
        .isEqualTo(TestStudies.tables(run(FIRST, "3", "whole")));

    assertThat(TestStudies.resume(file, RAISED, design -> design.set("r", "4,8"))).isEqualTo(6);
    assertThat(TestStudies.column(Study.open(file), StudyTable.SUMMARY, "r"))
        .containsExactly("4", "8", "4", "8")
        .isEqualTo(TestStudies.column(Study.open(file), StudyTable.SUMMARY, "result_mean"));
  }

  @Test
  void aDesignThatReliesOnTheNewDefaultIsNotTakenForTheOld() {
    Path file = run(FIRST, "2", "s").file();
    try (StudyWriter writer = StudyWriter.open(file)) {
      Plan atEight = new Plan(Design.of(RAISED).edit().set("x", "1,2").build());
      assertThatThrownBy(() -> writer.extend(atEight))
          .hasMessageContaining("leaves out 2 combinations");
    }
  }

  @Test
  void theStudysSavedDesignRepeatsItSeedsAndAll() {
    Study study = run(FIRST, "2", "s");
    ModelRegistry raised = new ModelRegistry(List.of(RAISED), List.of());
    String yaml = DesignWriter.yaml(study.design(raised));
    assertThat(yaml).startsWith("format: 2").contains("defaults:\n  r: 4\n");
    assertThat(
            TestStudies.tables(
                TestStudies.run(
                    DesignReader.parse(yaml, "again", raised), folder.resolve("again.dovecote"))))
        .isEqualTo(TestStudies.tables(study));
  }

  @Test
  void aGainedSettingIsOwnedUpToAndALostOneIsRefused() {
    Path file = run(FIRST, "1", "s").file();
    assertThatThrownBy(
            () ->
                TestStudies.resume(
                    file, FIRST.withParameters(number("x", 0)), design -> design.repetitions("2")))
        .hasMessageContaining("no longer has the setting r");
    Model gained = FIRST.withParameters(number("x", 0), number("r", 4), number("z", 7));
    assertThat(TestStudies.resume(file, gained, design -> design)).isZero();
    assertThat(Study.open(file).info().setting("z")).as("with no run added").isEmpty();
    assertThat(TestStudies.resume(file, gained, design -> design.repetitions("2"))).isEqualTo(2);
    assertThat(TestStudies.column(Study.open(file), StudyTable.RUNS, "z")).containsOnly("7");
    assertThat(NoticeText.of(Study.open(file).notices().lasting()))
        .singleElement()
        .asString()
        .contains("gained the setting \"z\" after 2 runs");
  }

  @Test
  void revisionsAreThoseOfTheRuns() {
    Path file = run(FIRST, "1", "s").file();
    TestStudies.resume(file, FIRST.withRevision(2), design -> design);
    assertThat(NoticeText.of(Study.open(file).notices().lasting()))
        .as("with no run added")
        .isEmpty();
    TestStudies.resume(file, FIRST.withRevision(2), design -> design.repetitions("2"));
    assertThat(NoticeText.of(Study.open(file).notices().lasting()))
        .containsExactly("Some runs were made with engine revision 1 and others with revision 2.");
    Study study = Study.open(file);
    assertThat(StudyNotices.beforeReplaying(study.run(1), FIRST).map(NoticeText::of)).isEmpty();
    assertThat(StudyNotices.beforeReplaying(study.run(2), FIRST).map(NoticeText::of).orElseThrow())
        .contains("made with engine revision 2");
    assertThat(new Caveats(RunCensus.of(study)).brief())
        .containsExactly("The runs are of engine revisions 1 and 2.");
  }

  @Test
  void aPartThatWasResumedUnderAnotherRevisionOrMadeWithAnotherDefaultIsNotMerged() {
    Design design = Design.of(FIRST).edit().set("x", "1,2").build();
    Study first = TestStudies.run(design, folder.resolve("1.dovecote"), 1, new Shard(1, 2));
    Path second = folder.resolve("2.dovecote");
    try (StudyWriter writer = StudyWriter.create(second, new Plan(design))) {
      writer.markShard("2/2");
    }
    TestStudies.resume(second, FIRST.withRevision(2), same -> same);
    Path target = folder.resolve("merged.dovecote");
    assertThatThrownBy(() -> StudyMerge.into(target, List.of(first, Study.open(second)), false))
        .hasMessageContaining(
            "2.dovecote was begun with engine revision 1 and resumed with revision 2");
    Study raised =
        TestStudies.run(
            Design.of(RAISED).edit().set("x", "1,2").build(), second, 1, new Shard(2, 2));
    assertThatThrownBy(() -> StudyMerge.into(target, List.of(first, raised), false))
        .hasMessageContaining("another design");
    assertThat(target).doesNotExist();
  }
}
