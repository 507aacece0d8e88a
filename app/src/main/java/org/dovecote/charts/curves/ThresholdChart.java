package org.dovecote.charts.curves;

import static org.dovecote.chartspec.ChartOption.AVERAGE;
import static org.dovecote.chartspec.ChartOption.AXES;
import static org.dovecote.chartspec.ChartOption.CURVES;
import static org.dovecote.chartspec.ChartOption.LEVEL;
import static org.dovecote.chartspec.ChartOption.MARKS;
import static org.dovecote.chartspec.ChartOption.MEASURE;
import static org.dovecote.chartspec.ChartOption.PALETTE;
import static org.dovecote.chartspec.ChartOption.PANELS;
import static org.dovecote.chartspec.ChartOption.TITLE;
import static org.dovecote.chartspec.ChartOption.X;
import static org.dovecote.chartspec.ChartOption.X_LABEL;
import static org.dovecote.chartspec.ChartOption.Y;
import static org.dovecote.chartspec.ChartOption.Y_LABEL;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.ChartPoints;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.Findings;
import org.dovecote.charts.resolve.Grouping;
import org.dovecote.charts.resolve.PointFlag;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.charts.resolve.SettingAxis;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Value;
import org.dovecote.results.Results;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.Technique;
import org.dovecote.statistics.fit.Crossing;
import org.dovecote.statistics.fit.FittedCurve;
import org.dovecote.table.Table;

/** Where a measure crosses a level: along one setting, or as a boundary against a second. */
public final class ThresholdChart implements ChartType {
  /**
   * Between two points, the fitted curve is drawn in about this many pieces over the whole axis.
   */
  private static final int PIECES = 200;

  @Override
  public List<ChartOption<?>> options() {
    return List.of(
        MEASURE, LEVEL, X, Y, CURVES, PANELS, AVERAGE, AXES, PALETTE, MARKS, TITLE, X_LABEL,
        Y_LABEL);
  }

  @Override
  public List<ChartOption<String>> axes() {
    return List.of(X);
  }

  @Override
  public ChartSpec defaults(ResolvedChart chart) {
    return new LineChart().defaults(chart);
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    if (results.info().varied().stream().noneMatch(setting -> canCross(results.info(), setting))) {
      return Optional.of(
          "A threshold needs a number that takes at least three values; vary one over a range.");
    }
    return results.info().method().sampled().size() > 1
        ? Optional.of(
            "A threshold cannot hold a sampled setting at one value; draw a line over the fitted"
                + " map instead.")
        : Optional.empty();
  }

  private static boolean canCross(StudyInfo info, StudySetting setting) {
    return setting.parameter().numeric()
        && (setting.values().size() >= Threshold.MIN_POINTS || info.sampled(setting));
  }

  @Override
  public Findings findings(ResolvedChart chart) {
    return find(chart).findings();
  }

  private static ThresholdText find(ResolvedChart chart) {
    LineChart.requireNoOtherSample(chart);
    SettingAxis x = SettingAxis.of(chart, X);
    if (!canCross(chart.results().info(), x.setting())
        || chart.role(Y).filter(chart.results().info()::sampled).isPresent()) {
      throw new InputException(
          "A threshold is sought along a number with at least three values, for each value of any"
              + " second setting; put such a number across.");
    }
    ChartPoints points =
        ChartPoints.collect(chart, x, chart.role(Y).isPresent() ? SettingAxis.of(chart, Y) : x);
    double level = chart.spec().get(LEVEL).map(Value::asDouble).orElseGet(() -> middle(points));
    return new ThresholdText(points, Threshold.of(points, level), level);
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    ThresholdText text = find(chart);
    ChartPoints points = text.points();
    List<Threshold> thresholds = text.thresholds();
    return (chart.role(Y).isPresent() ? boundary(points, text) : course(points, text))
        .using(thresholds.stream().map(each -> each.fit().link().technique()))
        .using(
            thresholds.stream()
                .flatMap(each -> each.crossings().stream())
                .map(crossing -> Technique.CROSSING_INTERVAL));
  }

