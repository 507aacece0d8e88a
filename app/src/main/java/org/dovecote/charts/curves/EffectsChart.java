package org.dovecote.charts.curves;

import static java.util.stream.Collectors.joining;
import static org.dovecote.chartspec.ChartOption.MARKS;
import static org.dovecote.chartspec.ChartOption.MAX;
import static org.dovecote.chartspec.ChartOption.MEASURE;
import static org.dovecote.chartspec.ChartOption.MIN;
import static org.dovecote.chartspec.ChartOption.PALETTE;
import static org.dovecote.chartspec.ChartOption.TITLE;
import static org.dovecote.chartspec.ChartOption.Y_LABEL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.DesignShape;
import org.dovecote.charts.resolve.PointFlag;
import org.dovecote.charts.resolve.Quantity;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.charts.resolve.SettingAxis;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.results.KnownOutcomes;
import org.dovecote.results.Results;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.table.EstimateColumns;
import org.dovecote.table.Table;
import org.jfree.chart.axis.ValueAxis;

/**
 * A measure against each varied setting, in a panel of its own. Where settings were varied one at a
 * time, a panel is the curve with the others at their base; otherwise it has a dot for every
 * combination, whatever the others are.
 */
public final class EffectsChart implements ChartType {
  private static final int MAX_SETTINGS = 16;
  private static final int MAX_COMBINATIONS = 50_000;

  private record Row(StoredCombination combination, ChartPoint point) {}

  private record Dot(Row row, double place) {
    ChartPoint point() {
      return row.point();
    }
  }

  @Override
  public List<ChartOption<?>> options() {
    return List.of(MEASURE, PALETTE, MARKS, TITLE, Y_LABEL, MIN, MAX);
  }

  @Override
  public boolean showsEverySetting() {
    return true;
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    StudyInfo info = results.info();
    if (info.varied().size() < 2) {
      return Optional.of("A panel for each setting needs two varied settings; use the line chart.");
    }
    return info.varied().size() > MAX_SETTINGS || info.combinations() > MAX_COMBINATIONS
        ? Optional.of(
            "A panel for each setting has room for "
                + MAX_SETTINGS
                + " settings and "
                + Numbers.count(MAX_COMBINATIONS, "combination")
                + "; use the scatter chart.")
        : Optional.empty();
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    StudyInfo info = chart.results().info();
    Quantity quantity = Quantity.of(chart);
    KnownOutcomes outcomes = chart.results().outcomes();
    Value nowhere = Value.word("");
    List<Row> rows = new ArrayList<>();
    CaptionWriter caption =
        chart.forEachCombination(
            runs ->
                rows.add(
                    new Row(
                        runs.combination(),
                        ChartPoint.of(runs, nowhere, nowhere, quantity, outcomes))));
    Optional<Map<String, Value>> base =
        DesignShape.base(info, rows.stream().map(Row::combination).toList());
    List<SettingAxis> axes = info.varied().stream().map(SettingAxis::suiting).toList();
    List<List<Dot>> shown = axes.stream().map(axis -> dotsAlong(axis, rows, base)).toList();
    List<PointFlag> flags = PointFlag.drawn(chart, () -> rows.stream().map(Row::point));
    CurvePanels panels = new CurvePanels(chart, Collections.nCopies(axes.size(), ""));
    for (int panel = 0; panel < axes.size(); panel++) {
      SettingAxis axis = axes.get(panel);
      List<Curve.Vertex> vertices = new ArrayList<>();
      for (Dot dot : shown.get(panel)) {
        ChartPoint point = dot.point();
        panels.flag(panel, flags, point, dot.place());
        if (point.isDefined()) {
          vertices.add(
              base.isPresent()
                  ? new Curve.Vertex(
                      dot.place(), point.value(), point.shown().low(), point.shown().high())
                  : new Curve.Vertex(dot.place(), point.value()));
        }
      }
      panels.add(
          panel,
          new Curve(
              "",
              vertices,
              base.isPresent() && axis.numeric() ? Curve.Style.MARKED : Curve.Style.DOTS,
              0,
              1));
    }
    Interval tall = Interval.of(panels.ys());
    panels.setHitTesters(
        panel ->
            (across, up) ->
                shown.get(panel).stream()
                    .filter(dot -> dot.point().isDefined())
                    .min(
                        Comparator.comparingDouble(
                            dot ->
                                Math.hypot(
                                    (dot.place() - across) / axes.get(panel).extent().length(),
                                    (dot.point().value() - up) / tall.length())))
                    .map(
                        dot ->
                            dot.point()
                                .hit(
                                    describe(info, dot.row().combination().values()),
                                    quantity.label(),
                                    dot.place(),
                                    dot.point().value())));
    String runs =
        ResolvedChart.runs(rows.stream().mapToLong(row -> row.point().estimate().count()));
    boolean intervals =
        base.isPresent()
            && rows.stream().anyMatch(row -> row.point().estimate().technique().isPresent());
    return panels
        .figure(
            quantity.label() + " against each setting",
            caption.text(
                base.map(
                        values ->
                            "Mean of "
                                + runs
                                + " at each point"
                                + (intervals ? ", with its 95% interval" : "")
                                + "; in each panel the other settings are at their base, "
                                + describe(info, values))
                    .orElse(
                        "Each dot is the mean of "
                            + runs
                            + ", and every panel shows all "
                            + Numbers.count(rows.size(), "combination")
                            + ", whatever the other settings are"),
                axes.stream().flatMap(axis -> axis.note().stream()).toList()),
            panel -> axis(axes.get(panel)),
            panel -> panels.measureAxis(panels.ys()),
            table(info, rows, quantity.measure()))
        .using(rows.stream().flatMap(row -> quantity.techniques(row.point(), intervals)));
  }

  private static List<Dot> dotsAlong(
      SettingAxis axis, List<Row> rows, Optional<Map<String, Value>> base) {
    return rows.stream()
        .filter(
            row ->
                base.stream()
                    .flatMap(values -> DesignShape.departures(row.combination(), values).stream())
                    .allMatch(axis.setting().id()::equals))
        .flatMap(
            row ->
                axis.values(row.combination()).stream()
                    .map(value -> new Dot(row, axis.place(value))))
        .sorted(Comparator.comparingDouble(Dot::place))
        .toList();
  }

  private static ValueAxis axis(SettingAxis axis) {
    Interval wide = axis.extent().padded(0.07);
    return axis.axis(axis.setting().label(), wide, wide, false);
  }

  private static String describe(StudyInfo info, Map<String, Value> values) {
    return info.varied().stream()
        .flatMap(setting -> Stream.ofNullable(values.get(setting.id())).map(setting::describe))
        .collect(joining(", "));
  }

  private static Table table(StudyInfo info, List<Row> rows, Measure measure) {
    List<Table.Column<Row>> columns = new ArrayList<>();
    info.varied()
        .forEach(
            setting ->
                columns.add(Table.Column.of(setting, row -> row.combination().get(setting))));
    columns.add(new Table.Column<>("runs", row -> row.point().estimate().count()));
    columns.addAll(EstimateColumns.spread(measure, row -> row.point().estimate()));
    columns.addAll(EstimateColumns.interval(measure, row -> row.point().estimate()));
    return Table.of(
        columns, rows.stream().filter(row -> row.point().isDefined()).toList()::forEach);
  }
}
