package org.dovecote.charts.curves;

import static java.util.Objects.requireNonNull;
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

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.ChartPoints;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.PointFlag;
import org.dovecote.charts.resolve.Quantity;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.charts.resolve.SettingAxis;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.InputException;
import org.dovecote.model.Measure;
import org.dovecote.prose.Caveats;
import org.dovecote.results.Results;
import org.dovecote.table.Table;

/** A measure against one setting, with its 95% interval as a band. */
public final class LineChart implements ChartType {
  @Override
  public List<ChartOption<?>> options() {
    return List.of(
        MEASURE,
        ChartOption.ALSO,
        ChartOption.STATISTIC,
        ChartOption.LEVEL,
        X,
        CURVES,
        PANELS,
        ChartOption.AVERAGE,
        ChartOption.AXES,
        ChartOption.LINES,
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
    requireNoOtherSample(chart);
    SettingAxis x = SettingAxis.of(chart, X);
    SeveralMeasures several = new SeveralMeasures(chart);
    Map<Measure, ChartPoints> read = new LinkedHashMap<>();
    several
        .measures()
        .forEach(measure -> read.put(measure, ChartPoints.collect(chart.of(measure), x, x)));
    CurvePanels panels = new CurvePanels(chart);
    read.values().forEach(points -> addCurves(panels, points, several));
    Interval wide = x.extent().padded(0.04);
    chart
        .spec()
        .get(ChartOption.LINES)
        .ifPresent(
            lines ->
                lines
                    .values()
                    .forEach(
                        level ->
                            panels.addLevel(
                                level.asDouble(), x.numeric() ? wide : x.extent().padded(1))));
    panels.setHitTesters(panel -> hitTester(read.values(), panel));
    ChartPoints first = read.values().iterator().next();
    boolean intervals =
        read.values().stream()
            .flatMap(ChartPoints::defined)
            .anyMatch(point -> point.shown().high() > point.shown().low());
    Map<Measure, Table> tables = new HashMap<>();
    read.forEach((measure, points) -> tables.put(measure, points.table()));
    return panels
        .figure(
            several.title(measure -> Quantity.of(chart.of(measure)).label()),
            first
                .caption()
                .text(
                    first.quantity().lead()
                        + ResolvedChart.runs(
                            read.values().stream()
                                .flatMap(ChartPoints::defined)
                                .mapToLong(point -> point.estimate().count()))
                        + " at each point"
                        + (intervals ? ", with its 95% interval" : ""),
                    several.isOne() ? first.notes() : notes(read.values())),
            () -> x.axis(chart.text(X_LABEL, x.setting().label()), wide, wide, false),
            () -> panels.measureAxis(panels.ys()),
            several.table(measure -> requireNonNull(tables.get(measure))))
        .using(read.values().stream().flatMap(points -> points.techniques(true)));
  }

  static void requireNoOtherSample(ResolvedChart chart) {
    if (!chart.pooledSettings().isEmpty()) {
      throw new InputException(
          chart.pooledSettings().get(0).shortName()
              + " is sampled, so it cannot be held at one value; put it on the x axis.");
    }
  }

  /** Each said of its own measure. The caption itself covers the first one's missing values. */
  private static List<String> notes(Collection<ChartPoints> read) {
    List<String> notes = new ArrayList<>();
    read.forEach(
        points ->
            points
                .notes()
                .forEach(note -> notes.add(points.quantity().measure().label() + ": " + note)));
    new Caveats(read.iterator().next().caption().census())
        .gaps(read.stream().skip(1).map(points -> points.quantity().measure()).toList())
        .ifPresent(notes::add);
    return notes;
  }

  private static void addCurves(CurvePanels panels, ChartPoints points, SeveralMeasures several) {
    SettingAxis x = points.x();
    Measure measure = points.quantity().measure();
    List<PointFlag> flags = points.flags();
    int count = several.count();
    for (Facets.Facet<List<ChartPoint>> facet : points.facets().all()) {
      facet.data().sort(Comparator.comparingDouble(point -> x.place(point.x())));
      int index = several.index(measure, facet.curve());
      // Choices have no order, so their dots stand side by side rather than on a line.
      double aside = x.numeric() ? 0 : 0.5 * (index - (count - 1) / 2.0) / count;
      facet
          .data()
          .forEach(point -> panels.flag(facet.panel(), flags, point, x.place(point.x()) + aside));
      panels.add(
          facet.panel(),
          new Curve(
              several.name(measure, facet.curve()),
              Curve.vertices(facet.data(), point -> x.place(point.x()) + aside),
              x.numeric() ? Curve.Style.MARKED : Curve.Style.DOTS,
              index,
              count));
    }
  }

  /** The nearest point along the axis, and of those the nearest in value. */
  static Figure.HitTester hitTester(Collection<ChartPoints> read, int panel) {
    record Near(ChartPoints of, int curve, ChartPoint point) {}
    return (across, up) ->
        read.stream()
            .flatMap(
                points ->
                    points
                        .facets()
                        .curves
                        .indices()
                        .boxed()
                        .flatMap(
                            curve ->
                                points.facets().get(panel, curve).stream()
                                    .map(point -> new Near(points, curve, point))))
            .min(
                Comparator.comparingDouble(
                        (Near near) -> Math.abs(near.of.x().place(near.point.x()) - across))
                    .thenComparingDouble(near -> Math.abs(near.point.value() - up)))
            .map(
                near ->
                    near.point.hit(
                        near.of.x().setting().describe(near.point.x())
                            + (near.of.facets().curves.size() > 1
                                ? ", " + near.of.facets().curves.label(near.curve)
                                : ""),
                        near.of.quantity().label(),
                        near.of.x().place(near.point.x()),
                        near.point.value()));
  }
}
