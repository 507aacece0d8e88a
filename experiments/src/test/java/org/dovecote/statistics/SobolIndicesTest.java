package org.dovecote.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
                    .mapToObj(
                        group ->
                            IntStream.range(0, 5)
                                .mapToObj(
                                    point ->
                                        new SobolIndices.Point(
                                            results[5 * group + point], Double.NaN, 1, point))
                                .toList())
                    .toList(),
                3)
            .inputs();
    double[] known = {0.3139, 0.5576, 0.4424, 0.4424, 0, 0.2437};
    for (int place = 0; place < known.length; place++) {
      SobolIndices.Share share =
          place % 2 == 0 ? indices.get(place / 2).alone() : indices.get(place / 2).total();
      assertThat(share.value()).isCloseTo(known[place], within(0.02));
      assertThat(known[place]).isBetween(share.low(), share.high());
    }
  }

  /**
   * A whole-number setting often has one value at both ends of a pair, which are then the same
   * runs.
   */
  @Test
  void chanceIsNotTakenOutOfPointsThatAreTheSameRuns() {
    SplittableRandom random = new SplittableRandom(1);
    List<List<SobolIndices.Point>> groups = new ArrayList<>();
    for (int group = 0; group < 20_000; group++) {
      int[] a = random.ints(2, 0, 2).toArray();
      int[] b = random.ints(2, 0, 2).toArray();
      Map<Integer, SobolIndices.Point> made = new HashMap<>();
      groups.add(
          Stream.of(2 * a[0] + a[1], 2 * b[0] + b[1], 2 * b[0] + a[1], 2 * a[0] + b[1])
              .map(
                  point ->
                      made.computeIfAbsent(
                          point,
                          fresh -> {
                            MeanEstimate runs =
                                MeanAccumulator.of(
                                    DoubleStream.generate(
                                            () -> (point >= 2 ? 2 : 0) + random.nextGaussian())
                                        .limit(2)
                                        .toArray(),
                                    Outcomes.NONE);
                            return new SobolIndices.Point(
                                runs.mean(), runs.sd() * runs.sd(), 2, point);
                          }))
              .toList());
    }
    // The first input and chance each have a variance of 1; the second does nothing.
    SobolIndices found = SobolIndices.of(groups, 2);
    assertThat(
            new double[] {
              found.inputs().get(0).alone().value(),
              found.inputs().get(0).total().value(),
              found.inputs().get(1).alone().value(),
              found.inputs().get(1).total().value(),
              found.chance().value()
            })
        .containsExactly(new double[] {0.5, 0.5, 0, 0, 0.5}, within(0.025));
  }
}
