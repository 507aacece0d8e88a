package org.dovecote.charts.curves;

import static org.dovecote.chartspec.ChartOption.AXES;
import static org.dovecote.chartspec.ChartOption.BANDS;
import static org.dovecote.chartspec.ChartOption.CONTOURS;
import static org.dovecote.chartspec.ChartOption.MAX;
import static org.dovecote.chartspec.ChartOption.MEASURE;
import static org.dovecote.chartspec.ChartOption.MIN;
import static org.dovecote.chartspec.ChartOption.PALETTE;
import static org.dovecote.chartspec.ChartOption.PANELS;
import static org.dovecote.chartspec.ChartOption.REVERSE;
import static org.dovecote.chartspec.ChartOption.SCALE_LABEL;
import static org.dovecote.chartspec.ChartOption.TITLE;
import static org.dovecote.chartspec.ChartOption.X_LABEL;
import static org.dovecote.chartspec.ChartOption.Y;
import static org.dovecote.chartspec.ChartOption.Y_LABEL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.contour.CellPainter;
import org.dovecote.charts.contour.ValueGrid;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.ColourScale;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.charts.resolve.SettingAxis;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.PaletteName;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.table.Table;

/** A measure as colour, with time across and one setting up. */
public final class TimeMapChart implements ChartType {
  private static final int MAX_MOMENTS = 200;
  private static final int MAX_VALUES = 1000;

  private record Cell(Value value, double step, long runs, double mean) {}

  /** For one value of the setting, at each moment. */
  private static final class Sums {
    final double[] sums;
    final long[] runs;

    Sums(int moments) {
      sums = new double[moments];
      runs = new long[moments];
    }

    void add(Timeline time, Run run, int column) {
      for (int moment = 0; moment < sums.length; moment++) {
        double value = time.value(run, moment, column);
        if (!Double.isNaN(value)) {
          sums[moment] += value;
          runs[moment]++;
        }
      }
    }

    Stream<Cell> cells(Value value, double[] steps) {
      return IntStream.range(0, sums.length)
          .filter(moment -> runs[moment] > 0)
          .mapToObj(
              moment ->
                  new Cell(
                      value,
                      steps[moment],
                      runs[moment],
                      Numbers.significant(sums[moment] / runs[moment], 12)));
    }
  }

  @Override
  public List<ChartOption<?>> options() {
    return List.of(
        MEASURE,
        Y,
        PANELS,
        AXES,
        PALETTE,
        REVERSE,
        TITLE,
        X_LABEL,
        Y_LABEL,
        SCALE_LABEL,
        MIN,
        MAX,
        BANDS,
        CONTOURS);
  }

  @Override
  public List<Measure> measures(Results results) {
    return new SeriesChart().measures(results);
  }

  @Override
  public ChartSpec defaults(ResolvedChart chart) {
    return new LineChart().defaults(chart).with(PALETTE, PaletteName.VIRIDIS);
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    return new SeriesChart()
        .whyUnavailable(results)
        .or(
            () ->
                results.info().varied().isEmpty() || results.info().method().scattered()
                    ? Optional.of(
                        "A map over time needs a setting with a range or a list of values; use the"
                            + " chart over time.")
                    : Optional.empty());
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    Measure measure = chart.measure();
    SettingAxis y = SettingAxis.of(chart, Y);
    if (y.setting().values().size() > MAX_VALUES) {
      throw new InputException(
          y.setting().id()
              + " has more than the "
              + Numbers.count(MAX_VALUES, "value")
              + " that a map over time can show; put another setting up.");
    }
    Timeline time = Timeline.of(chart, MAX_MOMENTS, true);
    double[] steps = time.moments().stream().mapToDouble(moment -> moment).toArray();
    int column = chart.results().info().seriesColumn(measure);
    Facets<Map<Value, Sums>> sums = new Facets<>(chart, TreeMap::new);
    CaptionWriter caption =
        Timeline.forEachRun(
            chart,
            run ->
                sums.with(
                    run.combination(),
                    rows ->
                        y.values(run.combination())
                            .forEach(
                                value ->
                                    rows.computeIfAbsent(value, first -> new Sums(steps.length))
                                        .add(time, run, column))));
    Function<Map<Value, Sums>, Stream<Cell>> cells =
        rows -> rows.entrySet().stream().flatMap(row -> row.getValue().cells(row.getKey(), steps));
    ColourScale scale =
        ColourScale.even(
            measure.label(),
            measure.share()
                ? Interval.UNIT
                : Interval.of(sums.data().flatMap(cells).mapToDouble(Cell::mean)),
            chart.spec());
    List<Figure.Panel> panels = new ArrayList<>();
    for (Facets.Facet<Map<Value, Sums>> facet : sums.all()) {
      // Only the panel's own values, as sharpening gives each panel others.
      double[] lines =
          y.numeric() && facet.data().size() > 1
              ? facet.data().keySet().stream().mapToDouble(y::place).toArray()
              : y.lines();
      ValueGrid grid = new ValueGrid(steps, lines);
      cells
          .apply(facet.data())
          .forEach(
              cell ->
                  grid.set(
                      ValueGrid.nearest(steps, cell.step()),
                      ValueGrid.nearest(lines, y.place(cell.value())),
                      cell.mean()));
      Interval tall = CellPainter.extent(y.lines());
      panels.add(
          new Figure.Panel(
              sums.panels.title(facet.panel()),
              theme ->
                  PainterAnnotation.plot(
                      Axes.wholeNumbers(
                          chart.text(X_LABEL, time.label()), CellPainter.extent(steps)),
                      y.axis(chart.text(Y_LABEL, y.setting().label()), tall, tall, true),
                      new CellPainter(grid, scale)),
              Figure.HitTester.NONE));
    }
    return new Figure(
        chart.text(TITLE, measure.label() + (time.atShock() ? " after the shock" : " over time")),
        caption.text(
            "Mean of "
                + ResolvedChart.runs(sums.data().flatMap(cells).mapToLong(Cell::runs))
                + ", in which a run that has ended keeps its last value",
            y.note().stream().toList()),
        panels,
        0.7,
        scale,
        theme -> List.of(),
        sums.table(
            cells,
            List.of(
                Table.Column.of(y.setting(), Cell::value),
                new Table.Column<>(time.column(), Cell::step),
                new Table.Column<>("runs", Cell::runs),
                new Table.Column<Cell>(measure.id(), Cell::mean))));
  }
}
