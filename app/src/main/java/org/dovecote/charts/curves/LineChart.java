package org.dovecote.charts.curves;

import static org.dovecote.chartspec.ChartOption.CURVES;
import static org.dovecote.chartspec.ChartOption.MAX;
import static org.dovecote.chartspec.ChartOption.MEASURE;
import static org.dovecote.chartspec.ChartOption.MIN;
import static org.dovecote.chartspec.ChartOption.PALETTE;
import static org.dovecote.chartspec.ChartOption.PANELS;
import static org.dovecote.chartspec.ChartOption.TITLE;
import static org.dovecote.chartspec.ChartOption.X;
import static org.dovecote.chartspec.ChartOption.X_LABEL;
import static org.dovecote.chartspec.ChartOption.Y_LABEL;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.ChartPoints;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.PointFlag;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.charts.resolve.SettingAxis;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.InputException;
import org.dovecote.results.Results;

/** A measure against one setting, with its 95% interval as a band. */
public final class LineChart implements ChartType {
  @Override
  public List<ChartOption<?>> options() {
    return List.of(
        MEASURE,
        ChartOption.STATISTIC,
        ChartOption.LEVEL,
        X,
        CURVES,
        PANELS,
        ChartOption.AXES,
        PALETTE,
        ChartOption.MARKS,
        TITLE,
        X_LABEL,
        Y_LABEL,
        MIN,
        MAX);
  }

  @Override
  public ChartSpec defaults(ResolvedChart chart) {
    return ChartType.super.defaults(chart).with(ChartOption.AXES, SettingAxis.defaultScales(chart));
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    if (results.info().method().sampled().size() > 1) {
      return Optional.of(
          "A line chart cannot hold a sampled setting at one value; use the scatter chart.");
    }
    return results.info().varied().isEmpty()
        ? Optional.of(
            "A line chart needs a varied setting, and this study has none; vary one, or use the"
                + " degrees chart.")
        : Optional.empty();
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    if (!chart.pooledSettings().isEmpty()) {
      throw new InputException(
          chart.pooledSettings().get(0).shortName()
              + " is sampled, so it cannot be held at one value; put it on the x axis.");
    }
    SettingAxis x = SettingAxis.of(chart, X);
    ChartPoints read = ChartPoints.collect(chart, x, x);
    Facets<List<ChartPoint>> points = read.facets();
    List<PointFlag> flags = read.flags();
    CurvePanels panels = new CurvePanels(chart);
    int count = points.curves.size();
    for (Facets.Facet<List<ChartPoint>> facet : points.all()) {
      facet.data().sort(Comparator.comparingDouble(point -> x.place(point.x())));
      // Choices have no order, so their dots stand side by side rather than on a line.
      double aside = x.numeric() ? 0 : 0.5 * (facet.curve() - (count - 1) / 2.0) / count;
      facet
          .data()
          .forEach(point -> panels.flag(facet.panel(), flags, point, x.place(point.x()) + aside));
      panels.add(
          facet.panel(),
          new Curve(
              points.curves.label(facet.curve()),
              facet.data().stream()
                  .filter(ChartPoint::isDefined)
                  .map(
                      point ->
                          new Curve.Vertex(
                              x.place(point.x()) + aside,
                              point.value(),
                              point.shown().low(),
                              point.shown().high()))
                  .toList(),
              x.numeric() ? Curve.Style.MARKED : Curve.Style.DOTS,
              facet.curve(),
              count));
    }
    String label = read.quantity().label();
    panels.setHitTesters(
        panel ->
            (across, up) ->
                points
                    .curves
                    .indices()
                    .boxed()
                    .flatMap(
                        curve ->
                            points.get(panel, curve).stream()
                                .map(point -> Map.entry(point, points.curves.label(curve))))
                    .min(
                        Comparator.comparingDouble(
                                (Map.Entry<ChartPoint, String> near) ->
                                    Math.abs(x.place(near.getKey().x()) - across))
                            .thenComparingDouble(near -> Math.abs(near.getKey().value() - up)))
                    .map(
                        near ->
                            near.getKey()
                                .hit(
                                    x.setting().describe(near.getKey().x())
                                        + (count > 1 ? ", " + near.getValue() : ""),
                                    label)));
    return panels
        .figure(
            label,
            read.caption()
                .text(
                    read.lead()
                        + " at each point"
                        + (read.defined()
                                .anyMatch(point -> point.shown().high() > point.shown().low())
                            ? ", with its 95% interval"
                            : ""),
                    read.notes()),
            () ->
                x.axis(
                    chart.text(X_LABEL, x.setting().label()),
                    x.extent().padded(0.04),
                    x.extent().padded(0.04),
                    false),
            () -> panels.measureAxis(panels.ys()),
            read.table())
        .using(read.techniques(true));
  }
}
