package org.dovecote.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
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
    assertThat(both.captionNotes().get(0)).contains("the same runs");
  }

  @Test
  void studiesWithNoMeasureInCommonAreRefused() {
    Study first = run("a", "agents: 40", "repetitions: 1, measures: [cooperation]");
    Study second = run("b", "agents: 40", "repetitions: 1, measures: [clustering]");
    assertThatThrownBy(() -> new Comparison("a", first, "b", second))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nothing to compare");
  }
}
