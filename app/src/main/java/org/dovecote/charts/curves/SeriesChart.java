package org.dovecote.charts.curves;

import static java.util.Objects.requireNonNull;
import static org.dovecote.chartspec.ChartOption.CURVES;
import static org.dovecote.chartspec.ChartOption.MAX;
import static org.dovecote.chartspec.ChartOption.MEASURE;
import static org.dovecote.chartspec.ChartOption.MIN;
import static org.dovecote.chartspec.ChartOption.PALETTE;
import static org.dovecote.chartspec.ChartOption.PANELS;
import static org.dovecote.chartspec.ChartOption.RUNS;
import static org.dovecote.chartspec.ChartOption.TITLE;
import static org.dovecote.chartspec.ChartOption.X_LABEL;
import static org.dovecote.chartspec.ChartOption.Y_LABEL;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.Palette;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.model.Measure;
import org.dovecote.prose.EstimateText;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.statistics.MeanAccumulator;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.statistics.Outcomes;
import org.dovecote.table.Table;
import org.jspecify.annotations.Nullable;

/** A measure over time: single runs, and their mean with its 95% interval. */
public final class SeriesChart implements ChartType {
  private static final int MAX_MOMENTS = 1000;
  private static final int DEFAULT_RUNS = 10;

  /** A point of the mean, or with a run's number, of that run. */
  private record Row(@Nullable Long run, Curve.Vertex vertex, long runs, double studentHalfWidth) {}

  @Override
  public List<ChartOption<?>> options() {
    return List.of(
        MEASURE,
        ChartOption.ALSO,
        PANELS,
        CURVES,
        RUNS,
        PALETTE,
        TITLE,
        X_LABEL,
        Y_LABEL,
        MIN,
        MAX);
  }

  @Override
  public List<Measure> measures(Results results) {
    return results.info().overTime().stream().filter(measure -> measure.levels() == 0).toList();
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    return measures(results).isEmpty()
        ? Optional.of(
            "This study recorded no measure over time; run it again with recording over time turned"
                + " on.")
        : Optional.empty();
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    SeveralMeasures several = new SeveralMeasures(chart);
    Timeline time = Timeline.of(chart, MAX_MOMENTS, true);
    int drawn = chart.spec().get(RUNS).orElse(several.count() == 1 ? DEFAULT_RUNS : 0);
    Map<Measure, Facets<CurveData>> read = new LinkedHashMap<>();
    for (Measure measure : several.measures()) {
      Outcomes outcomes = chart.results().outcomes().of(measure);
      int column = chart.results().info().seriesColumn(measure);
      read.put(measure, new Facets<>(chart, () -> new CurveData(time, column, drawn, outcomes)));
    }
    CaptionWriter caption =
        Timeline.forEachRun(
            chart,
            run ->
                read.values()
                    .forEach(curves -> curves.with(run.combination(), curve -> curve.add(run))));
    CurvePanels panels = new CurvePanels(chart);
    read.forEach((measure, curves) -> addCurves(panels, several, measure, curves, drawn > 0));
    if (time.atShock()) {
      panels.mark(0, "Shock");
    }
    List<CurveData> all = read.values().stream().flatMap(Facets::data).toList();
    // The axis follows the runs: with few of them, an interval can be many times as wide.
    Interval ofRuns =
        Interval.of(
            all.stream()
                .flatMapToDouble(
                    curve -> DoubleStream.of(curve.values.getMin(), curve.values.getMax())));
    Interval drawnValues = Interval.of(panels.ys());
    Interval range =
        new Interval(
            Math.max(drawnValues.low(), ofRuns.padded(0.1).low()),
            Math.min(drawnValues.high(), ofRuns.padded(0.1).high()));
    boolean cut =
        !several.measures().stream().allMatch(Measure::share)
            && drawnValues.length() > 1.1 * range.length();
    Interval span = Interval.of(time.moments().stream().mapToDouble(moment -> moment)).padded(0.02);
    return panels
        .figure(
            several.title(Measure::label) + (time.atShock() ? " after the shock" : " over time"),
            caption.text(
                "Mean of "
                    + ResolvedChart.runs(all.stream().mapToLong(curve -> curve.runs))
                    + ", in which a run that has ended keeps its last value"
                    + (cut ? ", and whose interval reaches past the axis" : ""),
                splitNote(all)),
            () -> Axes.wholeNumbers(chart.text(X_LABEL, time.label()), span),
            () -> panels.measureAxis(DoubleStream.of(range.low(), range.high())),
            several.table(measure -> table(requireNonNull(read.get(measure)), time, measure)))
        .using(
            all.stream()
                .flatMap(curve -> curve.accumulators.stream())
                .flatMap(moment -> moment.estimate().technique().stream()));
  }

