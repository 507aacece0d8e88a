package org.dovecote.charts.resolve;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.results.StudyInfo;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.table.StudyTable;
import org.dovecote.table.Table;

/**
 * A measure's estimate at one combination, with its place on a chart.
 *
 * @param position the combination's position in the plan
 */
public record ChartPoint(int position, Value x, Value y, MeanEstimate estimate) {

  /** Adds the marks of a chart whose axes are settings; with one axis, pass it twice. */
  public static CaptionWriter collect(
      ResolvedChart chart, SettingAxis x, SettingAxis y, Facets<List<ChartPoint>> facets) {
    return collect(chart, x, y, facets, estimate -> estimate.count() > 0);
  }

  /** The same for the combinations whose estimate passes a test. */
  public static CaptionWriter collect(
      ResolvedChart chart,
      SettingAxis x,
      SettingAxis y,
      Facets<List<ChartPoint>> facets,
      Predicate<MeanEstimate> wanted) {
    // A million marks then share a few thousand values.
    Map<Value, Value> shared = new HashMap<>();
    StudyInfo info = chart.results().info();
    // Saltelli's scheme may visit one combination twice, with the same seeds.
    Set<String> sampled = new HashSet<>();
    return chart.forEachSummary(
        summary -> {
          MeanEstimate estimate = summary.estimates().get(0);
          if (!wanted.test(estimate)
              || (info.method().scattered()
                  && !sampled.add(summary.combination().key(info.settings())))) {
            return;
          }
          for (Value across : x.values(summary.combination())) {
            for (Value up : x.equals(y) ? List.of(across) : y.values(summary.combination())) {
              ChartPoint point =
                  new ChartPoint(
                      summary.combination().position(),
                      shared.computeIfAbsent(across, same -> same),
                      shared.computeIfAbsent(up, same -> same),
                      estimate);
              facets.with(summary.combination(), points -> points.add(point));
            }
          }
        });
  }

  public static Table table(
      Facets<List<ChartPoint>> facets, Measure measure, SettingAxis x, SettingAxis y) {
    List<Table.Column<ChartPoint>> columns = new ArrayList<>();
    columns.add(Table.Column.of(x.setting(), ChartPoint::x));
    if (!x.equals(y)) {
      columns.add(Table.Column.of(y.setting(), ChartPoint::y));
    }
    columns.add(new Table.Column<>("runs", point -> point.estimate().count()));
    columns.addAll(StudyTable.estimateColumns(measure, ChartPoint::estimate));
    return facets.table(List::stream, columns);
  }

  public static Stream<MeanEstimate> estimates(Facets<List<ChartPoint>> facets) {
    return facets.data().flatMap(List::stream).map(ChartPoint::estimate);
  }

  public static String runs(Facets<List<ChartPoint>> facets) {
    return ResolvedChart.runs(estimates(facets).mapToLong(MeanEstimate::count));
  }

  /** The one value that every point has, if there are several and they do. */
  public static OptionalDouble constant(Facets<List<ChartPoint>> facets) {
    DoubleSummaryStatistics means =
        estimates(facets).mapToDouble(MeanEstimate::mean).summaryStatistics();
    return means.getCount() > 1 && means.getMin() == means.getMax()
        ? OptionalDouble.of(means.getMin())
        : OptionalDouble.empty();
  }

  public static List<String> constantNote(Facets<List<ChartPoint>> facets) {
    return constant(facets).stream()
        .mapToObj(value -> "Every value is " + Axes.number(value, 6) + ".")
        .toList();
  }

  public double mean() {
    return estimate.mean();
  }

  public Figure.Hit hit(String where, String what) {
    String interval =
        Double.isNaN(estimate.halfWidth())
            ? ""
            : " ± " + Numbers.rounded(estimate.halfWidth(), 2) + " (95% interval)";
    return new Figure.Hit(
        position,
        where
            + ":  "
            + what
            + " "
            + Numbers.rounded(mean(), 4)
            + interval
            + ", "
            + Numbers.count(estimate.count(), "run"));
  }
}
