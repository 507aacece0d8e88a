package org.dovecote.charts;

import static java.util.stream.Collectors.joining;
import static org.dovecote.chartspec.ChartOption.BANDS;
import static org.dovecote.chartspec.ChartOption.MAX;
import static org.dovecote.chartspec.ChartOption.MEASURE;
import static org.dovecote.chartspec.ChartOption.MIN;
import static org.dovecote.chartspec.ChartOption.PALETTE;
import static org.dovecote.chartspec.ChartOption.PANELS;
import static org.dovecote.chartspec.ChartOption.SCALE_LABEL;
import static org.dovecote.chartspec.ChartOption.STYLE;
import static org.dovecote.chartspec.ChartOption.TITLE;
import static org.dovecote.chartspec.ChartOption.X;
import static org.dovecote.chartspec.ChartOption.X_LABEL;
import static org.dovecote.chartspec.ChartOption.Y;
import static org.dovecote.chartspec.ChartOption.Y_LABEL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dovecote.charts.contour.CellPainter;
import org.dovecote.charts.contour.ContourPainter;
import org.dovecote.charts.contour.Surface;
import org.dovecote.charts.contour.ValueGrid;
import org.dovecote.charts.figure.ColourScale;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.MapStyle;
import org.dovecote.input.InputException;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.results.Results;
import org.dovecote.statistics.MeanEstimate;
import org.jfree.chart.plot.XYPlot;

/** A measure over two settings, with a panel for each value of a third. */
final class ContourChart implements ChartType {
  private static final long MAX_CELLS = 10_000_000;

  @Override
  public List<ChartOption<?>> options() {
    return List.of(
        MEASURE,
        X,
        Y,
        PANELS,
        STYLE,
        PALETTE,
        TITLE,
        X_LABEL,
        Y_LABEL,
        SCALE_LABEL,
        MIN,
        MAX,
        BANDS);
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    if (results.info().method().sampled().size() > 2) {
      return Optional.of(
          "A contour map can show at most two sampled settings, and would hide the others; use the"
              + " scatter chart.");
    }
    return results.info().varied().size() >= 2
        ? Optional.empty()
        : Optional.of(
            "A contour map needs two varied settings, and this study has "
                + (results.info().varied().isEmpty()
                    ? "none; vary two, or use the degrees chart."
                    : "one; vary another, or use the line chart."));
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    if (!chart.pooledSettings().isEmpty()) {
      throw new InputException(
          chart.pooledSettings().get(0).id()
              + " is sampled, so it cannot be held at one value; put it on an axis, or use the"
              + " scatter chart.");
    }
    Plane plane =
        new Plane(
            chart,
            new SettingAxis(chart.role(X).orElseThrow()),
            new SettingAxis(chart.role(Y).orElseThrow()));
    Measure measure = chart.measure();
    Facets<List<ChartPoint>> points = new Facets<>(chart, ArrayList::new);
    CaptionWriter caption = ChartPoint.collect(chart, plane.x, plane.y, points);
    ColourScale scale =
        ColourScale.even(
            measure.label(),
            measure.share()
                ? Interval.UNIT
                : Interval.of(ChartPoint.estimates(points).mapToDouble(MeanEstimate::mean)),
            chart.spec());
    List<Figure.Panel> panels =
        points.all().stream()
            .map(facet -> plane.panel(points.panels.label(facet.panel()), facet.data(), scale))
            .toList();
    return new Figure(
        chart.text(TITLE, measure.label()),
        caption.text("Mean of " + ChartPoint.runs(points) + " at each point"),
        panels,
        1,
        scale,
        theme -> List.of(),
        ChartPoint.table(points, measure, plane.x, plane.y));
  }

  /** What the panels share. */
  private static final class Plane {
    final SettingAxis x;
    final SettingAxis y;
    private final ResolvedChart chart;
    private final double[] xs;
    private final double[] ys;
    private final boolean sampled;
    private final boolean tiled;

    Plane(ResolvedChart chart, SettingAxis x, SettingAxis y) {
      this.chart = chart;
      this.x = x;
      this.y = y;
      xs = x.lines();
      ys = y.lines();
      sampled = chart.results().info().method().sampling() != null;
      long cells = (long) xs.length * ys.length;
      if (cells > MAX_CELLS) {
        throw new InputException(
            x.setting().id()
                + " and "
                + y.setting().id()
                + " have too many different values to form a grid; use the scatter chart.");
      }
      tiled =
          !sampled
              && (chart.choice(STYLE) == MapStyle.CELLS
                  || !x.numeric()
                  || !y.numeric()
                  || cells > CellPainter.MAX_SHAPES);
    }

    Figure.Panel panel(String title, List<ChartPoint> points, ColourScale scale) {
      Function<FigureTheme, PainterAnnotation.Painter> painter = painter(points, scale);
      return new Figure.Panel(
          title,
          theme -> {
            XYPlot plot =
                PainterAnnotation.plot(
                    x.axis(
                        chart.text(X_LABEL, x.setting().label()),
                        tiled ? CellPainter.extent(xs) : x.extent()),
                    y.axis(
                        chart.text(Y_LABEL, y.setting().label()),
                        tiled ? CellPainter.extent(ys) : y.extent()),
                    painter.apply(theme));
            GameQuadrants.of(chart.results().info(), x, y)
                .ifPresent(quadrants -> plot.addAnnotation(new PainterAnnotation(quadrants)));
            return plot;
          },
          (across, up) ->
              nearest(points, across, up)
                  .map(
                      point ->
                          point.hit(
                              Stream.of(
                                      x.setting().describe(point.x()),
                                      y.setting().describe(point.y()),
                                      title)
                                  .filter(part -> !part.isEmpty())
                                  .collect(joining(", ")),
                              chart.measure())));
    }

    private Function<FigureTheme, PainterAnnotation.Painter> painter(
        List<ChartPoint> points, ColourScale scale) {
      if (sampled) {
        List<Surface.DataPoint> dataPoints =
            points.stream()
                .map(
                    point ->
                        new Surface.DataPoint(x.place(point.x()), y.place(point.y()), point.mean()))
                .toList();
        return new ContourPainter(Surface.scattered(dataPoints, x.extent(), y.extent()), scale)
            ::painter;
      }
      ValueGrid grid = new ValueGrid(xs, ys);
      points.forEach(
          point ->
              grid.set(
                  ValueGrid.nearest(xs, x.place(point.x())),
                  ValueGrid.nearest(ys, y.place(point.y())),
                  point.mean()));
      return tiled
          ? theme -> new CellPainter(grid, scale)
          : new ContourPainter(Surface.of(grid), scale)::painter;
    }

    private Optional<ChartPoint> nearest(List<ChartPoint> points, double across, double up) {
      if (sampled) {
        Interval wide = x.extent();
        Interval tall = y.extent();
        return points.stream()
            .min(
                Comparator.comparingDouble(
                    point ->
                        Math.hypot(
                            (x.place(point.x()) - across) / wide.length(),
                            (y.place(point.y()) - up) / tall.length())));
      }
      Value column = x.setting().values().get(ValueGrid.nearest(xs, across));
      Value row = y.setting().values().get(ValueGrid.nearest(ys, up));
      return points.stream()
          .filter(point -> point.x().equals(column) && point.y().equals(row))
          .findFirst();
    }
  }
}
