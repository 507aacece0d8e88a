package org.dovecote.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dovecote.design.Design;
import org.dovecote.design.Precision;
import org.dovecote.formats.network.NetworkFile;
import org.dovecote.input.InputException;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.results.Results;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudySetting;
import org.dovecote.study.Study;
import org.dovecote.sweep.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
  @TempDir Path folder;

  private Study run(String name, String settings, String rest) {
    return TestStudies.run(
        TestStudies.design(
            "{settings: {degree: 4, max_steps: 20, " + settings + "}, " + rest + "}"),
        folder.resolve(name + ".dovecote"));
  }

  private static List<Double> results(Results results, Predicate<StoredCombination> wanted) {
    int measure = results.info().measureIndex("cooperation");
    List<Double> all = new ArrayList<>();
    results.forEachRun(Set.of(), wanted, run -> all.add(run.result().measure(measure)));
    return all;
  }

  @Test
  void eachStudyKeepsItsOwnRunsThoughTheirColumnsDiffer() {
    Study first =
        run("a", "T: [1.2, 1.8], agents: 40", "repetitions: 2, measures: [steps, cooperation]");
    Study second =
        run(
            "b",
            "T: [1.5, 1.8], agents: 60",
            "repetitions: 3, measures: [cooperation, clustering]");
    Comparison both = new Comparison("a", first, "b", second);

    assertThat(both.info().measures()).map(Measure::id).containsExactly("cooperation");
    assertThat(both.info().varied()).map(StudySetting::id).containsExactly("study", "T");
    assertThat(both.combinations()).map(StoredCombination::position).containsExactly(0, 1, 2, 3);
    assertThat(results(both, each -> each.values().containsValue(Value.word("a"))))
        .hasSize(4)
        .isEqualTo(results(first, each -> true));
    assertThat(results(both, each -> each.values().containsValue(Value.word("b"))))
        .hasSize(6)
        .isEqualTo(results(second, each -> true));
    assertThat(both.differences())
        .contains("(40 against 60)", "(1.2, 1.8 against 1.5, 1.8)", "repetitions (2 against 3)");
    // A chart shows T by itself, but not the number of agents.
    assertThat(both.captionNotes().get(0)).contains("40 against 60").doesNotContain("1.2");
  }

  @Test
  void twoStudiesOfOneNameAreToldApart() {
    Study study = run("a", "T: [1.2, 1.8], agents: 40", "repetitions: 1");
    Comparison both = new Comparison("a", study, "A", study);
    assertThat(both.info().varied().get(0).values())
        .map(Value::toString)
        .containsExactly("a", "A (2)");
    assertThat(both.differences()).isEqualTo("The two studies have the same design.");
    assertThat(both.captionNotes().get(0)).contains("share runs");
  }

  @Test
  void studiesWithNoMeasureInCommonAreRefused() {
    Study first = run("a", "agents: 40", "repetitions: 1, measures: [cooperation]");
    Study second = run("b", "agents: 40", "repetitions: 1, measures: [clustering]");
    assertThatThrownBy(() -> new Comparison("a", first, "b", second))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nothing to compare");
  }

  private static String differences(Study first, Study second) {
    return new Comparison("a", first, "b", second).differences();
  }

  private Study onNetwork(String name, String file, int reach) throws IOException {
    Path links = Files.createDirectories(folder.resolve(name)).resolve(file);
    Files.write(
        links,
        IntStream.range(0, 12 * reach)
            .mapToObj(link -> link % 12 + "," + (link % 12 + 1 + link / 12) % 12)
            .toList());
    Design design =
        TestStudies.design("{settings: {T: [1.2, 1.8], max_steps: 5}, repetitions: 1}")
            .edit()
            .startingFrom(links.toString())
            .build();
    return TestStudies.run(
        NetworkFile.attach(design, NetworkFile::read), folder.resolve(name + ".dovecote"));
  }

  @Test
  void networksAreComparedByContentAndNotByName() throws IOException {
    Study ring = onNetwork("ring", "net.csv", 1);
    Comparison both = new Comparison("a", ring, "b", onNetwork("dense", "net.csv", 4));
    assertThat(List.of(both.differences(), String.join(" ", both.captionNotes())))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("different networks, each called net.csv")
                    .doesNotContain("share runs"));
    assertThat(differences(ring, onNetwork("renamed", "ring.csv", 1))).contains("the same design");
  }

  @Test
  void aSampleIsNotAGridWithTheSameEnds() {
    Study sample = run("a", "T: 1..2, S: 0..1, agents: 20", "repetitions: 1, sample: 'latin:30'");
    Study grid = run("b", "T: [1, 2], S: [0, 1], agents: 20", "repetitions: 1");
    assertThat(differences(sample, grid))
        .contains(
            "T (anywhere from 1 to 2 against 1, 2)",
            "a Latin hypercube of 30 points against a grid");
    assertThat(new Comparison("a", sample, "b", grid).info().method().sampling()).isNull();
  }

  @Test
  void equalRangesThatWereSharpenedAreStillEqual() {
    String map = "T: '0:1:3', S: '-1:1:1', agents: 40, q: ";
    String sharpened = "repetitions: 6, sharpen: {measure: cooperation, halvings: 3}";
    Study fixed = run("a", map + "0", sharpened);
    Study rewired = run("b", map + "0.9", sharpened);
    assertThat(fixed.info().varied()).isNotEqualTo(rewired.info().varied());
    assertThat(differences(fixed, rewired)).isEqualTo("The designs differ in q (0 against 0.9).");
    assertThat(differences(fixed, run("c", map + "0", "repetitions: 6")))
        .contains("sharpening where cooperation changes", "against none")
        .doesNotContain("T (");
  }

  @Test
  void equalValuesThatArePairedDifferentlyAreAnotherDesign() {
    assertThat(
            differences(
                run(
                    "a",
                    "agents: 20",
                    "repetitions: 1, sub_experiments: [{T: 1, S: 0}, {T: 2, S: 1}]"),
                run(
                    "b",
                    "agents: 20",
                    "repetitions: 1, sub_experiments: [{T: 1, S: 1}, {T: 2, S: 0}]")))
        .contains("which combinations they have");
  }

  @Test
  void aPrecisionCountsOnlyIfItMadeRuns() {
    Study fixed = run("a", "agents: 20", "repetitions: 12");
    String precise = "repetitions: 12, until_precise: {measure: cooperation, within: 0.5}";
    assertThat(differences(fixed, run("b", "agents: 20", precise)))
        .contains("10 to 12 until cooperation is within ±0.5");
    Path late = run("c", "agents: 20", "repetitions: 12").file();
    TestStudies.resume(
        late,
        TestStudies.MODELS.defaultModel(),
        design -> design.repetitions("100").precision(new Precision("cooperation", 0.5, 12)));
    assertThat(differences(fixed, Study.open(late))).contains("the same design");
    assertThat(differences(run("d", "agents: 20", "repetitions: 100"), Study.open(late)))
        .contains("repetitions (100 against 12)");
  }

  @Test
  void aSharpeningThatAddedNothingIsNoDifferenceAndTheStepsBetweenRecordsAre() {
    String map = "T: [0.1, 0.2], S: [0.8, 0.9], agents: 20, initial_cooperation: 1";
    Study plain = run("a", map, "repetitions: 1, over_time: {every: 2}");
    assertThat(
            differences(
                plain,
                run(
                    "b",
                    map,
                    "repetitions: 1, over_time: {every: 2}, sharpen: {measure: cooperation,"
                        + " halvings: 1}")))
        .contains("the same design");
    assertThat(differences(plain, run("c", map, "repetitions: 1, over_time: {every: 10}")))
        .contains("the steps between records (2 against 10)");
  }
}
