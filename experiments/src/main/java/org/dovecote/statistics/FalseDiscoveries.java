package org.dovecote.statistics;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.dovecote.input.Numbers;

/** Benjamini and Hochberg's (1995) control of the share of false findings among many tests. */
public final class FalseDiscoveries {
  /** A test is a finding if its adjusted p-value is no more than this. */
  public static final double RATE = 0.05;

  private FalseDiscoveries() {}

  /** In the same order. An undefined p-value stays so, and does not count as a test. */
  public static double[] adjusted(double[] p) {
    int[] ascending =
        IntStream.range(0, p.length)
            .filter(test -> !Double.isNaN(p[test]))
            .boxed()
            .sorted(Comparator.comparingDouble(test -> p[test]))
            .mapToInt(test -> test)
            .toArray();
    double[] adjusted = p.clone();
    double least = 1;
    for (int rank = ascending.length; rank > 0; rank--) {
      least = Math.min(least, p[ascending[rank - 1]] * ascending.length / rank);
      adjusted[ascending[rank - 1]] = Numbers.significant(least, 10);
    }
    return adjusted;
  }
}
