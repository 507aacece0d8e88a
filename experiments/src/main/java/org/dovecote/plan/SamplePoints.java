package org.dovecote.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.dovecote.design.Sampling;
import org.dovecote.design.ValueSet;
import org.dovecote.model.Value;

/**
 * The points picked within a design's spans. A sensitivity sample comes in groups of d + 2 points:
 * A, B, and then A with each coordinate in turn taken from B (Saltelli et al. 2010).
 */
final class SamplePoints {
  /** Values are rounded to a millionth of their span or less, so that tables stay readable. */
  private static final int DIGITS = 6;

  private final List<Dimension> dimensions;
  private final boolean crossed;
  private final double[][] fractions;

  record Dimension(ValueSet.Span span, boolean whole) {
    Value at(double fraction, int digits) {
      BigDecimal low = span.low().decimal();
      BigDecimal width = span.high().decimal().subtract(low);
      if (whole) {
        return Value.of(
            low.add(
                width
                    .add(BigDecimal.ONE)
                    .multiply(new BigDecimal(fraction))
                    .setScale(0, RoundingMode.FLOOR)));
      }
      int decimals = digits + 1 - width.precision() + width.scale();
      return Value.of(
          low.add(width.multiply(new BigDecimal(fraction)).setScale(decimals, RoundingMode.FLOOR)));
    }
  }

  SamplePoints(Sampling sampling, List<Dimension> dimensions, long seed) {
    this.dimensions = dimensions;
    crossed = sampling.method() == Sampling.Method.SENSITIVITY;
    UniformRandomProvider random = new SplitMix64(seed);
    fractions =
        sampling.method() == Sampling.Method.LATIN
            ? latin(sampling.size(), dimensions.size(), random)
            : sobol(sampling.size(), dimensions.size() * (crossed ? 2 : 1), random);
  }

  private static double[][] latin(int size, int width, UniformRandomProvider random) {
    double[][] points = new double[size][width];
    for (int column = 0; column < width; column++) {
      int[] strata = ArraySampler.shuffle(random, PermutationSampler.natural(size));
      for (int row = 0; row < size; row++) {
        points[row][column] = (strata[row] + random.nextDouble()) / size;
      }
    }
    return points;
  }

  /**
   * A random digital shift keeps the sequence's evenness, and moves it off the corner and diagonal.
   */
  static double[][] sobol(int size, int width, UniformRandomProvider random) {
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(width);
    long[] shifts = random.longs(width, 0, 1L << 52).toArray();
    double[][] points = new double[size][];
    for (int row = 0; row < size; row++) {
      double[] point = sequence.nextVector();
      Arrays.setAll(point, column -> ((long) (point[column] * 0x1p52) ^ shifts[column]) * 0x1p-52);
      points[row] = point;
    }
    return points;
  }

  int size() {
    return fractions.length * group();
  }

  private int group() {
    return crossed ? dimensions.size() + 2 : 1;
  }

  Value value(int row, int column) {
    int place = row % group();
    boolean fromB = place == 1 || place == column + 2;
    return dimensions
        .get(column)
        .at(fractions[row / group()][fromB ? dimensions.size() + column : column], DIGITS);
  }
}
