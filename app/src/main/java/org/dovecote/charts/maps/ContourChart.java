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
import org.dovecote.charts.figure.ColourScale;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.ChartPoints;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.PointFlag;
import org.dovecote.charts.resolve.Quantity;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.results.Results;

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
        STYLE,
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
    Quantity quantity = points.quantity();
    MapPanels wider = map.surroundings();
    ChartPoints around = wider == map ? points : wider.points();
    OptionalDouble constant = points.constant();
    ColourScale scale =
        constant.isPresent() && !quantity.isShare() && !ColourScale.isCustom(chart.spec())
            ? ColourScale.single(quantity.label(), constant.getAsDouble(), chart.spec())
            : ColourScale.even(
                quantity.label(),
                quantity.isShare()
                    ? Interval.UNIT
                    : Interval.of(points.defined().mapToDouble(ChartPoint::value)),
                chart.spec());
    List<PointFlag> flags = points.flags();
    return new Figure(
            chart.text(TITLE, quantity.label()),
            points
                .caption()
                .text(
                    points.lead() + " at each point",
                    Stream.concat(points.notes().stream(), map.notes(points.defined()).stream())
                        .toList()),
            points.facets().all().stream()
                .map(
                    facet ->
                        map.panel(
                            points.facets().panels.label(facet.panel()),
                            facet.data(),
                            wider,
                            around.facets().get(facet.panel(), 0),
                            scale,
                            new MapMarks.Wanted(flags, point -> false),
                            quantity.label()))
                .toList(),
            1,
            scale,
            theme -> flags.stream().map(flag -> flag.legendItem(theme)).toList(),
            points.table())
        .using(Stream.concat(points.techniques(false), map.interpolation().stream()));
  }
}
