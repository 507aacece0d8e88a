package org.dovecote.charts.maps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.ColourScale;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.Grouping;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.PaletteName;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.results.Results;
import org.dovecote.results.StudySetting;
import org.dovecote.table.Table;

/** A map of one set of means less another, marked where chance could explain the difference. */
public final class DifferenceChart implements ChartType {
  private record Place(Value x, Value y) {}

  private record Pair(ChartPoint first, ChartPoint second) {
    ChartPoint difference() {
      return new ChartPoint(
          second.position(), second.x(), second.y(), second.estimate().minus(first.estimate()));
    }
  }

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
    StudySetting setting = chart.role(ChartOption.CURVES).orElseThrow();
    int first = setting.values().get(0).toString().equals(chart.contrast().first()) ? 0 : 1;
    Grouping grouping = chart.groups(ChartOption.PANELS);
    List<List<Pair>> pairs = pairs(map.points(), first);
    List<List<ChartPoint>> panels = differences(pairs);
    MapPanels wider = map.surroundings();
    List<List<ChartPoint>> around =
        wider == map ? panels : differences(pairs(wider.points(), first));
    List<ChartPoint> all = panels.stream().flatMap(List::stream).toList();
    String what = "Difference in " + Names.inSentence(measure.label());
    ColourScale scale =
        ColourScale.aboutZero(
            what, Interval.of(all.stream().mapToDouble(ChartPoint::mean)), chart.spec());
    if (all.isEmpty() && chart.results().isFinished()) {
      throw new InputException(whyEmpty(map, setting));
    }
    return new Figure(
        chart.text(
            ChartOption.TITLE,
            measure.label() + ": " + name(setting, 1 - first) + " minus " + name(setting, first)),
        caption(map, pairs, all),
        grouping
            .indices()
            .filter(panel -> all.isEmpty() || !panels.get(panel).isEmpty())
            .mapToObj(
                panel ->
                    map.panel(
                        grouping.label(panel),
                        panels.get(panel),
                        wider,
                        around.get(panel),
                        scale,
                        point -> point.estimate().intervalIncludes(0),
                        what))
            .toList(),
        1,
        scale,
        theme -> List.of(),
        table(panels, grouping, map, measure));
  }

  private static String whyEmpty(MapPanels map, StudySetting setting) {
    Facets<List<ChartPoint>> run = new Facets<>(map.chart, ArrayList::new);
    ChartPoint.collect(map.chart, map.x, map.y, run, evenUndefined -> true);
    List<Pair> common = pairs(run, 0).stream().flatMap(List::stream).toList();
    if (common.isEmpty()) {
      return "The two sides have no combination in common here, so there is nothing to subtract;"
          + " show them side by side in a contour map.";
    }
    List<String> undefined =
        IntStream.of(0, 1)
            .filter(
                side ->
                    common.stream()
                        .allMatch(
                            pair ->
                                (side == 0 ? pair.first() : pair.second()).estimate().count() == 0))
            .mapToObj(side -> name(setting, side))
            .toList();
    return map.chart.measure().label()
        + " has no value for "
        + (undefined.isEmpty() ? "one side or the other" : String.join(" or for ", undefined))
        + " wherever both sides were run, so there is nothing to subtract; choose another measure.";
  }

  /** It counts only the runs that have a counterpart on the other side. */
  private static String caption(
      MapPanels map, List<List<Pair>> pairs, List<ChartPoint> differences) {
    List<ChartPoint> used =
        pairs.stream()
            .flatMap(List::stream)
            .flatMap(pair -> Stream.of(pair.first(), pair.second()))
            .toList();
    Set<Integer> positions = used.stream().map(ChartPoint::position).collect(Collectors.toSet());
    List<String> notes =
        new ArrayList<>(
            List.of("A cross marks where the 95% interval of the difference includes 0."));
    if (differences.stream().anyMatch(point -> Double.isNaN(point.estimate().halfWidth()))) {
      notes.add("Where either side has only one run, there is no interval and so no cross.");
    }
    notes.addAll(map.notes(differences.stream()));
    return map.chart
        .forEachRun(Set.of(), run -> positions.contains(run.combination().position()), run -> {})
        .text(
            "Difference between means of "
                + ResolvedChart.runs(used.stream().mapToLong(point -> point.estimate().count()))
                + " at each point",
            notes);
  }

  private static String name(StudySetting setting, int side) {
    Value value = setting.values().get(side);
    return setting.parameter().numeric()
        ? setting.describe(value)
        : "“" + setting.parameter().display(value) + "”";
  }

  /** For each panel, at the places that both sides have. */
  private static List<List<Pair>> pairs(Facets<List<ChartPoint>> sides, int first) {
    return sides
        .panels
        .indices()
        .mapToObj(
            panel -> {
              Map<Place, ChartPoint> before = new HashMap<>();
              sides
                  .get(panel, first)
                  .forEach(point -> before.put(new Place(point.x(), point.y()), point));
              return sides.get(panel, 1 - first).stream()
                  .flatMap(
                      point ->
                          Stream.ofNullable(before.get(new Place(point.x(), point.y())))
                              .map(other -> new Pair(other, point)))
                  .toList();
            })
        .toList();
  }

  private static List<List<ChartPoint>> differences(List<List<Pair>> panels) {
    return panels.stream().map(pairs -> pairs.stream().map(Pair::difference).toList()).toList();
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
