package org.dovecote.charts.curves;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.Palette;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.PointFlag;
import org.dovecote.charts.resolve.Quantity;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.AxisScales;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.statistics.fit.Crossing;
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

  private static final double FLAG_SIZE = 3.6;

  private final ResolvedChart chart;
  private final List<String> titles;
  private final Palette palette;
  private final List<Color> colours;
  private final List<List<Curve>> curves;
  private final List<Curve> markers = new ArrayList<>();
  private final List<Bracket> brackets = new ArrayList<>();
  private final List<Flagged> flagged = new ArrayList<>();
  private IntFunction<Figure.HitTester> hitTesters = panel -> Figure.HitTester.NONE;

  private record Bracket(int panel, Crossing crossing, double level) {}

  private record Flagged(int panel, PointFlag flag, Curve.Vertex place) {}

  public CurvePanels(ResolvedChart chart) {
    this(
        chart,
        chart
            .groups(ChartOption.PANELS)
            .indices()
            .mapToObj(chart.groups(ChartOption.PANELS)::title)
            .toList());
  }

  /** With panels of the chart's own, rather than one for each value of a setting. */
  CurvePanels(ResolvedChart chart, List<String> titles) {
    this.chart = chart;
    this.titles = titles;
    palette = chart.palette();
    colours = new SeveralMeasures(chart).strategyColours();
    curves = titles.stream().<List<Curve>>map(title -> new ArrayList<>()).toList();
  }

  public void add(int panel, Curve curve) {
    if (!curve.vertices().isEmpty()) {
      curves
          .get(panel)
          .add(curve.index() < colours.size() ? curve.coloured(colours.get(curve.index())) : curve);
    }
  }

  /**
   * Rings a point with those of these flags that it has. One with no value is marked on the axis.
   */
  void flag(int panel, List<PointFlag> flags, ChartPoint point, double x) {
    flags.stream()
        .filter(flag -> flag.holds(point))
        .forEach(flag -> flagged.add(new Flagged(panel, flag, new Curve.Vertex(x, point.value()))));
  }

  /** A diamond at a crossing, on a bar over its interval. */
  void bracket(int panel, Crossing crossing, double level) {
    brackets.add(new Bracket(panel, crossing, level));
  }

  /** A horizontal line in every panel, between these ends. */
  void addLevel(double level, Interval across) {
    curves.forEach(
        panel ->
            panel.add(
                new Curve(
                    "",
                    List.of(
                        new Curve.Vertex(across.low(), level),
                        new Curve.Vertex(across.high(), level)),
                    Curve.Style.REFERENCE,
                    0,
                    1)));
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

  /** What one panel's vertical axis must have room for. */
  Interval heightOf(int panel) {
    return Interval.of(curves.get(panel).stream().flatMapToDouble(Curve::valueRange));
  }

  /** The vertical axis of a measure: 0 to 1 for a share, else whatever these values need. */
  ValueAxis measureAxis(DoubleStream values) {
    List<Quantity> quantities =
        chart.shownMeasures().stream().map(measure -> Quantity.of(chart.of(measure))).toList();
    boolean shares = quantities.stream().allMatch(Quantity::isShare);
    String label = quantities.size() == 1 ? quantities.get(0).label() : shares ? "Share" : "Value";
    if (chart.options().contains(ChartOption.AXES)
        && chart.choice(ChartOption.AXES).logarithmicY()) {
      if (curves.stream()
          .flatMap(List::stream)
          .flatMap(curve -> curve.vertices().stream())
          .anyMatch(vertex -> vertex.y() <= 0)) {
        throw new InputException(
            "A logarithmic axis cannot show "
                + Names.inSentence(label)
                + ", which reaches 0 or below; use a linear vertical axis.");
      }
      return axis(ChartOption.Y_LABEL, label, values.filter(value -> value > 0));
    }
    return Axes.linear(
        chart.text(ChartOption.Y_LABEL, label),
        (shares ? Interval.UNIT : Interval.of(values)).padded(0.04).limited(chart.spec()));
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
    return figure(title, caption, panel -> x.get(), panel -> y.get(), numbers);
  }

  /** With axes of its own for each panel. */
  Figure figure(
      String title,
      String caption,
      IntFunction<ValueAxis> x,
      IntFunction<ValueAxis> y,
      Table numbers) {
    // Any refusal comes now, and not while the figure is being drawn.
    var unused = y.apply(0);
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
        IntStream.range(0, titles.size())
            .mapToObj(
                panel ->
                    new Figure.Panel(
                        titles.get(panel),
                        theme -> plot(panel, x.apply(panel), y.apply(panel), theme),
                        hitTesters.apply(panel)))
            .toList(),
        titles.size() > 2 ? 0.9 : 0.7,
        null,
        theme ->
            Stream.of(
                    named.values().stream().map(curve -> curve.legendItem(theme, palette)),
                    brackets.stream().limit(1).map(first -> BracketRenderer.legendItem(theme)),
                    flagged.stream()
                        .map(Flagged::flag)
                        .distinct()
                        .sorted()
                        .map(flag -> flag.legendItem(theme)))
                .flatMap(some -> some)
                .toList(),
        numbers);
  }

  private XYPlot plot(int panel, ValueAxis x, ValueAxis y, FigureTheme theme) {
    XYPlot plot = new XYPlot(null, x, y, null);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    double floor = y instanceof LogAxis ? y.getLowerBound() : Double.NEGATIVE_INFINITY;
    int layer = 0;
    for (Curve curve : curves.get(panel)) {
      for (List<Curve.Vertex> stretch : curve.intervals()) {
        plot.setDataset(layer, dataset(stretch, floor));
        plot.setRenderer(layer++, intervalRenderer(curve, stretch.size() == 1, theme));
      }
      plot.setDataset(layer, dataset(curve.vertices(), floor));
      plot.setRenderer(layer++, renderer(curve, theme));
    }
    for (Bracket bracket : brackets.stream().filter(each -> each.panel() == panel).toList()) {
      Crossing crossing = bracket.crossing();
      plot.setDataset(
          layer,
          dataset(
              DoubleStream.of(crossing.low(), crossing.at(), crossing.high())
                  .mapToObj(place -> new Curve.Vertex(place, bracket.level()))
                  .toList(),
              floor));
      plot.setRenderer(layer++, new BracketRenderer(theme));
    }
    for (PointFlag flag : PointFlag.values()) {
      plot.setDataset(
          layer,
          dataset(
              flagged.stream()
                  .filter(each -> each.panel() == panel && each.flag() == flag)
                  .map(Flagged::place)
                  .map(
                      place ->
                          Double.isNaN(place.y())
                              ? new Curve.Vertex(
                                  place.x(),
                                  y.getLowerBound()
                                      + (y instanceof LogAxis
                                          ? 0
                                          : 0.025 * y.getRange().getLength()))
                              : place)
                  .toList(),
              floor));
      plot.setRenderer(layer++, flagRenderer(flag, theme));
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

  private static YIntervalSeriesCollection dataset(List<Curve.Vertex> vertices, double floor) {
    YIntervalSeries series = new YIntervalSeries(0, false, true);
    vertices.forEach(
        vertex -> series.add(vertex.x(), vertex.y(), Math.max(floor, vertex.low()), vertex.high()));
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(series);
    return data;
  }

  private static XYLineAndShapeRenderer flagRenderer(PointFlag flag, FigureTheme theme) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    renderer.setSeriesShape(0, flag.outline(FLAG_SIZE));
    renderer.setSeriesShapesFilled(0, false);
    renderer.setSeriesOutlineStroke(0, FigureTheme.line(0.5));
    renderer.setSeriesPaint(0, theme.text());
    return renderer;
  }

  /** A band along a line; bars for dots, and for a point whose neighbours have no interval. */
  private XYLineAndShapeRenderer intervalRenderer(Curve curve, boolean alone, FigureTheme theme) {
    XYLineAndShapeRenderer renderer;
    if (alone || !curve.hasLine()) {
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
    renderer.setDrawOutlines(curve.style() == Curve.Style.SINGLED_OUT);
    renderer.setUseOutlinePaint(true);
    renderer.setSeriesOutlinePaint(0, theme.text());
    renderer.setSeriesOutlineStroke(0, FigureTheme.line(0.6));
    renderer.setSeriesLinesVisible(0, curve.hasLine());
    renderer.setSeriesShapesVisible(0, curve.hasSymbols());
    renderer.setSeriesShape(0, curve.symbol());
    renderer.setSeriesStroke(0, curve.stroke(palette));
    renderer.setSeriesPaint(0, curve.colour(theme, palette));
    renderer.setSeriesFillPaint(0, curve.colour(theme, palette));
    return renderer;
  }
}
