package org.dovecote.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.descriptive.StandardDeviation;

/**
 * Each input's share of the variance of a single run, alone, from any sample or full grid: the
 * variance of the means at its values, or within slices of them, less what error adds to that.
 */
public final class FirstOrderEffects {
  private static final int RESAMPLES = 500;
  private static final int MAX_SLICES = 30;

  /** More would take long, and narrow an interval that is already slight. */
  private static final long MAX_WORK = 50_000_000;

  private final List<SobolIndices.Point> points;
  private final List<int[]> classes;
  private final boolean grid;
  private final double chance;

  private FirstOrderEffects(List<SobolIndices.Point> points, List<int[]> classes, boolean grid) {
    this.points = points;
    this.classes = classes;
    this.grid = grid;
    chance =
        points.stream()
            .mapToDouble(SobolIndices.Point::variance)
            .filter(Double::isFinite)
            .average()
            .orElse(0);
  }

  /**
   * In a full grid only chance is uncertain, so with no repetitions an interval has no width.
   *
   * @param inputs for each, its value at every point
   */
  public static List<SobolIndices.Share> of(
      List<SobolIndices.Point> points, List<double[]> inputs, boolean grid) {
    int slices =
        grid
            ? Integer.MAX_VALUE
            : (int) Math.max(3, Math.min(MAX_SLICES, Math.sqrt(points.size())));
    FirstOrderEffects effects =
        new FirstOrderEffects(
            points, inputs.stream().map(values -> classes(values, slices)).toList(), grid);
    double[] means = points.stream().mapToDouble(SobolIndices.Point::mean).toArray();
    double[] estimates = effects.shares(IntStream.range(0, points.size()).toArray(), means);
    UniformRandomProvider random = new SplitMix64(1L);
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    List<double[]> again =
        Stream.generate(
                () ->
                    grid
                        ? effects.shares(
                            IntStream.range(0, points.size()).toArray(),
                            points.stream()
                                .mapToDouble(
                                    point ->
                                        point.mean()
                                            + normal.sample()
                                                * Math.sqrt(effects.chance / point.runs()))
                                .toArray())
                        : effects.shares(
                            random.ints(points.size(), 0, points.size()).toArray(), means))
            .limit(
                points.isEmpty()
                    ? 0
                    : Math.max(
                        40, Math.min(RESAMPLES, MAX_WORK / ((long) points.size() * inputs.size()))))
            .toList();
    // Resampling adds error of its own, so only the spread is taken from it.
    return IntStream.range(0, inputs.size())
        .mapToObj(
            input -> {
              double reach =
                  2
                      * StandardDeviation.of(
                              again.stream().mapToDouble(shares -> shares[input]).toArray())
                          .getAsDouble();
              return new SobolIndices.Share(
                  clipped(estimates[input]),
                  clipped(estimates[input] - reach),
                  clipped(estimates[input] + reach));
            })
        .toList();
  }

  private static double clipped(double share) {
    return Math.max(0, Math.min(1, share));
  }

  /** A class for each value; or, if there are too many, for each of so many equally full slices. */
  private static int[] classes(double[] values, int slices) {
    double[] distinct = DoubleStream.of(values).distinct().sorted().toArray();
    return DoubleStream.of(values)
        .mapToInt(
            value ->
                (int)
                    ((long) Arrays.binarySearch(distinct, value)
                        * Math.min(slices, distinct.length)
                        / distinct.length))
        .toArray();
  }

  private double[] shares(int[] chosen, double[] means) {
    int size = chosen.length;
    double centre = IntStream.of(chosen).mapToDouble(index -> means[index]).average().orElse(0);
    double squares =
        IntStream.of(chosen).mapToDouble(index -> Math.pow(means[index] - centre, 2)).sum();
    double error =
        IntStream.of(chosen)
            .mapToDouble(index -> chance / points.get(index).runs())
            .average()
            .orElse(0);
    double whole = squares + size * (chance - error);
    return classes.stream()
        .mapToDouble(
            ofPoint -> {
              double[] sums = new double[IntStream.of(ofPoint).max().orElse(0) + 1];
              int[] counts = new int[sums.length];
              for (int index : chosen) {
                sums[ofPoint[index]] += means[index] - centre;
                counts[ofPoint[index]]++;
              }
              int[] filled =
                  IntStream.range(0, sums.length).filter(index -> counts[index] > 0).toArray();
              double between =
                  IntStream.of(filled)
                      .mapToDouble(index -> sums[index] * sums[index] / counts[index])
                      .sum();
              // A full grid balances the other inputs exactly; in a sample they are error too.
              double noise = grid ? error : (squares - between) / (size - filled.length);
              return whole > 1e-24 * centre * centre * size
                  ? (between - (filled.length - 1) * noise) / whole
                  : Double.NaN;
            })
        .toArray();
  }
}
