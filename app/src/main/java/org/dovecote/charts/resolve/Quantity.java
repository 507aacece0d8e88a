package org.dovecote.charts.resolve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.Statistic;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.statistics.MeanAccumulator;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.statistics.Outcomes;
import org.dovecote.statistics.Quartiles;
import org.dovecote.statistics.Technique;
import org.dovecote.statistics.fit.FitPoint;
import org.dovecote.table.Table;

/**
 * What a chart shows of each combination: a statistic of its measure.
 *
 * @param level the value that runs are counted above, for that statistic
 */
public record Quantity(Measure measure, Statistic statistic, double level) {
  /** A statistic with its 95% interval, or NaN where it has none. */
  public record Shown(double value, double low, double high) {}

  public static Quantity of(ResolvedChart chart) {
    Measure measure = chart.measure();
    return new Quantity(
        measure,
        chart.options().contains(ChartOption.STATISTIC)
            ? chart.choice(ChartOption.STATISTIC)
            : Statistic.MEAN,
        chart.spec().get(ChartOption.LEVEL).map(Value::asDouble).orElse(measure.share() ? 0.5 : 0));
  }

  /** For an axis or a title. */
  public String label() {
    return switch (statistic) {
      case MEAN -> measure.label();
      case MEDIAN -> "Median of " + name();
      case SD -> "Standard deviation of " + name();
      case ABOVE -> "Share of runs with " + name() + " above " + Axes.number(level, 6);
    };
  }

  private String name() {
    return Names.inSentence(measure.label());
  }

  /** How a caption begins, such as "Mean of". */
  public String lead() {
    return statistic == Statistic.ABOVE ? "Share among " : statistic.label() + " of ";
  }

  /** Whether its scale is 0 to 1. */
  public boolean isShare() {
    return statistic == Statistic.ABOVE || (measure.share() && statistic != Statistic.SD);
  }

  Shown of(double[] values, MeanEstimate mean) {
    if (values.length == 0) {
      return new Shown(Double.NaN, Double.NaN, Double.NaN);
    }
    return switch (statistic) {
      case MEAN -> new Shown(mean.mean(), mean.low(), mean.high());
      case SD -> new Shown(mean.sd(), Double.NaN, Double.NaN);
      case MEDIAN -> median(Arrays.stream(values).sorted().toArray());
      case ABOVE -> {
        MeanEstimate share =
            MeanAccumulator.of(
                Arrays.stream(values).map(value -> value > level ? 1 : 0).toArray(),
                Outcomes.SHARE);
        yield new Shown(share.mean(), share.low(), share.high());
      }
    };
  }

  private static Shown median(double[] sorted) {
    int rank = Quartiles.medianRank(sorted.length);
    return new Shown(
        Quartiles.of(sorted).median(),
        rank == 0 ? Double.NaN : sorted[rank - 1],
        rank == 0 ? Double.NaN : sorted[sorted.length - rank]);
  }

  /** A median or a deviation has no variance of the kind that a fit weighs by. */
  public boolean canBeFitted() {
    return statistic == Statistic.MEAN || statistic == Statistic.ABOVE;
  }

  /** A defined point as a fit sees it, at this place. */
  public FitPoint observation(ChartPoint point, double x, double y) {
    double runs = (double) point.estimate().count();
    double variance =
        statistic == Statistic.ABOVE
            ? point.value() * (1 - point.value()) * runs / (runs - 1)
            : point.estimate().sd() * point.estimate().sd();
    return new FitPoint(x, y, point.value(), runs, runs < 2 ? Double.NaN : variance);
  }

  /** Those behind what a chart draws of a point, with or without its interval. */
  public Stream<Technique> techniques(ChartPoint point, boolean withInterval) {
    boolean interval = withInterval && point.shown().high() > point.shown().low();
    return switch (statistic) {
      case MEAN -> point.estimate().technique().filter(used -> interval).stream();
      case SD -> Stream.of(Technique.STANDARD_DEVIATION);
      case MEDIAN -> interval ? Stream.of(Technique.MEDIAN) : Stream.empty();
      case ABOVE -> interval ? Stream.of(Technique.SHARE_ABOVE) : Stream.empty();
    };
  }

  /** The columns that it needs beyond those of the mean. */
  public List<Table.Column<ChartPoint>> columns() {
    String name = measure.id() + "_" + Names.of(statistic);
    return statistic == Statistic.MEAN || statistic == Statistic.SD
        ? List.of()
        : List.of(
            new Table.Column<>(name, ChartPoint::value),
            new Table.Column<>(name + "_low", point -> point.shown().low()),
            new Table.Column<>(name + "_high", point -> point.shown().high()));
  }
}