  /** Half-way up a share, or a round number half-way between the least and greatest mean. */
  private static double middle(ChartPoints points) {
    if (points.quantity().isShare()) {
      return 0.5;
    }
    Interval means = Interval.of(points.defined().mapToDouble(ChartPoint::value));
    return BigDecimal.valueOf((means.low() + means.high()) / 2)
        .setScale(1 - (int) Math.floor(Math.log10(means.length()) + 0.5), RoundingMode.HALF_UP)
        .doubleValue();
  }

  /** The means, their fit, the level, and a bar over each crossing's interval. */
  private static Figure course(ChartPoints points, ThresholdText text) {
    ResolvedChart chart = points.chart();
    SettingAxis x = points.x();
    Grouping curves = points.facets().curves;
    CurvePanels panels = new CurvePanels(chart);
    Interval wide = x.extent().padded(0.04);
    panels.addLevel(text.level(), wide);
    List<PointFlag> flags = points.flags();
    for (Facets.Facet<List<ChartPoint>> facet : points.facets().all()) {
      facet.data().forEach(point -> panels.flag(facet.panel(), flags, point, x.place(point.x())));
      panels.add(
          facet.panel(),
          new Curve(
              curves.size() == 1 ? curves.name(0, "Mean") : curves.label(facet.curve()),
              Curve.vertices(facet.data(), point -> x.place(point.x())).stream()
                  .map(vertex -> new Curve.Vertex(vertex.x(), vertex.y()))
                  .toList(),
              Curve.Style.DOTS,
              facet.curve(),
              curves.size()));
    }
    for (Threshold each : text.thresholds()) {
      panels.add(
          each.panel(),
          new Curve(
              curves.size() == 1 ? "Fit" : "",
              trace(each.fit()),
              Curve.Style.BOLD,
              each.curve(),
              curves.size()));
      each.crossings().forEach(crossing -> panels.bracket(each.panel(), crossing, text.level()));
    }
    panels.setHitTesters(panel -> LineChart.hitTester(List.of(points), panel));
    return panels.figure(
        title(points, text),
        points
            .caption()
            .text(
                String.join(" ", text.sentences())
                    + " "
                    + points.lead()
                    + " at each point, with a smooth fit",
                points.notes()),
        () -> x.axis(chart.text(X_LABEL, x.setting().label()), wide, wide, false),
        () -> panels.measureAxis(panels.ys()),
        table(points, text));
  }

  private static List<Curve.Vertex> trace(FittedCurve fit) {
    List<Curve.Vertex> vertices =
        new ArrayList<>(List.of(new Curve.Vertex(fit.data().get(0).x(), fit.valueAt(0))));
    int pieces = Math.max(1, PIECES / fit.data().size());
    for (int next = 1; next < fit.data().size(); next++) {
      for (int piece = 1; piece <= pieces; piece++) {
        double part = (double) piece / pieces;
        vertices.add(new Curve.Vertex(fit.placeBefore(next, part), fit.valueBefore(next, part)));
      }
    }
    return vertices;
  }

