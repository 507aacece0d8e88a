package org.dovecote.statistics;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Tests whether one quantity depends on another within groups: steadily, or smoothly in any way.
 */
public final class Trend {
  /** Strict, since its users ask a person whenever no dependence is shown. */
  private static final double LEVEL = 1e-5;

  private static final int MANY_VALUES = 10;

  private Trend() {}

  private record Pair(double x, double y) {}

  /** By a correlation, or by von Neumann's (1941) ratio of successive differences. */
  public static boolean isShown(double[] x, double[] y, int[] groups) {
    Collection<List<Pair>> cells =
        IntStream.range(0, x.length)
            .filter(index -> Double.isFinite(x[index] + y[index]))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    index -> groups[index],
                    Collectors.mapping(index -> new Pair(x[index], y[index]), Collectors.toList())))
            .values();
    Map<Double, Double> byValue =
        cells.stream()
            .flatMap(Trend::withoutItsMean)
            .collect(Collectors.groupingBy(Pair::x, Collectors.averagingDouble(Pair::y)));
    // A seed can push every group the same way, so many values count once each.
    return test(
        byValue.size() >= MANY_VALUES && byValue.size() < x.length
            ? List.of(
                byValue.entrySet().stream()
                    .map(mean -> new Pair(mean.getKey(), mean.getValue()))
                    .toList())
            : cells);
  }

  private static Stream<Pair> withoutItsMean(List<Pair> cell) {
    double mean = cell.stream().mapToDouble(Pair::y).average().orElse(0);
    return cell.stream().map(pair -> new Pair(pair.x, pair.y - mean));
  }

  private static boolean test(Collection<List<Pair>> cells) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    double steps = 0;
    int freedom = 0;
    for (List<Pair> cell : cells) {
      List<Pair> sorted = withoutItsMean(cell).sorted(Comparator.comparingDouble(Pair::x)).toList();
      double middle = sorted.stream().mapToDouble(Pair::x).average().orElse(0);
      for (int index = 0; index < sorted.size(); index++) {
        Pair pair = sorted.get(index);
        xx += (pair.x - middle) * (pair.x - middle);
        xy += (pair.x - middle) * pair.y;
        yy += pair.y * pair.y;
        steps += index == 0 ? 0 : Math.pow(pair.y - sorted.get(index - 1).y, 2);
      }
      freedom += sorted.size() - 1;
    }
    if (freedom < 2 || xx * yy == 0) {
      return false;
    }
    double explained = Math.min(1, xy * xy / (xx * yy));
    return TDistribution.of(freedom - 1)
                .survivalProbability(Math.sqrt((freedom - 1) * explained / (1 - explained)))
            < LEVEL / 2
        || NormalDistribution.of(0, 1)
                .survivalProbability((1 - steps / (2 * yy)) * Math.sqrt(freedom))
            < LEVEL / 2;
  }
}
