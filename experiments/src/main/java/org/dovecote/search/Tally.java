package org.dovecote.search;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.dovecote.design.Target;
import org.dovecote.results.RunResult;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.TimeSeries;

/**
 * Some runs' results for one target: a single number each, or one for each observed step.
 *
 * @param squares their squared distances from the mean, summed over runs and averaged over steps
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Tally(int count, double[] mean, double squares) {
  static final Tally NONE = new Tally(0, new double[0], 0);

  /** Of no run, if this one failed or gave no number. */
  static Tally of(StudyInfo info, Target target, RunResult run) {
    double[] values = values(info, target, run);
    return DoubleStream.of(values).anyMatch(Double::isNaN) ? NONE : new Tally(1, values, 0);
  }

  private static double[] values(StudyInfo info, Target target, RunResult run) {
    if (target instanceof Target.Observed curve) {
      int column = info.seriesColumn(info.measure(target.measure()));
      return curve.values().keySet().stream()
          .mapToDouble(step -> valueAt(run.series(), column, step))
          .toArray();
    }
    return new double[] {run.measure(info.measureIndex(target.measure()))};
  }

  /** Between two records it lies on their line; a run that has ended keeps its last value. */
  public static double valueAt(TimeSeries series, int column, double step) {
    int row = series.rowAt(step);
    if (row < 0) {
      return Double.NaN;
    }
    double value = series.value(row, column);
    return row == series.size() - 1 || series.step(row) == step
        ? value
        : value
            + (series.value(row + 1, column) - value)
                * (step - series.step(row))
                / (series.step(row + 1) - series.step(row));
  }

  Tally plus(Tally other) {
    if (count == 0 || other.count == 0) {
      return count == 0 ? other : this;
    }
    double share = (double) other.count / (count + other.count);
    return new Tally(
        count + other.count,
        towards(mean, other.mean, share),
        squares + other.squares + count * share * squaredDistance(mean, other.mean));
  }

  static double[] towards(double[] from, double[] to, double share) {
    double[] between = new double[from.length];
    Arrays.setAll(between, index -> from[index] + share * (to[index] - from[index]));
    return between;
  }

  static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int index = 0; index < a.length; index++) {
      sum += (a[index] - b[index]) * (a[index] - b[index]);
    }
    return sum / a.length;
  }

  /** What a target judges a mean by: the number itself, or a curve's root mean square error. */
  static double outcome(Target target, double[] mean) {
    if (target instanceof Target.Observed curve) {
      return Math.sqrt(
          squaredDistance(
              mean, curve.values().values().stream().mapToDouble(value -> value).toArray()));
    }
    return mean[0];
  }
}
