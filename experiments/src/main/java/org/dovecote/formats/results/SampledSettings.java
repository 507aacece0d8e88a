package org.dovecote.formats.results;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;

/** Tells whether imported settings are scattered points rather than a grid. */
final class SampledSettings {
  private static final int MIN_VALUES = 8;

  /** Points count as scattered if a full grid of their values would be this many times larger. */
  private static final int SPARSENESS = 5;

  private SampledSettings() {}

  /**
   * The ids of the settings that are scattered, if any.
   *
   * @param values by id, a number for each combination
   */
  static List<String> among(Map<String, double[]> values) {
    List<String> spread =
        values.keySet().stream().filter(id -> isSpread(requireNonNull(values.get(id)))).toList();
    List<double[]> columns = spread.stream().map(id -> requireNonNull(values.get(id))).toList();
    if (columns.size() < 2) {
      return List.of();
    }
    long points =
        IntStream.range(0, columns.get(0).length)
            .mapToObj(row -> columns.stream().map(column -> column[row]).toList())
            .distinct()
            .count();
    double grid =
        columns.stream()
            .mapToDouble(column -> (double) Arrays.stream(column).distinct().count())
            .reduce(1, (a, b) -> a * b);
    // Settings that rise and fall together are one line, such as T with S = 2 - T.
    boolean line =
        columns.stream()
            .allMatch(
                column ->
                    Math.abs(new SpearmansCorrelation().correlation(column, columns.get(0)))
                        > 0.999);
    return grid >= (double) SPARSENESS * points && !line ? spread : List.of();
  }

  /** Where settings are varied one at a time, each stays at one value for most of the runs. */
  private static boolean isSpread(double[] column) {
    Map<Double, Long> counts =
        Arrays.stream(column)
            .boxed()
            .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
    return !counts.containsKey(Double.NaN)
        && counts.size() >= MIN_VALUES
        && 4 * Collections.max(counts.values()) <= column.length;
  }
}