  private static void addCurves(
      CurvePanels panels,
      SeveralMeasures several,
      Measure measure,
      Facets<CurveData> curves,
      boolean withSingles) {
    int count = several.count();
    for (Facets.Facet<CurveData> facet : curves.all()) {
      int index = several.index(measure, facet.curve());
      facet
          .data()
          .singles
          .forEach(
              single ->
                  panels.add(
                      facet.panel(),
                      new Curve(
                          count == 1 ? "Single runs" : "",
                          vertices(single.stream()),
                          Curve.Style.FAINT,
                          index,
                          count)));
      panels.add(
          facet.panel(),
          new Curve(
              count == 1
                  ? curves.curves.name(
                      0,
                      curves.data().anyMatch(curve -> curve.runs > 1)
                          ? "Mean, with its 95% interval"
                          : "The run")
                  : several.name(measure, facet.curve()),
              vertices(facet.data().mean()),
              Curve.Style.BOLD,
              count == 1 && withSingles && several.chart().palette() == Palette.DISTINCT
                  ? 1
                  : index,
              Math.max(2, count)));
    }
  }

  private static Table table(Facets<CurveData> curves, Timeline time, Measure measure) {
    return curves.table(
        curve -> Stream.concat(curve.mean(), curve.singles.stream().flatMap(List::stream)),
        List.of(
            new Table.Column<>("run", row -> row.run() == null ? "mean" : row.run()),
            new Table.Column<>(time.column(), row -> row.vertex().x()),
            new Table.Column<>("runs", Row::runs),
            new Table.Column<>(measure.id(), row -> row.vertex().y()),
            new Table.Column<>(measure.id() + "_ci95", Row::studentHalfWidth),
            new Table.Column<>(measure.id() + "_low", row -> row.vertex().low()),
            new Table.Column<Row>(measure.id() + "_high", row -> row.vertex().high())));
  }

  /** Of how the runs end, which is where a mean between two outcomes misleads. */
  private static List<String> splitNote(List<CurveData> curves) {
    return curves.stream()
        .map(curve -> curve.accumulators.get(curve.accumulators.size() - 1).estimate())
        .filter(MeanEstimate::split)
        .limit(1)
        .map(
            end ->
                curves.size() == 1
                    ? "In the end the runs split, with "
                        + EstimateText.split(requireNonNull(end.groups()), end.count())
                    : "In the end the runs behind some of the means split between two outcomes, "
                        + EstimateText.places(requireNonNull(end.groups()).outcomes()))
        .map(split -> split + ", so a mean need not be like any run.")
        .toList();
  }

  private static List<Curve.Vertex> vertices(Stream<Row> rows) {
    return rows.map(Row::vertex).toList();
  }

  /** What one curve has gathered. */
  private static final class CurveData {
    final List<List<Row>> singles = new ArrayList<>();
    final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    long runs;
    private final Timeline time;
    private final int column;
    private final int drawn;
    private final List<MeanAccumulator> accumulators;

    CurveData(Timeline time, int column, int drawn, Outcomes outcomes) {
      this.column = column;
      this.time = time;
      this.drawn = drawn;
      accumulators = time.moments().stream().map(moment -> new MeanAccumulator(outcomes)).toList();
    }

    void add(Run run) {
      List<Row> single = new ArrayList<>();
      for (int moment = 0; moment < accumulators.size(); moment++) {
        double value = time.value(run, moment, column);
        accumulators.get(moment).add(value);
        if (!Double.isNaN(value)) {
          values.accept(value);
        }
        if (runs < drawn && !Double.isNaN(value) && !time.isPast(run, moment)) {
          single.add(
              new Row(
                  run.number(),
                  new Curve.Vertex(time.momentOf(run, moment), value),
                  1,
                  Double.NaN));
        }
      }
      if (runs++ < drawn) {
        singles.add(single);
      }
    }

    Stream<Row> mean() {
      return IntStream.range(0, accumulators.size())
          .mapToObj(
              moment -> {
                MeanEstimate estimate = accumulators.get(moment).estimate();
                return new Row(
                    null,
                    new Curve.Vertex(
                        time.moments().get(moment),
                        estimate.mean(),
                        estimate.low(),
                        estimate.high()),
                    estimate.count(),
                    estimate.studentHalfWidth());
              })
          .filter(row -> row.runs() > 0);
    }
  }
}
