package org.dovecote.charts.curves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.Palette;
import org.dovecote.charts.resolve.Grouping;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.AxisScales;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.table.Table;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** The panels of a chart made of curves. They share their axes and one legend. */
public final class CurvePanels {

  private final ResolvedChart chart;
  private final Grouping panels;
  private final Palette palette;
  private final List<List<Curve>> curves;
  private final List<Curve> markers = new ArrayList<>();
  private IntFunction<Figure.HitTester> hitTesters = panel -> Figure.HitTester.NONE;

  public CurvePanels(ResolvedChart chart) {
    this.chart = chart;
    panels = chart.groups(ChartOption.PANELS);
    palette = chart.palette();
    curves = panels.indices().<List<Curve>>mapToObj(panel -> new ArrayList<>()).toList();
  }

  public void add(int panel, Curve curve) {
    if (!curve.vertices().isEmpty()) {
      curves.get(panel).add(curve);
    }
  }

  /** A vertical line in every panel, named in the legend. */
  void mark(double x, String name) {
    markers.add(new Curve(name, List.of(new Curve.Vertex(x, 0)), Curve.Style.REFERENCE, 1, 2));
  }

  void setHitTesters(IntFunction<Figure.HitTester> byPanel) {
    hitTesters = byPanel;
  }

  public DoubleStream xs() {
    return curves.stream()
        .flatMap(List::stream)
        .flatMap(curve -> curve.vertices().stream())
        .mapToDouble(Curve.Vertex::x);
  }

  public DoubleStream ys() {
    return curves.stream().flatMap(List::stream).flatMapToDouble(Curve::valueRange);
  }

  /** The vertical axis of a measure: 0 to 1 for a share, else whatever these values need. */
  ValueAxis measureAxis(DoubleStream values) {
    Measure measure = chart.measure();
    if (chart.options().contains(ChartOption.AXES)
        && chart.choice(ChartOption.AXES).logarithmicY()) {
      if (curves.stream()
          .flatMap(List::stream)
          .flatMap(curve -> curve.vertices().stream())
          .anyMatch(vertex -> vertex.y() <= 0)) {
        throw new InputException(
            "A logarithmic axis cannot show "
                + Names.inSentence(measure.label())
                + ", which reaches 0 or below; use a linear vertical axis.");
      }
      return axis(ChartOption.Y_LABEL, measure.label(), values.filter(value -> value > 0));
    }
    return Axes.linear(
        chart.text(ChartOption.Y_LABEL, measure.label()),
        (measure.share() ? Interval.UNIT : Interval.of(values)).padded(0.04).limited(chart.spec()));
  }

  /** An axis over these values, linear or logarithmic as the description's axes say. */
  public ValueAxis axis(ChartOption<String> label, String fallback, DoubleStream values) {
    boolean vertical = label == ChartOption.Y_LABEL;
    AxisScales scales = chart.choice(ChartOption.AXES);
    boolean logarithmic = vertical ? scales.logarithmicY() : scales.logarithmicX();
    Interval interval = Interval.of(logarithmic ? values.map(Math::log) : values).padded(0.03);
    interval =
        logarithmic ? new Interval(Math.exp(interval.low()), Math.exp(interval.high())) : interval;
    interval = vertical ? interval.limited(chart.spec()) : interval;
    if (logarithmic && interval.low() <= 0) {
      throw new InputException(
          "A logarithmic axis cannot reach zero; raise the chart's minimum or use linear axes.");
    }
    return logarithmic
        ? Axes.logarithmic(chart.text(label, fallback), interval)
        : vertical
            ? Axes.linear(chart.text(label, fallback), interval)
            : Axes.wholeNumbers(chart.text(label, fallback), interval);
  }

