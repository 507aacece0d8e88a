package org.dovecote.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class DifferenceTest {
  private static MeanEstimate runs(Outcomes outcomes, double... values) {
    return MeanAccumulator.of(values, outcomes);
  }

  private static MeanEstimate heads(int heads, int tosses) {
    return runs(
        Outcomes.SHARE,
        IntStream.range(0, tosses).mapToDouble(toss -> toss < heads ? 1 : 0).toArray());
  }

  /** The expected values are SciPy's {@code ttest_ind(equal_var=False)}. */
  @Test
  void ordinaryRunsGetWelchsTest() {
    Difference found = Difference.of(runs(Outcomes.NONE, 5, 7, 6, 9), runs(Outcomes.NONE, 1, 4, 2));
    assertThat(new double[] {found.p(), found.low(), found.high()})
        .containsExactly(new double[] {0.0171085474, 1.2069942669, 7.6263390664}, within(1e-8));
  }

  /** The expected values are SciPy's {@code false_discovery_control}. */
  @Test
  void pValuesAreAdjustedAsByBenjaminiAndHochberg() {
    double[] adjusted =
        FalseDiscoveries.adjusted(new double[] {0.04, 0.001, 0.03, 0.5, Double.NaN});
    assertThat(Arrays.copyOf(adjusted, 4))
        .containsExactly(new double[] {0.0533333333, 0.004, 0.0533333333, 0.5}, within(1e-9));
    assertThat(adjusted[4]).isNaN();
  }

  @Test
  void twoIdenticalRunsOnEachSideProveNothingButTenDo() {
    assertThat(Difference.of(heads(2, 2), heads(0, 2)).p()).isGreaterThan(0.1);
    assertThat(Difference.of(heads(10, 10), heads(0, 10)).p()).isLessThan(1e-4);
    assertThat(Difference.of(runs(Outcomes.SHARE, 0.98, 0.98), heads(0, 2)).p()).isGreaterThan(0.1);
    assertThat(Difference.of(heads(10, 10), heads(0, 10)).high()).isEqualTo(1);
    Difference counts = Difference.of(runs(Outcomes.NONE, 4, 4), runs(Outcomes.NONE, 3, 3));
    assertThat(counts.p()).isCloseTo(1 / 3.0, within(1e-9));
    assertThat(counts.low()).isNaN();
  }

  /** Exact, over both binomial distributions. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 10, 30})
  void allOrNothingIsCoveredAndKeepsItsErrorRate(int runs) {
    List<List<Difference>> table =
        IntStream.rangeClosed(0, runs)
            .mapToObj(
                one ->
                    IntStream.rangeClosed(0, runs)
                        .mapToObj(other -> Difference.of(heads(one, runs), heads(other, runs)))
                        .toList())
            .toList();
    List<Double> chances = List.of(0.02, 0.1, 0.3, 0.5, 0.8, 0.95);
    for (double first : chances) {
      for (double second : chances) {
        double covered = 0;
        double found = 0;
        for (int cell = 0; cell < (runs + 1) * (runs + 1); cell++) {
          Difference difference = table.get(cell / (runs + 1)).get(cell % (runs + 1));
          double weight =
              BinomialDistribution.of(runs, second).probability(cell / (runs + 1))
                  * BinomialDistribution.of(runs, first).probability(cell % (runs + 1));
          covered +=
              difference.low() <= second - first && second - first <= difference.high()
                  ? weight
                  : 0;
          found += difference.p() <= 0.05 ? weight : 0;
        }
        assertThat(covered).as("%s against %s", first, second).isGreaterThan(0.9);
        assertThat(first == second ? found : 0).as("false findings at %s", first).isLessThan(0.055);
      }
    }
  }

  /**
   * With no true difference, 5% of maps may have a finding; 8% of 300 allows for sampling error.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 5, 20})
  void aMapOfNoDifferenceSeldomHasAnyFinding(int repetitions) {
    SplittableRandom random = new SplittableRandom(1);
    for (boolean coin : List.of(true, false)) {
      Supplier<MeanEstimate> side =
          () ->
              runs(
                  coin ? Outcomes.SHARE : Outcomes.NONE,
                  DoubleStream.generate(() -> coin ? random.nextInt(2) : random.nextGaussian())
                      .limit(repetitions)
                      .toArray());
      assertThat(
              IntStream.range(0, 300)
                  .filter(
                      map ->
                          Arrays.stream(
                                  FalseDiscoveries.adjusted(
                                      DoubleStream.generate(
                                              () -> Difference.of(side.get(), side.get()).p())
                                          .limit(100)
                                          .toArray()))
                              .anyMatch(p -> p <= FalseDiscoveries.RATE))
                  .count())
          .isLessThanOrEqualTo(24);
    }
  }
}
