package org.dovecote.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalCoverageTest {
  private static double[] coins(int heads, int tosses) {
    return IntStream.range(0, tosses).mapToDouble(toss -> toss < heads ? 1 : 0).toArray();
  }

  private static Outcomes surveyed(boolean share, List<double[]> study) {
    OutcomeSurvey survey = new OutcomeSurvey(share);
    study.forEach(survey::add);
    return survey.finish();
  }

  private static List<double[]> study(int combinations, int runs, DoubleSupplier result) {
    return Stream.generate(() -> DoubleStream.generate(result).limit(runs).toArray())
        .limit(combinations)
        .toList();
  }

  /** Exact, by summing the binomial distribution, for every chance in steps of 0.001. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 8, 10, 15, 20, 30, 50, 51, 100})
  void allOrNothingIsCoveredWhateverTheChance(int runs) {
    List<MeanEstimate> byHeads =
        IntStream.rangeClosed(0, runs)
            .mapToObj(heads -> MeanAccumulator.of(coins(heads, runs), Outcomes.SHARE))
            .toList();
    assertThat(byHeads)
        .allMatch(mean -> 0 <= mean.low() && mean.low() < mean.high() && mean.high() <= 1);
    for (int step = 1; step < 1000; step++) {
      double chance = step / 1000.0;
      assertThat(
              IntStream.rangeClosed(0, runs)
                  .filter(
                      heads ->
                          byHeads.get(heads).low() <= chance && chance <= byHeads.get(heads).high())
                  .mapToDouble(BinomialDistribution.of(runs, chance)::probability)
                  .sum())
          .as("at a chance of %s", chance)
          .isGreaterThanOrEqualTo(0.9);
    }
  }

  /** The expected values are SciPy's {@code binomtest(16, 20).proportion_ci(method="wilson")}. */
  @Test
  void wilsonsIntervalIsTheUsualOne() {
    MeanEstimate mean = MeanAccumulator.of(coins(16, 20), Outcomes.SHARE);
    assertThat(new double[] {mean.low(), mean.high()})
        .containsExactly(new double[] {0.5839825677, 0.9193423374}, within(1e-9));
    assertThat(mean.split()).isTrue();
  }

  /** Of 2,000 combinations, whose sampling error is under 0.007. */
  @ParameterizedTest
  @CsvSource({
    "true, 0.01, 0.96, 0.02",
    "true, 0.02, 0.86, 0.1",
    "false, 0, 100, 1",
    "false, -40, 30, 3"
  })
  void runsNearTwoEndsAreCoveredThoughMostCombinationsSawOnlyOne(
      boolean share, double low, double jump, double jitter) {
    SplittableRandom random = new SplittableRandom(1);
    for (int runs : List.of(3, 10, 30)) {
      for (double chance : List.of(0.02, 0.05, 0.1, 0.2, 0.5, 0.95)) {
        List<double[]> study =
            study(
                2000,
                runs,
                () ->
                    low + (random.nextDouble() < chance ? jump : 0) + jitter * random.nextDouble());
        Outcomes outcomes = surveyed(share, study);
        double truth = low + chance * jump + jitter / 2;
        assertThat(
                study.stream()
                    .map(values -> MeanAccumulator.of(values, outcomes))
                    .filter(mean -> mean.low() <= truth && truth <= mean.high())
                    .count())
            .as("%s runs at a chance of %s", runs, chance)
            .isGreaterThanOrEqualTo(1800);
      }
    }
  }

  /** At most 2 of 100 studies may be taken to split by chance. */
  @ParameterizedTest
  @CsvSource({"1, 5", "1, 10", "4, 2", "100, 2", "100, 3", "100, 10"})
  void anOrdinaryMeasureIsSeldomTakenToSplit(int combinations, int runs) {
    SplittableRandom random = new SplittableRandom(1);
    for (DoubleSupplier result :
        List.<DoubleSupplier>of(
            random::nextGaussian,
            random::nextExponential,
            () -> 5 * random.nextDouble(),
            () -> Math.exp(random.nextGaussian()),
            () -> Math.exp(2 * random.nextGaussian()))) {
      assertThat(
              IntStream.range(0, 500)
                  .filter(again -> surveyed(false, study(combinations, runs, result)).margin() > 0)
                  .count())
          .isLessThanOrEqualTo(10);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.03, 0.4, 0.93})
  void anOrdinaryShareKeepsStudentsIntervalBesideCombinationsThatSplit(double truth) {
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> ordinary = study(100, 10, () -> truth + 0.005 * random.nextGaussian());
    Outcomes outcomes =
        surveyed(true, Stream.concat(ordinary.stream(), Stream.of(coins(4, 10))).toList());
    assertThat(ordinary)
        .map(values -> MeanAccumulator.of(values, outcomes))
        .allSatisfy(
            mean -> assertThat(mean.reach()).isCloseTo(mean.studentHalfWidth(), within(1e-9)));
  }

  /** Exact: a run lies below the median with a chance of one half. */
  @Test
  void theMediansIntervalIsTheShortestThatCovers() {
    assertThat(Quartiles.medianRank(5)).isZero();
    for (int runs = 6; runs < 200; runs++) {
      BinomialDistribution below = BinomialDistribution.of(runs, 0.5);
      assertThat(2 * below.cumulativeProbability(Quartiles.medianRank(runs) - 1))
          .isLessThanOrEqualTo(0.05);
      assertThat(2 * below.cumulativeProbability(Quartiles.medianRank(runs))).isGreaterThan(0.05);
    }
  }

  @Test
  void aMeasureThatLooksLikeAShareIsKeptWithinItsRange() {
    double[] runs = {1, 0.97, 0.99, 0.8};
    MeanEstimate mean = MeanAccumulator.of(runs, surveyed(false, List.of(runs)));
    assertThat(mean.mean() + mean.studentHalfWidth()).isGreaterThan(1);
    assertThat(mean.high()).isEqualTo(1);
  }

  @Test
  void oneOutlierIsNoSecondOutcome() {
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> study = study(18, 10, () -> 50 + random.nextGaussian());
    study.get(3)[4] = 5000;
    assertThat(surveyed(false, study)).isEqualTo(Outcomes.NONE);
    assertThat(OutcomeSurvey.ofOneCombination(study.get(3))).isEmpty();
  }

  @Test
  void aCombinationCanShowTwoOutcomesOfItsOwn() {
    double[] runs = {0, 0, 0, 199, 200, 201, 200, 198, 0, 202};
    assertThat(MeanAccumulator.of(runs, OutcomeSurvey.ofOneCombination(runs).orElseThrow()).split())
        .isTrue();
  }
}
