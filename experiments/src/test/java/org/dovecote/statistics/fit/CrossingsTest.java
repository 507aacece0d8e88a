package org.dovecote.statistics.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.statistics.MeanAccumulator;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.statistics.Outcomes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrossingsTest {
  private static final int TRIES = 200;

  /** Each passes 0.5 once, and none but the first is a symmetric S. */
  private static final Map<String, DoubleUnaryOperator> SHAPES =
      Map.of(
          "logistic", x -> 1 / (1 + Math.exp(-(x - 0.43) / 0.05)),
          "lopsided", x -> Math.exp(-Math.exp(-(x - 0.31) / 0.12)),
          "kink", x -> x < 0.37 ? 0 : Math.pow((x - 0.37) / 0.63, 0.3),
          "step", x -> x < 0.618 ? 0.03 : 0.97,
          "straight", x -> x);

  private static List<Crossing> crossings(
      DoubleUnaryOperator truth,
      double level,
      int values,
      int runs,
      boolean coin,
      SplittableRandom random) {
    List<FitPoint> data =
        IntStream.range(0, values)
            .mapToObj(
                index -> {
                  double x = index / (values - 1.0);
                  double mean = truth.applyAsDouble(x);
                  MeanEstimate found =
                      MeanAccumulator.of(
                          DoubleStream.generate(
                                  () ->
                                      coin
                                          ? (random.nextDouble() < mean ? 1 : 0)
                                          : mean + 0.1 * random.nextGaussian())
                              .limit(runs)
                              .toArray(),
                          Outcomes.NONE);
                  return new FitPoint(x, 0, found.mean(), runs, found.sd() * found.sd());
                })
            .toList();
    return Crossings.of(new FittedCurve(data, coin ? Outcomes.SHARE : Outcomes.NONE), level);
  }

  /**
   * With so few tries, 0.8 is three standard errors below 0.93. {@link MeasuredCrossings} is
   * stricter.
   */
  @ParameterizedTest
  @CsvSource({"21, 5, true", "11, 3, false"})
  void theIntervalCoversWhateverTheShape(int values, int runs, boolean coin) {
    assertThat(leastCoverage(values, runs, coin, 40)).isGreaterThanOrEqualTo(0.8);
  }

  /**
   * Over all shapes and three levels. A try that finds no crossing, or several, counts as a miss.
   */
  static double leastCoverage(int values, int runs, boolean coin, int tries) {
    double least = 1;
    SplittableRandom random = new SplittableRandom(1);
    for (String shape : new TreeSet<>(SHAPES.keySet())) {
      for (double level : List.of(0.2, 0.5, 0.8)) {
        DoubleUnaryOperator truth = SHAPES.get(shape);
        double at =
            IntStream.rangeClosed(0, 100_000)
                .mapToDouble(step -> step / 1e5)
                .filter(x -> truth.applyAsDouble(x) >= level)
                .findFirst()
                .orElseThrow();
        List<List<Crossing>> found =
            Stream.generate(() -> crossings(truth, level, values, runs, coin, random))
                .limit(tries)
                .toList();
        double covered =
            found.stream()
                    .filter(
                        all ->
                            all.size() == 1
                                && all.get(0).rising()
                                && all.get(0).low() <= at + 1e-5
                                && at - 1e-5 <= all.get(0).high())
                    .count()
                / (double) tries;
        least = Math.min(least, covered);
      }
    }
    return least;
  }

  @Test
  void aFallAtTheVeryEndIsASecondCrossing() {
    List<Crossing> found =
        crossings(
            x -> x == 1 ? 0 : SHAPES.get("logistic").applyAsDouble(x),
            0.5,
            21,
            20,
            true,
            new SplittableRandom(1));
    assertThat(found).map(Crossing::rising).containsExactly(true, false);
    assertThat(0.43).isBetween(found.get(0).low(), found.get(0).high());
    assertThat(found.get(1).low()).isEqualTo(0.95);
  }

  /** Even right at the level, chance may feign a crossing in no more than one try of ten. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.6, 0.9})
  void noiseSeldomCrosses(double mean) {
    SplittableRandom random = new SplittableRandom(1);
    assertThat(
            IntStream.range(0, TRIES)
                .filter(
                    again ->
                        crossings(x -> mean, 0.5, 21, 10, true, random).stream()
                            .anyMatch(crossing -> !crossing.open()))
                .count())
        .isLessThanOrEqualTo(TRIES / 10);
  }
}
