package org.dovecote.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.design.Sampling;
import org.dovecote.statistics.SobolIndices;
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

  /**
   * The known indices for a = 7 and b = 0.1, within 0.02, and each within its bootstrap interval.
   */
  @Test
  void sobolIndicesOfTheIshigamiFunctionAreRight() {
    double[] results =
        points(plan("sensitivity:4096", "-3.14159265..3.14159265"))
            .mapToDouble(
                point ->
                    Math.sin(point.number("x")) * (1 + 0.1 * Math.pow(point.number("z"), 4))
                        + 7 * Math.pow(Math.sin(point.number("y")), 2))
            .toArray();
    List<SobolIndices.Index> indices =
        SobolIndices.of(
            IntStream.range(0, 4096)
                .mapToObj(group -> Arrays.copyOfRange(results, 5 * group, 5 * group + 5))
                .toList(),
            3);
    double[] known = {0.3139, 0.5576, 0.4424, 0.4424, 0, 0.2437};
    for (int place = 0; place < known.length; place++) {
      SobolIndices.Share share =
          place % 2 == 0 ? indices.get(place / 2).alone() : indices.get(place / 2).total();
      assertThat(share.value()).isCloseTo(known[place], within(0.02));
      assertThat(known[place]).isBetween(share.low(), share.high());
    }
  }
}
