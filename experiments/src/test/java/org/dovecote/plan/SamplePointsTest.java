package org.dovecote.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.design.Sampling;
import org.dovecote.sweep.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplePointsTest {
  private static Plan plan(String sample, String span) {
    return new Plan(
        Design.of(TestStudies.formula(false, (settings, seed) -> 0))
            .edit()
            .set("x", span)
            .set("y", span)
            .set("z", span)
            .sampling(Sampling.parse(sample))
            .build());
  }

  private static Stream<PlannedCombination> points(Plan plan) {
    return IntStream.range(0, plan.combinations()).mapToObj(plan::combination);
  }

  @ParameterizedTest
  @ValueSource(strings = {"latin:64", "sobol:64"})
  void eachSettingsSpanIsCoveredEvenly(String sample) {
    for (String id : List.of("x", "y", "z")) {
      assertThat(
              points(plan(sample, "1..2"))
                  .map(point -> (int) ((point.number(id) - 1) * 64))
                  .sorted()
                  .toList())
          .isEqualTo(IntStream.range(0, 64).boxed().toList());
    }
  }

  @Test
  void wholeNumbersStayWholeAndReachBothEnds() {
    assertThat(
            points(new Plan(TestStudies.design("{settings: {agents: 20..22}, sample: 'latin:30'}")))
                .map(point -> point.value("agents").toString()))
        .containsExactlyInAnyOrder("20", "21", "22");
  }
}
