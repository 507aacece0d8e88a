package org.dovecote.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dovecote.design.Design;
import org.dovecote.formats.behaviorspace.TableWriter;
import org.dovecote.input.InputException;
import org.dovecote.model.Model;
import org.dovecote.plan.Plan;
import org.dovecote.prose.NoticeText;
import org.dovecote.results.RunEndings;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.table.RunCensus;
import org.dovecote.table.StudyTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  @TempDir Path folder;

  @Property(tries = 6, seed = "7")
  void oneThreadOrManyGiveIdenticalTables(
      @ForAll @IntRange(min = 2, max = 9) int threads, @ForAll int seed) throws IOException {
    Path file = Files.createTempFile("threads", ".dovecote");
    Design design = TestStudies.small().edit().seed("" + seed).build();
    String alone = TestStudies.tables(TestStudies.run(design, file, 1, Shard.WHOLE));
    assertThat(TestStudies.tables(TestStudies.run(design, file, threads, Shard.WHOLE)))
        .isEqualTo(alone);
    Files.delete(file);
  }

  @Test
  void aFailingRunIsRecordedAndTheSweepGoesOn() {
    Model model =
        TestStudies.formula(
            false,
            (settings, seed) -> {
              if (settings.number("x") == 2) {
                throw new IllegalStateException("two is too many");
              }
              return settings.number("x");
            });
    Study study =
        TestStudies.run(
            Design.of(model).edit().set("x", "1,2,3").repetitions("2").build(),
            folder.resolve("s.dovecote"));
    assertThat(TestStudies.column(study, StudyTable.RUNS, "result"))
        .containsExactly("1", "1", "", "", "3", "3");
    assertThat(TestStudies.csv(study, StudyTable.SUMMARY)).contains("\n2,0,0,0,,,,0,,,0\n");
    assertThat(NoticeText.of(study.notices().failures()))
        .containsExactly("2 runs failed: two is too many.");
    assertThat(study.status()).isEqualTo(new Study.Status(6, 2, true));
  }

  @Test
  void everyCombinationIsRunOnceBeforeAnyTwice() {
    List<Double> order = new ArrayList<>();
    Model model =
        TestStudies.formula(false, (settings, seed) -> order.add(settings.number("x")) ? 1 : 0);
    TestStudies.run(
        Design.of(model).edit().set("x", "1,2,3").repetitions("2").build(),
        folder.resolve("s.dovecote"),
        1,
        Shard.WHOLE);
    assertThat(order).containsExactly(1.0, 2.0, 3.0, 1.0, 2.0, 3.0);
  }

  @Test
  void aStoppedSweepKeepsItsRunsAndResumesToTheSameTables() {
    AtomicReference<Sweep> running = new AtomicReference<>();
    AtomicInteger calls = new AtomicInteger();
    Design design =
        Design.of(
                TestStudies.formula(
                    false,
                    (settings, seed) -> {
                      if (calls.incrementAndGet() == 7) {
                        running.get().stop();
                      }
                      return (double) seed;
                    }))
            .edit()
            .set("x", "1,2,3")
            .build();
    Plan plan = new Plan(design);
    Path file = folder.resolve("s.dovecote");
    try (StudyWriter writer = StudyWriter.create(file, plan)) {
      running.set(new Sweep(writer, plan, 1, Shard.WHOLE));
      assertThat(running.get().run(progress -> {})).isFalse();
    }
    assertThat(Study.open(file).status()).isEqualTo(new Study.Status(7, 0, false));
    assertThat(finish(file, plan, false)).isEqualTo(23);
    assertThat(TestStudies.tables(Study.open(file)))
        .isEqualTo(TestStudies.tables(TestStudies.run(design, folder.resolve("whole.dovecote"))));
  }

  @Test
  void addingValuesAndRepetitionsComputesOnlyWhatIsNew() {
    Design first =
        TestStudies.small()
            .edit()
            .recording(
                TestStudies.small()
                    .recording()
                    .overTime(TestStudies.MODELS.defaultModel(), 10, List.of()))
            .build();
    Path file = TestStudies.run(first, folder.resolve("s.dovecote")).file();
    Design larger =
        first.edit().set("T", "1.8,1.5,1.2").set("shock", "0.3,0").repetitions("4").build();
    assertThat(finish(file, new Plan(larger), true)).isEqualTo(48 - 12);
    assertThat(TestStudies.tables(Study.open(file)))
        .isEqualTo(TestStudies.tables(TestStudies.run(larger, folder.resolve("whole.dovecote"))));
  }

  @Test
  void aChangeThatWouldDropRunsIsRefusedAndChangesNothing() {
    Study study = TestStudies.run(TestStudies.small(), folder.resolve("s.dovecote"));
    String before = TestStudies.tables(study);
    assertThatThrownBy(
            () ->
                finish(
                    study.file(),
                    new Plan(TestStudies.small().edit().set("T", "1.2,1.5").build()),
                    true))
        .hasMessageContaining("leaves out 2 combinations");
    assertThatThrownBy(
            () ->
                finish(
                    study.file(),
                    new Plan(TestStudies.small().edit().repetitions("2").build()),
                    true))
        .hasMessageContaining("already has 3 repetitions");
    assertThat(TestStudies.tables(Study.open(study.file()))).isEqualTo(before);
  }

  private static long finish(Path file, Plan plan, boolean extend) {
    try (StudyWriter writer = StudyWriter.open(file)) {
      if (extend) {
        writer.extend(plan);
      }
      Sweep sweep = new Sweep(writer, plan, 2, Shard.WHOLE);
      assertThat(sweep.run(progress -> {})).isTrue();
      return sweep.computedRuns();
    }
  }

  @Test
  void recordsOverTimeHoldTheFirstTheLastAndTheShock() {
    Study study =
        TestStudies.run(
            TestStudies.design(
                "{settings: {agents: 200, shock: 0.3, max_steps: 12}, repetitions: 1, over_time:"
                    + " {every: 10}}"),
            folder.resolve("s.dovecote"));
    assertThat(TestStudies.column(study, StudyTable.SERIES, "step"))
        .containsExactly("0", "10", "12", "20", "24");
    assertThat(TestStudies.column(study, StudyTable.SERIES, "steps_after_shock"))
        .containsExactly("-12", "-2", "0", "8", "12");
    List<String> course = TestStudies.column(study, StudyTable.SERIES, "cooperation");
    assertThat(TestStudies.column(study, StudyTable.RUNS, "cooperation_before_shock"))
        .containsExactly(course.get(2));
    assertThat(TestStudies.column(study, StudyTable.RUNS, "cooperation"))
        .containsExactly(course.get(4));
  }

  @Test
  void withAWindowEveryRecordIsStillItsOwnStep() throws IOException {
    Study study =
        TestStudies.run(
            TestStudies.design(
                "{settings: {agents: 100, max_steps: 50, quiet_steps: 0, mutation: 0.01, window:"
                    + " 10}, repetitions: 1, over_time: {every: 1, measures: [cooperation]}}"),
            folder.resolve("s.dovecote"));
    List<String> records = TestStudies.column(study, StudyTable.SERIES, "cooperation");
    assertThat(TestStudies.column(study, StudyTable.RUNS, "cooperation")).containsExactly("0.418");
    assertThat(records.subList(41, 51).stream().mapToDouble(Double::parseDouble).sum() / 10)
        .isCloseTo(0.418, within(1e-12));
    ByteArrayOutputStream forNetLogo = new ByteArrayOutputStream();
    TableWriter.write(study, true, forNetLogo);
    assertThat(forNetLogo.toString(UTF_8))
        .contains("\"50\",\"" + records.get(50) + "\"")
        .doesNotContain("0.418");
  }

  @Test
  void threadsRespectMemory() {
    assertThat(ThreadBudget.affordable(400_000_000, 8, 1_000_000_000)).isEqualTo(2);
    assertThatThrownBy(() -> ThreadBudget.affordable(2_000_000_000, 8, 1_000_000_000))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs about 2 GB");
  }

  @Test
  void whatASweepCountsOnTheWayIsWhatItsStudyHolds() {
    // Only some runs are shocked, some are cut off, and a ring that stays one has no assortativity.
    Plan plan =
        new Plan(
            TestStudies.design(
                "{settings: {T: [1.1, 1.9], q: [0, 0.5], shock: [0, 0.2], network: ring, agents:"
                    + " 20, degree: 4, max_steps: 60}, repetitions: 5}"));
    try (StudyWriter writer = StudyWriter.create(folder.resolve("s.dovecote"), plan)) {
      Sweep sweep = new Sweep(writer, plan, 3, Shard.WHOLE);
      sweep.run(progress -> {});

      RunEndings endings = sweep.endings();
      assertThat(endings).isEqualTo(RunCensus.of(writer.study()).endings());
      assertThat(endings.atStepLimit()).isBetween(1L, 39L);
      assertThat(endings.gaps())
          .extracting(gap -> gap.measure().id())
          .containsExactly("assortativity");
    }
  }
}
