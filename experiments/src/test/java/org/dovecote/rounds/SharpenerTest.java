package org.dovecote.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.design.Precision;
import org.dovecote.design.Sharpening;
import org.dovecote.merge.StudyMerge;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.results.StoredCombination;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.sweep.FormulaModel;
import org.dovecote.sweep.Rerun;
import org.dovecote.sweep.Shard;
import org.dovecote.sweep.Sweep;
import org.dovecote.sweep.TestStudies;
import org.dovecote.table.StudyTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharpenerTest {
  /** A step along the line x + 2y = 1.13 + z. */
  private static final FormulaModel STEP =
      TestStudies.formula(
          true,
          (settings, seed) ->
              settings.number("x") + 2 * settings.number("y") > 1.13 + settings.number("z")
                  ? 1
                  : 0);

  @TempDir Path folder;

  private static DesignBuilder grid(Model model, String step) {
    return Design.of(model)
        .edit()
        .set("x", "0:" + step + ":1")
        .set("y", "0:" + step + ":1")
        .repetitions("2");
  }

  private static Design sharpened(DesignBuilder design, int halvings) {
    return design.roundRule(new Sharpening("result", halvings, List.of())).build();
  }

  private Study run(Design design, String name) {
    return TestStudies.run(design, folder.resolve(name + ".dovecote"));
  }

  /** The runs table without the run's number. */
  private static List<String> rows(Study study) {
    return TestStudies.csv(study, StudyTable.RUNS)
        .lines()
        .skip(1)
        .map(row -> row.substring(row.indexOf(',')))
        .toList();
  }

  @Test
  void itFindsTheWholeFrontierWithTheRunsThatAFineGridWouldHave() {
    Study study = run(sharpened(grid(STEP, "0.2").set("z", "0,0.5"), 3), "s");
    Study fine = run(grid(STEP, "0.025").set("z", "0,0.5").build(), "fine");
    List<String> rows = rows(study);
    assertThat(rows).doesNotHaveDuplicates().hasSizeLessThan(rows(fine).size() / 4);
    assertThat(Set.copyOf(rows(fine)).containsAll(rows))
        .as("the same values, seeds and results")
        .isTrue();
    Set<Map<String, Value>> found =
        study.combinations().stream().map(StoredCombination::values).collect(Collectors.toSet());
    assertThat(fine.combinations())
        .filteredOn(
            combination -> {
              Function<String, Double> of = id -> combination.values().get(id).asDouble();
              return Math.abs(of.apply("x") + 2 * of.apply("y") - 1.13 - of.apply("z")) < 0.025;
            })
        .hasSizeGreaterThan(50)
        .allMatch(combination -> found.contains(combination.values()));
  }

  @Test
  void addedCombinationsObeyTheConditionAndWholeNumbers() {
    Model model =
        TestStudies.formula(true, (settings, seed) -> settings.number("x") > 1.5 ? 1 : 0)
            .withParameters(Parameter.wholeNumber("x", "x", "", 0), FormulaModel.number("y", 0));
    Study study =
        run(
            sharpened(
                Design.of(model)
                    .edit()
                    .set("x", "0,5")
                    .set("y", "0:1:2")
                    .condition("x + y <= 5")
                    .repetitions("1"),
                3),
            "s");
    assertThat(study.info().setting("x").orElseThrow().values())
        .map(Value::toString)
        .containsExactly("0", "1", "2", "5");
    assertThat(study.addedCombinations())
        .isNotEmpty()
        .allMatch(
            added -> added.values().get("x").asDouble() + added.values().get("y").asDouble() <= 5);
  }

  @Test
  void threadsPausesPartsAndLaterHalvingsChangeNothingEvenUntilPrecise() {
    Model noisy =
        TestStudies.formula(
            true,
            (settings, seed) ->
                new SplittableRandom(seed).nextDouble()
                        < 4 * (settings.number("x") + settings.number("y") - 0.9)
                    ? 1
                    : 0);
    Supplier<DesignBuilder> precise =
        () -> grid(noisy, "0.5").repetitions("30").precision(new Precision("result", 0.2, 5));
    Design design = sharpened(precise.get(), 2);
    Study whole = run(design, "whole");
    assertThat(Set.copyOf(TestStudies.column(whole, StudyTable.SUMMARY, "runs")))
        .hasSizeGreaterThan(1);

    Path paused = folder.resolve("paused.dovecote");
    StudyWriter.create(paused, new Plan(design)).close();
    for (boolean finished = false; !finished; ) {
      try (StudyWriter writer = StudyWriter.open(paused)) {
        Sweep sweep = new Sweep(writer, new Plan(design), 1, Shard.WHOLE);
        finished =
            sweep.run(
                progress -> {
                  if (sweep.computedRuns() > 0) {
                    sweep.stop();
                  }
                });
      }
    }
    Path merged = folder.resolve("merged.dovecote");
    List<Study> parts =
        Stream.of(1, 2)
            .map(
                part ->
                    TestStudies.run(
                        design, folder.resolve(part + ".dovecote"), 2, new Shard(part, 2)))
            .toList();
    assertThat(StudyMerge.into(merged, parts, false).study().isFinished()).isFalse();
    TestStudies.resume(merged, noisy, same -> same);
    Path later = run(precise.get().build(), "later").file();
    Stream.of(1, 2)
        .forEach(
            halvings -> TestStudies.resume(later, noisy, edit -> sharpened(edit, halvings).edit()));

    assertThat(List.of(paused, merged, later))
        .allSatisfy(
            file ->
                assertThat(TestStudies.tables(Study.open(file)))
                    .isEqualTo(TestStudies.tables(whole)));
    assertThat(StudyMerge.into(merged, parts, false).study().isFinished()).isTrue();
  }

  @Test
  void aSharpenedStudyCanStillGrowAndBeReplayed() {
    Path file = run(sharpened(grid(STEP, "0.5"), 2), "s").file();
    List<String> before = rows(Study.open(file));
    TestStudies.resume(file, STEP, design -> design.set("x", "0:0.25:1").set("z", "0.5,0"));
    Study grown = Study.open(file);
    assertThat(rows(grown))
        .doesNotHaveDuplicates()
        .containsAll(before)
        .containsAll(
            rows(
                run(
                    sharpened(grid(STEP, "0.5").set("x", "0:0.25:1").set("z", "0.5,0"), 2),
                    "fresh")));
    assertThat(grown.info().setting("x").orElseThrow().onGrid().values()).hasSize(5);
    Rerun last =
        Rerun.of(grown, grown.status().runs(), new ModelRegistry(List.of(STEP), List.of()));
    assertThat(last.compute().seed()).isEqualTo(last.stored().seed());
  }

  @Test
  void aDesignWithNoVariedNumberIsRefused() {
    assertThatThrownBy(() -> new Plan(sharpened(Design.of(STEP).edit().set("x", "1"), 1)))
        .hasMessageContaining("two numbers that are varied");
    assertThatThrownBy(() -> Sharpening.parse(STEP, "result:9"))
        .hasMessageContaining("from 1 to 5");
  }
}
