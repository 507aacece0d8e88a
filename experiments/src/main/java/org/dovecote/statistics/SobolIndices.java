package org.dovecote.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.statistics.descriptive.Quantile;

/**
 * Each input's share of the variance of a single run, alone (first order; Saltelli et al. 2010) and
 * with all its interactions (total; Jansen 1999), with percentile bootstrap intervals. Two points
 * differ by chance as well as by their inputs; where repetitions show how much, that is taken out.
 *
 * @param chance the share that no input accounts for; NaN if no point was repeated, and chance is
 *     then still within every total
 */
public record SobolIndices(List<Index> inputs, Share chance) {
  private static final int RESAMPLES = 500;

  /** An estimate with its 95% interval; NaN if the result does not vary. */
  public record Share(double value, double low, double high) {}

  /** What one input accounts for. */
  public record Index(Share alone, Share total) {}

  /**
   * The runs at one point.
   *
   * @param variance theirs; NaN for one run
   * @param identity equal within a group for points with the same settings, and so the same runs
   */
  public record Point(double mean, double variance, long runs, int identity) {
    public Point identified(int other) {
      return new Point(mean, variance, runs, other);
    }
  }

  /** Each group holds the points A and B, and then A with each input in turn taken from B. */
  public static SobolIndices of(List<List<Point>> groups, int inputs) {
    OptionalDouble usual =
        groups.stream()
            .flatMap(List::stream)
            .mapToDouble(Point::variance)
            .filter(Double::isFinite)
            .average();
    double centre =
        groups.stream()
            .mapToDouble(group -> (group.get(0).mean + group.get(1).mean) / 2)
            .average()
            .orElse(0);
    List<double[]> terms =
        groups.stream().map(group -> terms(group, centre, usual.orElse(0))).toList();
    double[] estimates = estimate(terms, inputs, centre);
    UniformRandomProvider random = new SplitMix64(1L);
    List<double[]> resampled =
        Stream.generate(
                () ->
                    estimate(
                        random.ints(terms.size(), 0, terms.size()).mapToObj(terms::get).toList(),
                        inputs,
                        centre))
            .limit(terms.isEmpty() ? 0 : RESAMPLES)
            .toList();
    IntFunction<Share> share =
        place -> {
          double[] ends =
              Quantile.withDefaults()
                  .evaluate(
                      resampled.stream()
                          .mapToDouble(again -> again[place])
                          .filter(Double::isFinite)
                          .toArray(),
                      0.025,
                      0.975);
          return new Share(estimates[place], ends[0], ends[1]);
        };
    return new SobolIndices(
        IntStream.range(0, inputs)
            .mapToObj(input -> new Index(share.apply(2 * input), share.apply(2 * input + 1)))
            .toList(),
        usual.isPresent()
            ? share.apply(2 * inputs)
            : new Share(Double.NaN, Double.NaN, Double.NaN));
  }

  /**
   * One group's part in each variance: first order and total of each input, chance, and the whole.
   */
  private static double[] terms(List<Point> group, double centre, double usualVariance) {
    ToDoubleFunction<Point> variance =
        point -> Double.isNaN(point.variance) ? usualVariance : point.variance;
    // What chance adds, on average, to the product of two means.
    ToDoubleBiFunction<Point, Point> shared =
        (one, other) -> one.identity == other.identity ? variance.applyAsDouble(one) / one.runs : 0;
    Point a = group.get(0);
    Point b = group.get(1);
    int inputs = group.size() - 2;
    double[] terms = new double[2 * inputs + 2];
    for (int input = 0; input < inputs; input++) {
      Point mixed = group.get(2 + input);
      double change = mixed.mean - a.mean;
      terms[2 * input] =
          (b.mean - centre) * change - shared.applyAsDouble(b, mixed) + shared.applyAsDouble(b, a);
      terms[2 * input + 1] =
          (change * change - shared.applyAsDouble(a, a) - shared.applyAsDouble(mixed, mixed)) / 2
              + shared.applyAsDouble(a, mixed);
    }
    for (Point point : List.of(a, b)) {
      double own = variance.applyAsDouble(point);
      terms[2 * inputs] += own / 2;
      terms[2 * inputs + 1] +=
          ((point.mean - centre) * (point.mean - centre) + own - own / point.runs) / 2;
    }
    return terms;
  }

  private static double[] estimate(List<double[]> terms, int inputs, double centre) {
    double[] sums = new double[2 * inputs + 2];
    terms.forEach(group -> Arrays.setAll(sums, place -> sums[place] + group[place]));
    double whole = sums[2 * inputs + 1];
    double variance = whole > 1e-24 * centre * centre * terms.size() ? whole : Double.NaN;
    return Arrays.stream(sums).map(sum -> sum / variance).toArray();
  }
}
