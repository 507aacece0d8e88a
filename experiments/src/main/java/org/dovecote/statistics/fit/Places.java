package org.dovecote.statistics.fit;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.function.Consumer;

/** Observations in order of x, for finding those near a place. */
final class Places {
  private final FitPoint[] sorted;
  private final double[] xs;

  Places(Collection<FitPoint> data) {
    sorted =
        data.stream()
            .sorted(Comparator.comparingDouble(FitPoint::x).thenComparingDouble(FitPoint::y))
            .toArray(FitPoint[]::new);
    xs = Arrays.stream(sorted).mapToDouble(FitPoint::x).toArray();
  }

  /** The first index at which x is at least this. */
  private int from(double x) {
    int low = 0;
    for (int high = xs.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (xs[middle] < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  void forEachWithin(double x, double y, double radius, Consumer<FitPoint> action) {
    for (int index = from(x - radius); index < xs.length && xs[index] <= x + radius; index++) {
      if (squaredDistance(index, x, y) <= radius * radius) {
        action.accept(sorted[index]);
      }
    }
  }

  /**
   * The root mean square distance to the nearest so many, which unlike the farthest of them changes
   * smoothly.
   */
  double distanceToNearest(double x, double y, int count) {
    double[] nearest = new double[Math.min(count, xs.length)];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    int last = nearest.length - 1;
    int start = from(x);
    for (int direction : new int[] {1, -1}) {
      for (int index = direction > 0 ? start : start - 1;
          index >= 0 && index < xs.length && (xs[index] - x) * (xs[index] - x) < nearest[last];
          index += direction) {
        double squared = squaredDistance(index, x, y);
        if (squared < nearest[last]) {
          nearest[last] = squared;
          Arrays.sort(nearest);
        }
      }
    }
    return Math.sqrt(Arrays.stream(nearest).average().orElse(0));
  }

  private double squaredDistance(int index, double x, double y) {
    double across = xs[index] - x;
    double up = sorted[index].y() - y;
    return across * across + up * up;
  }
}
