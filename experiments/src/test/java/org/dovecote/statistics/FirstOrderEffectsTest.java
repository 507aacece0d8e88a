package org.dovecote.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Of 2a + b squared + chance, with a, b and an idle c each even from 0 to 1, or at 0, 0.5 and 1.
 */
class FirstOrderEffectsTest {
  private static final int SEEDS = 100;
  private static final double NOISE = 0.3;

  private static SobolIndices.Point point(double[] at, int runs, Random random) {
    MeanEstimate estimate =
        MeanAccumulator.of(
            DoubleStream.generate(() -> 2 * at[0] + at[1] * at[1] + NOISE * random.nextGaussian())
                .limit(runs)
                .toArray(),
            Outcomes.NONE);
    return new SobolIndices.Point(estimate.mean(), estimate.sd() * estimate.sd(), runs, 0);
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "false, 3", "true, 4"})
  void atLeastNineIntervalsInTenHoldTheTruth(boolean grid, int runs) {
    double[] parts =
        grid ? new double[] {2.0 / 3, 13.0 / 72, 0} : new double[] {1.0 / 3, 4.0 / 45, 0};
    double whole = parts[0] + parts[1] + NOISE * NOISE;
    int[] held = new int[3];
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(7919L * seed);
      List<double[]> places =
          IntStream.range(0, grid ? 27 : 200)
              .mapToObj(
                  index ->
                      grid
                          ? IntStream.of(index % 3, index / 3 % 3, index / 9)
                              .mapToDouble(level -> level / 2.0)
                              .toArray()
                          : random.doubles(3).toArray())
              .toList();
      List<SobolIndices.Share> shares =
          FirstOrderEffects.of(
              places.stream().map(at -> point(at, runs, random)).toList(),
              IntStream.range(0, 3)
                  .mapToObj(input -> places.stream().mapToDouble(at -> at[input]).toArray())
                  .toList(),
              grid);
      for (int input = 0; input < 3; input++) {
        held[input] +=
            shares.get(input).low() <= parts[input] / whole
                    && parts[input] / whole <= shares.get(input).high()
                ? 1
                : 0;
      }
    }
    assertThat(IntStream.of(held).boxed())
        .allSatisfy(count -> assertThat(count).isGreaterThanOrEqualTo(90));
  }

  @Test
  void aSaltelliDesignIsFoundInAnyOrderAndAGridIsNone() {
    Random random = new Random(1);
    List<List<Double>> points = new ArrayList<>();
    for (int base = 0; base < 10; base++) {
      List<Double> a = random.doubles(4).boxed().toList();
      List<Double> b = random.doubles(4).boxed().toList();
      points.addAll(List.of(a, b));
      IntStream.range(0, 4)
          .forEach(
              mixed ->
                  points.add(
                      IntStream.range(0, 4)
                          .mapToObj(input -> (input == mixed ? b : a).get(input))
                          .toList()));
    }
    Collections.shuffle(points, random);
    assertThat(SaltelliGroups.among(points))
        .hasSize(10)
        .allSatisfy(
            group ->
                assertThat(points.get(group.get(2)))
                    .startsWith(points.get(group.get(1)).get(0), points.get(group.get(0)).get(1)));
    assertThat(
            SaltelliGroups.among(
                IntStream.range(0, 81).mapToObj(index -> List.of(index % 9, index / 9)).toList()))
        .isEmpty();
  }
}
