package org.dovecote.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.dovecote.design.Design;
import org.dovecote.design.Precision;
import org.dovecote.model.Model;
import org.dovecote.plan.Plan;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.table.StudyTable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class PrecisionTest {
  @TempDir Path folder;

  /** x is the chance of a run giving 0 rather than 1; y only makes further combinations. */
  private static Design coins(String chances, int copies, int maximum) {
    Model model =
        TestStudies.formula(
            true,
            (settings, seed) ->
                new SplittableRandom(seed).nextDouble() < settings.number("x") ? 0 : 1);
    return Design.of(model)
        .edit()
        .set("x", chances)
        .set("y", "1:1:" + copies)
        .repetitions("" + maximum)
        .precision(new Precision("result", 0.1, 5))
        .build();
  }

  @Test
  void effortGoesToTheFrontierAndIdenticalRunsAreNotTakenForCertainty() {
    Design design = coins("0,0.5", 1, 500);
    Study study = TestStudies.run(design, folder.resolve("s.dovecote"));
    List<Integer> runs =
        TestStudies.column(study, StudyTable.SUMMARY, "runs").stream()
            .map(Integer::valueOf)
            .toList();
    assertThat(runs.get(0)).isEqualTo(36);
    assertThat(runs.get(1)).isBetween(90, 125);
    assertThat(TestStudies.column(study, StudyTable.SUMMARY, "result_ci95"))
        .allMatch(width -> Double.parseDouble(width) <= 0.1);
    assertThat(
            TestStudies.tables(
                TestStudies.run(design, folder.resolve("alone.dovecote"), 1, Shard.WHOLE)))
        .isEqualTo(TestStudies.tables(study));
  }

  @Test
  void aPauseChangesNoDecision() {
    Plan plan = new Plan(coins("0.1,0.3,0.5", 3, 80));
    Path file = folder.resolve("s.dovecote");
    StudyWriter.create(file, plan).close();
    int pauses = -1;
    for (boolean finished = false; !finished; pauses++) {
      try (StudyWriter writer = StudyWriter.open(file)) {
        Sweep sweep = new Sweep(writer, plan, 2, Shard.WHOLE);
        finished =
            sweep.run(
                progress -> {
                  if (sweep.computedRuns() > 0) {
                    sweep.stop();
                  }
                });
      }
    }
    assertThat(pauses).isGreaterThan(3);
    assertThat(TestStudies.tables(Study.open(file)))
        .isEqualTo(
            TestStudies.tables(TestStudies.run(plan.design(), folder.resolve("whole.dovecote"))));
  }

  /**
   * Of 400 combinations each, 95% should be within the asked 0.1; 91% allows for sampling error.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.12, 0.3})
  void theMeanIsAsPreciseAsWasAsked(double chance) {
    Study study = TestStudies.run(coins("" + chance, 400, 500), folder.resolve("s.dovecote"));
    assertThat(
            TestStudies.column(study, StudyTable.SUMMARY, "result_mean").stream()
                .filter(mean -> Math.abs(Double.parseDouble(mean) - (1 - chance)) <= 0.1)
                .count())
        .isGreaterThan(364);
  }

  @Test
  void progressCountsTowardsTheRunsThatAreLikelyRatherThanTheMaximum() {
    Plan plan = new Plan(coins("0,1", 10, 500));
    List<Progress> seen = new ArrayList<>();
    try (StudyWriter writer = StudyWriter.create(folder.resolve("s.dovecote"), plan)) {
      new Sweep(writer, plan, 2, Shard.WHOLE).run(seen::add);
    }
    assertThat(seen.get(0).describe()).isEqualTo("0 of about 720 runs");
    assertThat(seen).extracting(Progress::fraction).isSorted().endsWith(1.0);
    assertThat(seen).allMatch(progress -> progress.total() == 720);
  }
}