  /** The critical value of the first setting, up, against the second, across. */
  private static Figure boundary(ChartPoints points, ThresholdText text) {
    ResolvedChart chart = points.chart();
    SettingAxis critical = points.x();
    SettingAxis against = points.y();
    CurvePanels panels = new CurvePanels(chart);
    for (Facets.Facet<List<ChartPoint>> facet : points.facets().all()) {
      List<Threshold> own =
          text.thresholds().stream()
              .filter(each -> each.panel() == facet.panel() && each.curve() == facet.curve())
              .toList();
      for (List<Curve.Vertex> branch : branches(own, against)) {
        panels.add(
            facet.panel(),
            new Curve(
                points.facets().curves.label(facet.curve()),
                branch,
                against.numeric() ? Curve.Style.MARKED : Curve.Style.DOTS,
                facet.curve(),
                points.facets().curves.size()));
      }
    }

    Interval wide = against.extent().padded(0.04);
    Interval tall = critical.extent().padded(0.04);
    return panels.figure(
        title(points, text),
        points
            .caption()
            .text(
                "Each point is where a smooth fit crosses "
                    + Axes.number(text.level(), 6)
                    + ", with its 95% interval, from "
                    + ResolvedChart.runs(
                        points.defined().mapToLong(point -> point.estimate().count()))
                    + " of each combination",
                Stream.concat(text.direction().stream(), text.exceptions().stream()).toList()),
        () -> against.axis(chart.text(X_LABEL, against.setting().label()), wide, wide, false),
        () ->
            critical.axis(
                chart.text(Y_LABEL, "Critical " + Names.inSentence(critical.setting().label())),
                tall,
                tall,
                false),
        table(points, text));
  }

  /**
   * Joins the crossings of neighbouring values that go the same way, and breaks where one is
   * missing.
   */
  private static Collection<List<Curve.Vertex>> branches(
      List<Threshold> thresholds, SettingAxis against) {
    List<List<Curve.Vertex>> branches = new ArrayList<>();
    Map<List<Object>, List<Curve.Vertex>> open = Map.of();
    for (Threshold each : thresholds) {
      Map<List<Object>, List<Curve.Vertex>> continued = new HashMap<>();
      for (int index = 0; index < each.crossings().size(); index++) {
        Crossing crossing = each.crossings().get(index);
        List<Object> key = List.of(crossing.rising(), index / 2);
        List<Curve.Vertex> branch = open.getOrDefault(key, new ArrayList<>());
        if (branch.isEmpty()) {
          branches.add(branch);
        }
        branch.add(
            new Curve.Vertex(
                against.place(each.at().orElseThrow()),
                crossing.at(),
                crossing.low(),
                crossing.high()));
        continued.put(key, branch);
      }
      open = continued;
    }
    return branches;
  }

  private static String title(ChartPoints points, ThresholdText text) {
    return "Where "
        + Names.inSentence(points.quantity().label())
        + " crosses "
        + Axes.number(text.level(), 6);
  }

  /** A row for each curve and value; any further crossings have numbered columns. */
  private static Table table(ChartPoints points, ThresholdText text) {
    List<Table.Column<Threshold>> columns = new ArrayList<>();
    points.facets().panels.addColumn(columns, Threshold::panel);
    points.facets().curves.addColumn(columns, Threshold::curve);
    if (!points.x().equals(points.y())) {
      columns.add(Table.Column.of(points.y().setting(), each -> each.at().orElseThrow()));
    }
    columns.add(new Table.Column<>("level", Threshold::level));
    columns.add(new Table.Column<>("crossings", each -> each.crossings().size()));
    int most = text.thresholds().stream().mapToInt(each -> each.crossings().size()).max().orElse(1);
    IntStream.range(0, Math.max(1, most))
        .forEach(
            index -> {
              String suffix = index == 0 ? "" : "_" + (index + 1);
              columns.add(
                  new Table.Column<>(
                      "threshold" + suffix, each -> each.value(index, Crossing::at)));
              columns.add(
                  new Table.Column<>(
                      "threshold" + suffix + "_low", each -> each.value(index, Crossing::low)));
              columns.add(
                  new Table.Column<>(
                      "threshold" + suffix + "_high", each -> each.value(index, Crossing::high)));
              columns.add(
                  new Table.Column<>(
                      "direction" + suffix,
                      each ->
                          index < each.crossings().size()
                              ? (each.crossings().get(index).rising() ? "rises" : "falls")
                              : index == 0 ? Names.of(each.side()) : null));
            });
    return Table.of(columns, text.thresholds()::forEach);
  }
}
