package org.dovecote.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.dovecote.design.Design;
import org.dovecote.merge.StudyMerge;
import org.dovecote.model.Model;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.prose.NoticeText;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.table.StudyTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FailureTest {
  @TempDir Path folder;

  @SuppressWarnings("unchecked") // As Kotlin would, unchecked by javac.
  private static <E extends Throwable> double sneak(Throwable failure) throws E {
    throw (E) failure;
  }

  private static Design design(Model model) {
    return Design.of(model).edit().set("x", "1,2").repetitions("2").build();
  }

  @Test
  void whateverAModelThrowsFailsThatRunAlone() {
    String home = System.getProperty("user.home") + File.separator;
    Map<Throwable, String> reasons =
        Map.of(
            new IOException(home + "data is gone"),
            "data is gone",
            new IOException("1 / 0 or a/b in /scratch/ada/x.csv or C:\\Ada\\y.csv"),
            "1 / 0 or a/b in x.csv or y.csv",
            new InterruptedException(),
            "InterruptedException",
            new Error("\nodd"),
            "odd");
    reasons.forEach(
        (failure, reason) -> {
          Model model =
              TestStudies.formula(
                  false, (settings, seed) -> settings.number("x") == 2 ? sneak(failure) : 1);
          Study study = TestStudies.run(design(model), folder.resolve("s.dovecote"));
          assertThat(study.status()).isEqualTo(new Study.Status(4, 2, true));
          assertThat(NoticeText.of(study.notices().failures()))
              .singleElement()
              .asString()
              .endsWith(reason + ".")
              .doesNotContain(home + "data");
        });
  }

  @Test
  void everyFailureIsCountedHoweverManyReasonsThereAre() {
    Model model =
        TestStudies.formula(false, (settings, seed) -> sneak(new IOException("seed " + seed)));
    assertThat(
            NoticeText.of(
                TestStudies.run(
                        design(model).edit().repetitions("5").build(), folder.resolve("s.dovecote"))
                    .notices()
                    .failures()))
        .hasSize(4)
        .endsWith("7 more failed for other reasons.");
  }

  @Test
  void failedRunsCanBeRunAgain() {
    Model mended = TestStudies.formula(false, (settings, seed) -> (double) seed);
    Model broken =
        TestStudies.formula(
            false,
            (settings, seed) ->
                settings.number("x") == 2 ? sneak(new IOException()) : (double) seed);
    Path file = TestStudies.run(design(broken), folder.resolve("s.dovecote")).file();
    assertThat(TestStudies.resume(file, mended, same -> same)).isZero();
    try (StudyWriter writer = StudyWriter.open(file)) {
      writer.plan(new ModelRegistry(List.of(mended), List.of()), true);
    }
    assertThat(TestStudies.resume(file, mended, same -> same)).isEqualTo(2);
    assertThat(Study.open(file).status()).isEqualTo(new Study.Status(4, 0, true));
    assertThat(TestStudies.tables(Study.open(file)))
        .isEqualTo(
            TestStudies.tables(TestStudies.run(design(mended), folder.resolve("whole.dovecote"))));
  }

  @Test
  void aRetriedRunTakesThePlaceOfItsFailureInAMergedStudy() {
    Model broken =
        TestStudies.formula(
            false, (settings, seed) -> settings.number("x") == 2 ? sneak(new IOException()) : 1);
    Path target = folder.resolve("merged.dovecote");
    Study failing =
        TestStudies.run(design(broken), folder.resolve("a.dovecote"), 1, new Shard(1, 2));
    assertThat(StudyMerge.into(target, List.of(failing), false).describe())
        .endsWith("1 run failed.");
    Study retried =
        TestStudies.run(
            design(TestStudies.formula(false, (settings, seed) -> 1)),
            folder.resolve("b.dovecote"),
            1,
            new Shard(1, 2));
    assertThat(StudyMerge.into(target, List.of(retried, failing), false).added()).isEqualTo(1);
    assertThat(TestStudies.column(Study.open(target), StudyTable.RUNS, "result"))
        .containsExactly("1", "1");
  }

  @Test
  void aSweepStopsAndKeepsItsRunsThoughAModelBlocksForEver() {
    Semaphore never = new Semaphore(0);
    AtomicReference<Sweep> sweep = new AtomicReference<>();
    Model model =
        TestStudies.formula(
            false,
            (settings, seed) -> {
              if (settings.number("x") == 2) {
                sweep.get().stop();
                never.acquireUninterruptibly();
              }
              return 1;
            });
    Plan plan = new Plan(design(model));
    try (StudyWriter writer = StudyWriter.create(folder.resolve("s.dovecote"), plan)) {
      sweep.set(new Sweep(writer, plan, 1, Shard.WHOLE));
      assertThat(sweep.get().run(progress -> {})).isFalse();
      assertThat(writer.study().status()).isEqualTo(new Study.Status(1, 0, false));
    } finally {
      never.release();
    }
  }
}