  public Figure figure(
      String title, String caption, Supplier<ValueAxis> x, Supplier<ValueAxis> y, Table numbers) {
    // Any refusal comes now, and not while the figure is being drawn.
    var unused = y.get();
    Map<String, Curve> named = new LinkedHashMap<>();
    Stream.concat(curves.stream().flatMap(List::stream), markers.stream())
        .filter(curve -> !curve.name().isEmpty())
        .sorted(
            Comparator.comparing((Curve curve) -> curve.style().compareTo(Curve.Style.FIT) >= 0)
                .thenComparingInt(Curve::index))
        .forEach(curve -> named.putIfAbsent(curve.name(), curve));
    return new Figure(
        chart.text(ChartOption.TITLE, title),
        caption,
        panels
            .indices()
            .mapToObj(
                panel ->
                    new Figure.Panel(
                        panels.label(panel),
                        theme -> plot(curves.get(panel), x.get(), y.get(), theme),
                        hitTesters.apply(panel)))
            .toList(),
        panels.size() > 2 ? 0.9 : 0.7,
        null,
        theme -> named.values().stream().map(curve -> curve.legendItem(theme, palette)).toList(),
        numbers);
  }

  private XYPlot plot(List<Curve> shown, ValueAxis x, ValueAxis y, FigureTheme theme) {
    XYPlot plot = new XYPlot(null, x, y, null);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    double floor = y instanceof LogAxis ? y.getLowerBound() : Double.NEGATIVE_INFINITY;
    int layer = 0;
    for (Curve curve : shown) {
      for (List<Curve.Vertex> stretch : curve.intervals()) {
        plot.setDataset(layer, dataset(stretch, floor));
        plot.setRenderer(layer++, intervalRenderer(curve, stretch.size() == 1, theme));
      }
      plot.setDataset(layer, dataset(curve.vertices(), floor));
      plot.setRenderer(layer++, renderer(curve, theme));
    }
    markers.forEach(
        marker ->
            plot.addDomainMarker(
                new ValueMarker(
                    marker.vertices().get(0).x(),
                    marker.colour(theme, palette),
                    marker.stroke(palette))));
    return plot;
  }

  /** An interval of a share is drawn only as far as a share can go. */
  private YIntervalSeriesCollection dataset(List<Curve.Vertex> vertices, double floor) {
    boolean share = chart.options().contains(ChartOption.MEASURE) && chart.measure().share();
    Interval possible = share ? Interval.UNIT : new Interval(-Double.MAX_VALUE, Double.MAX_VALUE);
    YIntervalSeries series = new YIntervalSeries(0, false, true);
    vertices.forEach(
        vertex ->
            series.add(
                vertex.x(),
                vertex.y(),
                Math.max(Math.max(possible.low(), floor), vertex.y() - vertex.spread()),
                Math.min(possible.high(), vertex.y() + vertex.spread())));
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(series);
    return data;
  }

  /** A band along a line; bars for dots, and for a point whose neighbours have no interval. */
  private XYLineAndShapeRenderer intervalRenderer(Curve curve, boolean alone, FigureTheme theme) {
    XYLineAndShapeRenderer renderer;
    if (alone || curve.style() == Curve.Style.DOTS) {
      XYErrorRenderer bars = new XYErrorRenderer();
      bars.setDrawXError(false);
      bars.setErrorStroke(FigureTheme.line(0.7));
      renderer = bars;
    } else {
      DeviationRenderer band = new DeviationRenderer();
      band.setAlpha(0.22f);
      renderer = band;
    }
    renderer.setSeriesLinesVisible(0, false);
    renderer.setSeriesShapesVisible(0, false);
    renderer.setSeriesPaint(0, curve.colour(theme, palette));
    renderer.setSeriesFillPaint(0, curve.colour(theme, palette));
    return renderer;
  }

  private XYLineAndShapeRenderer renderer(Curve curve, FigureTheme theme) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDrawOutlines(false);
    renderer.setSeriesLinesVisible(0, curve.style() != Curve.Style.DOTS);
    renderer.setSeriesShapesVisible(0, curve.hasSymbols());
    renderer.setSeriesShape(0, curve.symbol());
    renderer.setSeriesStroke(0, curve.stroke(palette));
    renderer.setSeriesPaint(0, curve.colour(theme, palette));
    renderer.setSeriesFillPaint(0, curve.colour(theme, palette));
    return renderer;
  }
}
