package org.dovecote.charts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dovecote.charts.figure.ColourScale;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.PaletteName;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.results.Results;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.table.Table;

/** A map of one set of means less another, marked where chance could explain the difference. */
final class DifferenceChart implements ChartType {
  private record Place(Value x, Value y) {}

  @Override
  public List<ChartOption<?>> options() {
    List<ChartOption<?>> options = new ArrayList<>(new ContourChart().options());
    options.add(1, ChartOption.BETWEEN);
    return options;
  }

  @Override
  public ChartSpec defaults(ResolvedChart chart) {
    return new ContourChart().defaults(chart).with(ChartOption.PALETTE, PaletteName.DIVERGING);
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    return results.info().varied().size() < 3
        ? Optional.of(
            "A difference map needs two varied settings for its axes and a third to differ in; vary"
                + " another, or compare with another study.")
        : new ContourChart().whyUnavailable(results);
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    MapPanels map = new MapPanels(chart);
    Measure measure = chart.measure();
    Facets<List<ChartPoint>> sides = new Facets<>(chart, ArrayList::new);
    CaptionWriter caption = ChartPoint.collect(chart, map.x, map.y, sides);
    StudySetting setting = chart.role(ChartOption.CURVES).orElseThrow();
    int first = setting.values().get(0).toString().equals(chart.contrast().first()) ? 0 : 1;
    List<List<ChartPoint>> panels =
        sides
            .panels
            .indices()
            .mapToObj(panel -> differences(sides.get(panel, first), sides.get(panel, 1 - first)))
            .toList();
    Supplier<Stream<MeanEstimate>> all =
        () -> panels.stream().flatMap(List::stream).map(ChartPoint::estimate);
    String what = "Difference in " + Names.inSentence(measure.label());
    ColourScale scale =
        ColourScale.aboutZero(
            what, Interval.of(all.get().mapToDouble(MeanEstimate::mean)), chart.spec());
    List<String> notes =
        new ArrayList<>(
            List.of("A cross marks where the 95% interval of the difference includes 0."));
    if (all.get().anyMatch(difference -> Double.isNaN(difference.halfWidth()))) {
      notes.add("Where either side has only one run, there is no interval and so no cross.");
    }
    notes.addAll(map.notes());
    return new Figure(
        chart.text(
            ChartOption.TITLE,
            measure.label() + ": " + name(setting, 1 - first) + " minus " + name(setting, first)),
        caption.text(
            "Difference between means of " + ChartPoint.runs(sides) + " at each point", notes),
        sides
            .panels
            .indices()
            .mapToObj(
                panel ->
                    map.panel(
                        sides.panels.label(panel),
                        panels.get(panel),
                        scale,
                        point -> point.estimate().intervalIncludes(0),
                        what))
            .toList(),
        1,
        scale,
        theme -> List.of(),
        table(panels, sides.panels, map, measure));
  }

  private static String name(StudySetting setting, int side) {
    Value value = setting.values().get(side);
    return setting.parameter().numeric()
        ? setting.describe(value)
        : "“" + setting.parameter().display(value) + "”";
  }

  /** At the places that both sides have. */
  private static List<ChartPoint> differences(List<ChartPoint> first, List<ChartPoint> second) {
    Map<Place, MeanEstimate> before = new HashMap<>();
    first.forEach(point -> before.put(new Place(point.x(), point.y()), point.estimate()));
    return second.stream()
        .flatMap(
            point ->
                Stream.ofNullable(before.get(new Place(point.x(), point.y())))
                    .map(
                        other ->
                            new ChartPoint(
                                point.position(),
                                point.x(),
                                point.y(),
                                point.estimate().minus(other))))
        .toList();
  }

  private static Table table(
      List<List<ChartPoint>> panels, Grouping grouping, MapPanels map, Measure measure) {
    List<Table.Column<Map.Entry<Integer, ChartPoint>>> columns = new ArrayList<>();
    grouping.addColumn(columns, Map.Entry::getKey);
    columns.add(Table.Column.of(map.x.setting(), row -> row.getValue().x()));
    columns.add(Table.Column.of(map.y.setting(), row -> row.getValue().y()));
    columns.add(new Table.Column<>("runs", row -> row.getValue().estimate().count()));
    columns.add(new Table.Column<>(measure.id() + "_difference", row -> row.getValue().mean()));
    columns.add(
        new Table.Column<>(measure.id() + "_ci95", row -> row.getValue().estimate().halfWidth()));
    return Table.of(
        columns,
        rows ->
            grouping
                .indices()
                .forEach(
                    panel ->
                        panels.get(panel).forEach(point -> rows.accept(Map.entry(panel, point)))));
  }
}
