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

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.dovecote.charts.figure.ColourScale;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.model.Measure;
import org.dovecote.results.Results;
import org.dovecote.statistics.MeanEstimate;

/** A measure over two settings, with a panel for each value of a third. */
public final class ContourChart implements ChartType {
  @Override
  public List<ChartOption<?>> options() {
    return List.of(
        MEASURE,
        X,
        Y,
        PANELS,
        STYLE,
        POINTS,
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
    Measure measure = chart.measure();
    Facets<List<ChartPoint>> points = new Facets<>(chart, ArrayList::new);
    CaptionWriter caption = ChartPoint.collect(chart, map.x, map.y, points);
    MapPanels wider = map.surroundings();
    Facets<List<ChartPoint>> around = wider == map ? points : wider.points();
    OptionalDouble constant = ChartPoint.constant(points);
    ColourScale scale =
        constant.isPresent() && !measure.share() && !ColourScale.isCustom(chart.spec())
            ? ColourScale.single(measure.label(), constant.getAsDouble(), chart.spec())
            : ColourScale.even(
                measure.label(),
                measure.share()
                    ? Interval.UNIT
                    : Interval.of(ChartPoint.estimates(points).mapToDouble(MeanEstimate::mean)),
                chart.spec());
    return new Figure(
        chart.text(TITLE, measure.label()),
        caption.text(
            "Mean of " + ChartPoint.runs(points) + " at each point",
            Stream.concat(
                    ChartPoint.constantNote(points).stream(),
                    map.notes(points.data().flatMap(List::stream)).stream())
                .toList()),
        points.all().stream()
            .map(
                facet ->
                    map.panel(
                        points.panels.label(facet.panel()),
                        facet.data(),
                        wider,
                        around.get(facet.panel(), 0),
                        scale,
                        point -> false,
                        measure.label()))
            .toList(),
        1,
        scale,
        theme -> List.of(),
        ChartPoint.table(points, measure, map.x, map.y));
  }
}
