package org.dovecote.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.GeometricDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.ZipfDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DegreeFitTest {
  /**
   * From 50,000 draws, each parameter is to come within 1% and the cumulative share within 0.01.
   */
  @ParameterizedTest
  @CsvSource({"POISSON, 6", "GEOMETRIC, 0.2", "POWER_LAW, 2.5"})
  void theFamilyThatMadeTheDegreesFitsBestWithItsOwnParameter(
      DegreeFit.Family family, double parameter) {
    DiscreteDistribution source =
        switch (family) {
          case POISSON -> PoissonDistribution.of(parameter);
          case GEOMETRIC -> GeometricDistribution.of(parameter);
          case POWER_LAW -> ZipfDistribution.of(1_000_000, parameter);
        };
    NavigableMap<Integer, Long> agents = new TreeMap<>();
    source
        .createSampler(new SplitMix64(1L))
        .samples(50_000)
        .forEach(degree -> agents.merge(degree, 1L, Long::sum));
    List<DegreeFit> fits =
        DegreeFit.of(agents).stream().sorted(Comparator.comparingDouble(DegreeFit::aic)).toList();
    assertThat(fits.get(0).family()).isEqualTo(family);
    assertThat(fits.get(0).parameter()).isCloseTo(parameter, within(parameter / 100));
    assertThat(fits.get(0).distance()).isLessThan(0.01);
    assertThat(fits.get(1).distance()).isGreaterThan(0.05);
    assertThat(fits)
        .allSatisfy(
            fit ->
                assertThat(IntStream.range(0, 40).mapToDouble(fit::share).sum() + fit.shareFrom(40))
                    .as("all shares together")
                    .isCloseTo(1, within(1e-7)));
  }
}
