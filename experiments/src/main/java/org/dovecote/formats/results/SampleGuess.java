package org.dovecote.formats.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** Finds columns that look sampled: each evenly spread, and none following from another. */
record SampleGuess(RunTable runs) {
  static final int MIN_POINTS = 8;

  /** Kolmogorov-Smirnov distances that an even spread passes once in 100, and once in 100,000. */
  private static final double STRICT = 1.6;

  static final double LENIENT = 2.5;

  /**
   * The sampled-looking columns at the start or the end of the list, whichever are more. At least
   * one column is left to be a result. Empty if fewer than two look sampled.
   */
  List<Integer> find(List<Integer> columns) {
    List<Integer> backwards = new ArrayList<>(columns);
    Collections.reverse(backwards);
    List<Integer> first = stretch(columns);
    List<Integer> last = stretch(backwards);
    List<Integer> longer = last.size() > first.size() ? last : first;
    return longer.size() < 2 || runs.size() < MIN_POINTS
        ? List.of()
        : longer.stream().sorted().toList();
  }

  private List<Integer> stretch(List<Integer> columns) {
    List<Integer> sampled = new ArrayList<>();
    for (int column : columns.subList(0, Math.max(0, columns.size() - 1))) {
      double[] values = runs.numbers(column);
      if (!(isEven(values, STRICT)
              || isEven(Arrays.stream(values).map(Math::log).toArray(), STRICT))
          || sampled.stream().anyMatch(other -> follows(column, other))) {
        break;
      }
      sampled.add(column);
    }
    return sampled;
  }

  static boolean isEven(double[] values, double distance) {
    double[] sorted = Arrays.stream(values).distinct().sorted().toArray();
    int count = sorted.length;
    return count > 2
        && IntStream.range(0, count)
            .allMatch(
                index ->
                    Math.abs(
                            (sorted[index] - sorted[0]) / (sorted[count - 1] - sorted[0])
                                - index / (count - 1.0))
                        < distance / Math.sqrt(count));
  }

  private boolean follows(int column, int other) {
    int points = Math.max(runs.distinct(column), runs.distinct(other));
    return Math.abs(
            new PearsonsCorrelation().correlation(runs.numbers(column), runs.numbers(other)))
        > Math.min(0.9, 3 / Math.sqrt(points));
  }
}
