package org.dovecote.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dovecote.design.ChartOption;
import org.dovecote.figure.Axes;
import org.dovecote.figure.Extent;
import org.dovecote.figure.Figure;
import org.dovecote.figure.Ink;
import org.dovecote.figure.Palette;
import org.dovecote.input.InputException;
import org.dovecote.model.Measure;
import org.dovecote.table.Table;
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
final class CurvePanels {

  private final Selection selection;
  private final Groups panels;
  private final Palette palette;
  private final List<List<Curve>> curves;
  private final List<Curve> markers = new ArrayList<>();
  private IntFunction<Figure.Probe> probes = panel -> Figure.Probe.NONE;

  CurvePanels(Selection selection) {
    this.selection = selection;
    panels = selection.groups(ChartOption.PANELS);
    palette = Palette.of(selection.spec());
    curves = panels.indices().<List<Curve>>mapToObj(panel -> new ArrayList<>()).toList();
  }

  void add(int panel, Curve curve) {
    if (!curve.knots().isEmpty()) {
      curves.get(panel).add(curve);
    }
  }

  /** A vertical line in every panel, named in the legend. */
  void mark(double x, String name) {
    markers.add(new Curve(name, List.of(new Curve.Knot(x, 0)), Curve.Look.REFERENCE, 1, 2));
  }

  void probe(IntFunction<Figure.Probe> byPanel) {
    probes = byPanel;
  }

  DoubleStream xs() {
    return curves.stream()
        .flatMap(List::stream)
        .flatMap(curve -> curve.knots().stream())
        .mapToDouble(Curve.Knot::x);
  }

  DoubleStream ys() {
    return curves.stream().flatMap(List::stream).flatMapToDouble(Curve::reach);
  }

  /** The vertical axis of a measure: 0 to 1 for a share, else whatever the curves need. */
  ValueAxis measureAxis() {
    Measure measure = selection.measure();
    return Axes.linear(
        selection.text(ChartOption.Y_LABEL, measure.label()),
        (measure.share() ? Extent.UNIT : Extent.of(ys())).padded(0.04).limited(selection.spec()));
  }

  /** An axis over these values, linear or logarithmic as the description's axes say. */
  ValueAxis axis(ChartOption label, String fallback, DoubleStream values) {
    boolean vertical = label == ChartOption.Y_LABEL;
    boolean logarithmic = logarithmic(selection, vertical);
    Extent extent = Extent.of(logarithmic ? values.map(Math::log) : values).padded(0.03);
    extent = logarithmic ? new Extent(Math.exp(extent.low()), Math.exp(extent.high())) : extent;
    extent = vertical ? extent.limited(selection.spec()) : extent;
    if (logarithmic && extent.low() <= 0) {
      throw new InputException(
          "A logarithmic axis cannot reach zero; raise the chart's minimum or use linear axes.");
    }
    return logarithmic
        ? Axes.logarithmic(selection.text(label, fallback), extent)
        : Axes.linear(selection.text(label, fallback), extent);
  }

  static boolean logarithmic(Selection selection, boolean vertical) {
    String axes = selection.choice(ChartOption.AXES);
    return vertical ? axes.endsWith("log") : axes.startsWith("log");
  }

  Figure figure(
      String title, String caption, Supplier<ValueAxis> x, Supplier<ValueAxis> y, Table numbers) {
    Map<String, Curve> named = new LinkedHashMap<>();
    Stream.concat(curves.stream().flatMap(List::stream), markers.stream())
        .filter(curve -> !curve.name().isEmpty())
        .sorted(
            Comparator.comparing((Curve curve) -> curve.look() == Curve.Look.REFERENCE)
                .thenComparingInt(Curve::index))
        .forEach(curve -> named.putIfAbsent(curve.name(), curve));
    return new Figure(
        selection.text(ChartOption.TITLE, title),
        caption,
        panels
            .indices()
            .mapToObj(
                panel ->
                    new Figure.Panel(
                        panels.label(panel),
                        ink -> plot(curves.get(panel), x.get(), y.get(), ink),
                        probes.apply(panel)))
            .toList(),
        panels.size() > 2 ? 0.9 : 0.7,
        null,
        ink -> named.values().stream().map(curve -> curve.legendItem(ink, palette)).toList(),
        numbers);
  }

  private XYPlot plot(List<Curve> shown, ValueAxis x, ValueAxis y, Ink ink) {
    XYPlot plot = new XYPlot(null, x, y, null);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    int layer = 0;
    for (Curve curve : shown) {
      for (List<Curve.Knot> stretch : curve.intervals()) {
        plot.setDataset(layer, dataset(stretch));
        plot.setRenderer(layer++, intervalRenderer(curve, stretch.size() == 1, ink));
      }
      plot.setDataset(layer, dataset(curve.knots()));
      plot.setRenderer(layer++, renderer(curve, ink));
    }
    markers.forEach(
        marker ->
            plot.addDomainMarker(
                new ValueMarker(
                    marker.knots().get(0).x(),
                    marker.colour(ink, palette),
                    marker.stroke(palette))));
    return plot;
  }

  private static YIntervalSeriesCollection dataset(List<Curve.Knot> knots) {
    YIntervalSeries series = new YIntervalSeries(0, false, true);
    knots.forEach(
        knot -> series.add(knot.x(), knot.y(), knot.y() - knot.spread(), knot.y() + knot.spread()));
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(series);
    return data;
  }

  /** A band along a line; bars for dots, and for a point whose neighbours have no interval. */
  private XYLineAndShapeRenderer intervalRenderer(Curve curve, boolean alone, Ink ink) {
    XYLineAndShapeRenderer renderer;
    if (alone || curve.look() == Curve.Look.DOTS) {
      XYErrorRenderer bars = new XYErrorRenderer();
      bars.setDrawXError(false);
      bars.setErrorStroke(Ink.line(0.7));
      renderer = bars;
    } else {
      DeviationRenderer band = new DeviationRenderer();
      band.setAlpha(0.22f);
      renderer = band;
    }
    renderer.setSeriesLinesVisible(0, false);
    renderer.setSeriesShapesVisible(0, false);
    renderer.setSeriesPaint(0, curve.colour(ink, palette));
    renderer.setSeriesFillPaint(0, curve.colour(ink, palette));
    return renderer;
  }

  private XYLineAndShapeRenderer renderer(Curve curve, Ink ink) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDrawOutlines(false);
    renderer.setSeriesLinesVisible(0, curve.look() != Curve.Look.DOTS);
    renderer.setSeriesShapesVisible(0, curve.hasSymbols());
    renderer.setSeriesShape(0, curve.symbol());
    renderer.setSeriesStroke(0, curve.stroke(palette));
    renderer.setSeriesPaint(0, curve.colour(ink, palette));
    renderer.setSeriesFillPaint(0, curve.colour(ink, palette));
    return renderer;
  }
}
