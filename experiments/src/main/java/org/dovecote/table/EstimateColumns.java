package org.dovecote.table;

import java.util.List;
import java.util.function.Function;
import org.dovecote.model.Measure;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.table.Table.Column;

/** The columns that describe a measure's mean. Their names are public: see docs/files.md. */
public final class EstimateColumns {
  private EstimateColumns() {}

  /** M_mean, M_sd and M_ci95. */
  public static <R> List<Column<R>> spread(Measure measure, Function<R, MeanEstimate> estimate) {
    return List.of(
        column(measure, "mean", "mean", estimate, MeanEstimate::mean),
        column(measure, "sd", "SD", estimate, MeanEstimate::sd),
        column(measure, "ci95", "Student's half-width", estimate, MeanEstimate::studentHalfWidth));
  }

  /** M_n, M_low and M_high. */
  public static <R> List<Column<R>> interval(Measure measure, Function<R, MeanEstimate> estimate) {
    return List.of(
        column(measure, "n", "runs", estimate, MeanEstimate::count),
        column(measure, "low", "95% from", estimate, MeanEstimate::low),
        column(measure, "high", "95% to", estimate, MeanEstimate::high));
  }

  /** The mean, its interval, the deviation and the count. */
  static <R> List<Column<R>> forReading(Measure measure, Function<R, MeanEstimate> estimate) {
    List<Column<R>> spread = spread(measure, estimate);
    List<Column<R>> interval = interval(measure, estimate);
    return List.of(spread.get(0), interval.get(1), interval.get(2), spread.get(1), interval.get(0));
  }

  private static <R> Column<R> column(
      Measure measure,
      String suffix,
      String words,
      Function<R, MeanEstimate> estimate,
      Function<MeanEstimate, Object> part) {
    return new Column<>(
        measure.id() + "_" + suffix,
        measure.label() + ": " + words,
        row -> part.apply(estimate.apply(row)));
  }
}
