package org.dovecote.charts.curves;

import static org.dovecote.chartspec.ChartOption.X;
import static org.dovecote.chartspec.ChartOption.X_LABEL;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.ChartPoints;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.PointFlag;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.charts.resolve.SettingAxis;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.Names;
import org.dovecote.results.Results;

/**
 * A dot for each combination: a measure against one setting, whatever the other sampled ones are.
 */
public final class ScatterChart implements ChartType {
  @Override
  public List<ChartOption<?>> options() {
    return new LineChart()
        .options().stream()
            .filter(
                option ->
                    !List.of(ChartOption.ALSO, ChartOption.AVERAGE, ChartOption.LINES)
                        .contains(option))
            .toList();
  }

  @Override
  public ChartSpec defaults(ResolvedChart chart) {
    return new LineChart().defaults(chart);
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    return results.info().varied().isEmpty()
        ? Optional.of(
            "A scatter chart needs a varied setting, and this study has none; vary or sample one.")
        : Optional.empty();
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    SettingAxis x = SettingAxis.of(chart, X);
    ChartPoints read = ChartPoints.collect(chart, x, x);
    Facets<List<ChartPoint>> points = read.facets();
    List<PointFlag> flags = read.flags();
    CurvePanels panels = new CurvePanels(chart);
    for (Facets.Facet<List<ChartPoint>> facet : points.all()) {
      facet.data().forEach(point -> panels.flag(facet.panel(), flags, point, x.place(point.x())));
      panels.add(
          facet.panel(),
          new Curve(
              points.curves.label(facet.curve()),
              facet.data().stream()
                  .filter(ChartPoint::isDefined)
                  .map(point -> new Curve.Vertex(x.place(point.x()), point.value()))
                  .toList(),
              Curve.Style.DOTS,
              facet.curve(),
              points.curves.size()));
    }
    String label = read.quantity().label();
    Interval wide = x.extent();
    Interval tall = Interval.of(panels.ys());
    panels.setHitTesters(
        panel ->
            (across, up) ->
                points
                    .curves
                    .indices()
                    .boxed()
                    .flatMap(curve -> points.get(panel, curve).stream())
                    .min(
                        Comparator.comparingDouble(
                            point ->
                                Math.hypot(
                                    (x.place(point.x()) - across) / wide.length(),
                                    (point.value() - up) / tall.length())))
                    .map(
                        point ->
                            point.hit(
                                x.setting().describe(point.x()),
                                label,
                                x.place(point.x()),
                                point.value())));
    return panels
        .figure(
            label,
            read.caption().text("Each dot is the " + Names.inSentence(read.lead()), read.notes()),
            () ->
                x.axis(
                    chart.text(X_LABEL, x.setting().label()),
                    wide.padded(0.04),
                    wide.padded(0.04),
                    false),
            () -> panels.measureAxis(panels.ys()),
            read.table())
        .using(read.techniques(false));
  }
}
