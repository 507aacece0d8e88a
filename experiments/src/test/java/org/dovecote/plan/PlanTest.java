package org.dovecote.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.IntStream;
import org.dovecote.examples.Example;
import org.dovecote.input.InputException;
import org.dovecote.model.Value;
import org.dovecote.sweep.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {
  @Test
  void thePapersDesignHasItsSize() {
    Plan plan = new Plan(Example.named("cooperation").design(TestStudies.MODELS));
    assertThat(plan.combinations()).isEqualTo(198);
    assertThat(plan.runs()).isEqualTo(9900);
    assertThat(plan.combination(197).changed()).hasToString("{S=0, T=2, q=0.8}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t + s ≤ 2 | 66
          T + S = 2 | 11
          T - S > 1,5 | 15
          T < 1.2 and not (S > 0) | 2
          T = 1 or initial-cooperation < 0.1 | 11
          network = random && S * 3 = 0.9 | 11
          """)
  void conditionsAreExact(String condition, int combinations) {
    assertThat(
            new Plan(
                    TestStudies.small()
                        .edit()
                        .settings(Map.of())
                        .set("T", "1:0.1:2")
                        .set("S", "0:0.1:1")
                        .condition(condition)
                        .build())
                .combinations())
        .isEqualTo(combinations);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {settings: {agents: [10, 100], degree: 20}} | degree of 20 is impossible among 10 agents
          {where: agnts > 3} | did you mean "agents"?
          {where: T > 5} | No combination
          {where: T + S} | cannot be read
          {where: 9^9^9 > T} | cannot be read
          {where: T / P > 1} | dividing by zero
          {settings: {noise: [0.1, 0.2]}} | no effect unless rule is fermi
          {settings: {network: file}} | No network file
          {settings: {T: 0:0.001:1, S: 0:0.001:1, q: 0:0.001:1}} | 1,003,003,001 combinations, past the limit of 5,000,000
          {settings: {T: 0:0.001:1}, repetitions: 1000000} | past the limit of 100,000,000
          {settings: {T: 1..2}} | needs a sample
          """)
  void whatCannotRunIsNamedBeforehand(String yaml, String words) {
    assertThatThrownBy(() -> new Plan(TestStudies.design(yaml)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aMillionCombinationsAreCountedAndWarnedOf() {
    Plan plan =
        new Plan(
            TestStudies.design("{settings: {T: 0.001:0.001:1, S: 0.001:0.001:1}, repetitions: 1}"));
    assertThat(plan.combinations()).isEqualTo(1_000_000);
    assertThat(plan.notices()).singleElement().asString().contains("1,000,000 runs");
  }

  @Test
  void aSettingMultipliesOnlyTheCombinationsThatItAppliesTo() {
    assertThat(
            new Plan(
                    TestStudies.design(
                        "{settings: {rule: [replicator, fermi], noise: [0.1, 0.2, 0.3]}}"))
                .combinations())
        .isEqualTo(4);
  }

  @Test
  void subExperimentsRunInTurnAndShareNoCombination() {
    Plan plan =
        new Plan(
            TestStudies.design(
                "{settings: {q: [0.1, 0.2]}, sub_experiments: [{T: 1.1}, {T: [1.1, 1.2], q:"
                    + " 0.1}]}"));
    assertThat(
            IntStream.range(0, plan.combinations())
                .mapToObj(position -> plan.combination(position).changed().toString()))
        .containsExactly("{T=1.1, q=0.1}", "{T=1.1, q=0.2}", "{T=1.2, q=0.1}");
  }

  @Test
  void aSeedFollowsOnlyFromWhatDiffersFromTheDefaults() {
    long seed = new Plan(TestStudies.design("{settings: {T: 1.7}}")).combination(0).seed(1, 2);
    assertThat(
            new Plan(TestStudies.design("{settings: {q: 0.50, T: [1.1, 1.70]}}"))
                .combination(1)
                .seed(1, 2))
        .isEqualTo(seed);
    // The first eight bytes of the SHA-256 of "1\n2\nT=1.7", modulo 10^15.
    assertThat(seed).isEqualTo(141882441435531L);
  }

  @Test
  void aSettingsLevelsAreOnlyThoseThatAreRun() {
    Plan plan =
        new Plan(
            TestStudies.design(
                "{settings: {T: [1.2, 1.5, 1.9]}, where: T + S <= 2, sub_experiments: [{rule:"
                    + " fermi, noise: 5}, {rule: replicator}]}"));
    assertThat(plan.values(plan.design().parameter("noise"))).containsExactly(Value.of(5));
    assertThat(plan.values(plan.design().parameter("T")))
        .containsExactly(Value.of(1.2), Value.of(1.5));
  }
}
