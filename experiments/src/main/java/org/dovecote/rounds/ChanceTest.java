package org.dovecote.rounds;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.FDistribution;
import org.dovecote.design.Sharpening;
import org.dovecote.statistics.MeanEstimate;

/**
 * Whether chance explains the differences between some means. Chance is judged from how much runs
 * differ within the combinations nearby; where none of those was repeated, it explains nothing.
 */
final class ChanceTest {

  private final List<Sample> nearby;
  private final double freedom;
  private final double variance;

  /** The runs at one place on a map. */
  record Sample(double x, double y, MeanEstimate runs) {}

  ChanceTest(List<Sample> nearby) {
    this.nearby = nearby;
    freedom = nearby.stream().mapToDouble(sample -> sample.runs.count() - 1.0).sum();
    variance =
        nearby.stream()
                .map(Sample::runs)
                .filter(runs -> runs.count() > 1)
                .mapToDouble(runs -> runs.sd() * runs.sd() * (runs.count() - 1.0))
                .sum()
            / freedom;
  }

  /** Whether these means differ among themselves, by a one-way analysis of variance. */
  boolean differ(List<Sample> samples) {
    ToDoubleFunction<Sample> mean = centred(samples, sample -> sample.runs.mean());
    return beyondChance(products(samples, mean, mean), samples.size() - 1);
  }

  /**
   * Whether the means nearby rise in some direction, which can show where no two of them differ
   * enough.
   */
  boolean slopes() {
    ToDoubleFunction<Sample> mean = centred(nearby, sample -> sample.runs.mean());
    ToDoubleFunction<Sample> x = centred(nearby, Sample::x);
    ToDoubleFunction<Sample> y = centred(nearby, Sample::y);
    double xx = products(nearby, x, x);
    double xy = products(nearby, x, y);
    double yy = products(nearby, y, y);
    double xm = products(nearby, x, mean);
    double ym = products(nearby, y, mean);
    if (nearby.stream().allMatch(sample -> sample.y == nearby.get(0).y)) {
      return xx > 0 && beyondChance(xm * xm / xx, 1);
    }
    double determinant = xx * yy - xy * xy;
    return determinant > 1e-9 * xx * yy
        && beyondChance((yy * xm * xm - 2 * xy * xm * ym + xx * ym * ym) / determinant, 2);
  }

  private boolean beyondChance(double squares, int terms) {
    return freedom == 0
        || variance == 0
        || FDistribution.of(terms, freedom).survivalProbability(squares / terms / variance)
            < Sharpening.SIGNIFICANCE;
  }

  private static ToDoubleFunction<Sample> centred(
      List<Sample> samples, ToDoubleFunction<Sample> value) {
    double centre =
        products(samples, value, sample -> 1) / products(samples, sample -> 1, sample -> 1);
    return sample -> value.applyAsDouble(sample) - centre;
  }

  /** Summed over every run. */
  private static double products(
      List<Sample> samples, ToDoubleFunction<Sample> one, ToDoubleFunction<Sample> other) {
    return samples.stream()
        .mapToDouble(
            sample -> sample.runs.count() * one.applyAsDouble(sample) * other.applyAsDouble(sample))
        .sum();
  }
}
