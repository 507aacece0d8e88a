package org.dovecote.charts.maps;

import static org.dovecote.chartspec.ChartOption.AXES;
import static org.dovecote.chartspec.ChartOption.BANDS;
import static org.dovecote.chartspec.ChartOption.CONTOURS;
import static org.dovecote.chartspec.ChartOption.MAX;
import static org.dovecote.chartspec.ChartOption.MEASURE;
import static org.dovecote.chartspec.ChartOption.MIN;
import static org.dovecote.chartspec.ChartOption.PALETTE;
import static org.dovecote.chartspec.ChartOption.PANELS;
import static org.dovecote.chartspec.ChartOption.POINTS;
import static org.dovecote.chartspec.ChartOption.REGION;
import static org.dovecote.chartspec.ChartOption.REVERSE;
import static org.dovecote.chartspec.ChartOption.SCALE_LABEL;
import static org.dovecote.chartspec.ChartOption.STYLE;
import static org.dovecote.chartspec.ChartOption.TITLE;
import static org.dovecote.chartspec.ChartOption.X;
import static org.dovecote.chartspec.ChartOption.X_LABEL;
import static org.dovecote.chartspec.ChartOption.Y;
import static org.dovecote.chartspec.ChartOption.Y_LABEL;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.dovecote.charts.contour.LinePainter;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.ColourScale;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.ChartPoints;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Quantity;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.results.Results;
import org.dovecote.statistics.Technique;

/** A measure over two settings, with a panel for each value of a third. */
public final class ContourChart implements ChartType {
  @Override
  public List<ChartOption<?>> options() {
    return List.of(
        MEASURE,
        ChartOption.STATISTIC,
        ChartOption.LEVEL,
        X,
        Y,
        PANELS,
        ChartOption.AVERAGE,
        STYLE,
        ChartOption.LINES,
        POINTS,
        ChartOption.MARKS,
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
        CONTOURS,
        REGION);
  }

  @Override
  public ChartSpec defaults(ResolvedChart chart) {
    return MapPanels.defaults(chart, ChartType.super.defaults(chart));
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
    MapPanels map = new MapPanels(chart);
    ChartPoints points = map.points();
    MapPanels wider =
        chart.choice(STYLE).mayFit() && !map.isTiled() ? map.whole() : map.surroundings();
    ChartPoints around = wider == map ? points : wider.points();
    Optional<MapFit> fit = MapFit.of(wider, around);
    fit.ifPresent(fitted -> fitted.applyTo(points));
    List<MapPanels.Content> contents =
        points
            .facets()
            .panels
            .indices()
            .mapToObj(
                panel ->
                    new MapPanels.Content(
                        points.facets().panels.title(panel),
                        points.facets().get(panel, 0),
                        wider,
                        around.facets().get(panel, 0),
                        fit.<MapSurface>map(fitted -> fitted.panels().get(panel))
                            .orElseGet(
                                () ->
                                    new MapSurface.Through(wider, around.facets().get(panel, 0)))))
            .toList();
    String label = points.quantity().label();
    ColourScale scale = scale(points);
    MapFlags flags = MapFlags.of(points, fit.isPresent());
    Interval values = Interval.of(points.defined().mapToDouble(ChartPoint::drawn));
    List<Double> lines = map.lines().stream().filter(values::contains).toList();
    boolean banded = !lines.isEmpty() && contents.stream().anyMatch(map::isBanded);
    return new Figure(
            chart.text(TITLE, label),
            points
                .caption()
                .text(
                    points.lead() + " at each point",
                    Stream.of(
                            fit.map(MapFit::note).stream(),
                            points.notes().stream(),
                            flags.notes(),
                            map.lines().stream()
                                .filter(line -> !lines.contains(line))
                                .map(
                                    line ->
                                        "The map does not reach "
                                            + Axes.number(line, 6)
                                            + ", so it has no line there."),
                            map.notes(points.defined(), fit.isPresent()).stream())
                        .flatMap(some -> some)
                        .toList()),
            map.panels(
                contents,
                scale,
                content -> new MapMarks.Wanted(flags.in(content.points()), point -> false),
                label),
            1,
            scale,
            theme ->
                Stream.concat(
                        lines.isEmpty()
                            ? Stream.empty()
                            : LinePainter.legend(label, lines, banded, theme).stream(),
                        flags.drawn().map(flag -> flag.legendItem(theme)))
                    .toList(),
            points.table())
        .using(points.techniques(false))
        .using(fit.map(MapFit::techniques).orElseGet(() -> map.interpolation().stream()))
        .using(fit.filter(fitted -> banded).map(fitted -> Technique.FIT_BAND).stream());
  }

  private static ColourScale scale(ChartPoints points) {
    Quantity quantity = points.quantity();
    ChartSpec spec = points.chart().spec();
    OptionalDouble constant = points.constant();
    return constant.isPresent() && !quantity.isShare() && !ColourScale.isCustom(spec)
        ? ColourScale.single(quantity.label(), constant.getAsDouble(), spec)
        : ColourScale.even(
            quantity.label(),
            quantity.isShare()
                ? Interval.UNIT
                : Interval.of(points.defined().mapToDouble(ChartPoint::drawn)),
            spec);
  }
}
