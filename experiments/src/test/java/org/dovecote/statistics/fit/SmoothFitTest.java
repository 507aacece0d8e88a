package org.dovecote.statistics.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.statistics.Outcomes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class SmoothFitTest {
  private static double slope(double a, double b) {
    return 1 / (1 + Math.exp(-(a - 0.3 - 0.4 * b * b) / 0.05));
  }

  /** On a grid of 21 by 21 over the unit square. */
  private static List<FitPoint> tossed(
      DoubleBinaryOperator chance, int runs, SplittableRandom random) {
    return IntStream.range(0, 21 * 21)
        .mapToObj(
            point -> {
              int row = point / 21;
              double a = point % 21 / 20.0;
              double b = row / 20.0;
              double share =
                  random.doubles(runs).filter(toss -> toss < chance.applyAsDouble(a, b)).count()
                      / (double) runs;
              return new FitPoint(a, b, share, runs, share * (1 - share) * runs / (runs - 1));
            })
        .toList();
  }

  private static SmoothFit fit(List<FitPoint> data) {
    return new SmoothFit(data, Link.of(data, Outcomes.SHARE));
  }

  @Test
  void theBandHoldsTheTrueFrontierNineTimesInTen() {
    SplittableRandom random = new SplittableRandom(1);
    IntSummaryStatistics held = new IntSummaryStatistics();
    for (int again = 0; again < 40; again++) {
      SmoothFit fit = fit(tossed(SmoothFitTest::slope, 5, random));
      for (double b : List.of(0.1, 0.3, 0.5, 0.7, 0.9)) {
        SmoothFit.Linear there = fit.linearAt(0.3 + 0.4 * b * b, b);
        held.accept(Math.abs(there.value()) <= there.reach() ? 1 : 0);
      }
    }
    System.out.println("MEASURED band of a fitted line: covers " + held.getAverage());
    assertThat(held.getAverage()).isGreaterThanOrEqualTo(0.9);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void noiseFitsFlatNineTimesInTen(int runs) {
    SplittableRandom random = new SplittableRandom(1);
    assertThat(
            Stream.generate(() -> fit(tossed((a, b) -> 0.5, runs, random)))
                .limit(30)
                .filter(SmoothFit::isFlat)
                .count())
        .isGreaterThanOrEqualTo(27);
  }

  @Test
  void aLonePeakThatChanceCannotExplainIsNotErased() {
    List<FitPoint> data =
        tossed((a, b) -> a == 0.5 && b == 0.5 ? 0.95 : 0.1, 50, new SplittableRandom(1));
    assertThat(fit(data).valueAt(data.get(10 * 21 + 10))).isGreaterThan(0.7);
  }
}
