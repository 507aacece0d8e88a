package org.dovecote.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dovecote.design.Design;
import org.dovecote.design.Sampling;
import org.dovecote.plan.Plan;
import org.dovecote.sweep.TestStudies;
import org.junit.jupiter.api.Test;

class SobolIndicesTest {
  /**
   * The known indices for a = 7 and b = 0.1, within 0.02, and each within its bootstrap interval.
   */
  @Test
  void sobolIndicesOfTheIshigamiFunctionAreRight() {
    String span = "-3.14159265..3.14159265";
    Plan plan =
        new Plan(
            Design.of(TestStudies.formula(false, (settings, seed) -> 0))
                .edit()
                .set("x", span)
                .set("y", span)
                .set("z", span)
                .sampling(Sampling.parse("sensitivity:4096"))
                .build());
    double[] results =
        IntStream.range(0, plan.combinations())
            .mapToObj(plan::combination)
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
