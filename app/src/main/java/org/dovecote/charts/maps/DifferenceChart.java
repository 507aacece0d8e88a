package org.dovecote.charts.maps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.charts.figure.ColourScale;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Grouping;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.PaletteName;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.prose.Caveats;
import org.dovecote.results.Results;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.Technique;
import org.dovecote.table.Table;

/** A map of one set of means less another, marked where chance could explain the difference. */
public final class DifferenceChart implements ChartType {

  @Override
  public List<ChartOption<?>> options() {
    List<ChartOption<?>> options = new ArrayList<>(new ContourChart().options());
    options.removeAll(
        List.of(
            ChartOption.STATISTIC,
            ChartOption.LEVEL,
            ChartOption.MARKS,
            ChartOption.AVERAGE,
            ChartOption.LINES));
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
    List<Subtraction.Pair> pairs = Subtraction.pairs(map.points().facets(), first);
    List<Subtraction> all = Subtraction.of(pairs);
    if (all.isEmpty() && chart.results().isFinished()) {
      throw new InputException(
          whyEmpty(pairs, measure, name(setting, first), name(setting, 1 - first)));
    }
    MapPanels wider = map.surroundings();
    List<Subtraction> around =
        wider == map ? all : Subtraction.of(Subtraction.pairs(wider.points().facets(), first));
    String what = "Difference in " + Names.inSentence(measure.label());
    String direction = name(setting, 1 - first) + " minus " + name(setting, first);
    ColourScale scale =
        ColourScale.aboutZero(
            what + "\n" + direction,
            Interval.of(all.stream().mapToDouble(each -> each.difference().value())),
            chart.spec());
    boolean tested = all.stream().anyMatch(Subtraction::isTested);
    Grouping grouping = chart.groups(ChartOption.PANELS);
    List<MapPanels.Content> contents = new ArrayList<>();
    for (int panel = 0; panel < grouping.size(); panel++) {
      List<ChartPoint> points = points(all, panel);
      if (all.isEmpty() || !points.isEmpty()) {
        List<ChartPoint> nearby = points(around, panel);
        contents.add(
            new MapPanels.Content(
                grouping.title(panel),
                points,
                wider,
                nearby,
                new MapSurface.Through(wider, nearby)));
      }
    }
    Set<ChartPoint> crossed =
        all.stream()
            .filter(each -> tested && !each.isSignificant())
            .map(Subtraction::point)
            .collect(Collectors.toSet());
    return new Figure(
            chart.text(ChartOption.TITLE, measure.label() + ": " + direction),
            caption(map, all),
            map.panels(
                contents,
                scale,
                content -> new MapMarks.Wanted(List.of(), crossed::contains),
                what),
            1,
            scale,
            theme -> List.of(),
            table(all, grouping, map, measure))
        .using(map.interpolation().stream())
        .using(
            all.stream()
                .filter(Subtraction::isTested)
                .flatMap(
                    each ->
                        Stream.of(
                            requireNonNull(each.difference().technique()),
                            Technique.FALSE_DISCOVERIES)));
  }

  private static List<ChartPoint> points(List<Subtraction> all, int panel) {
    return all.stream().filter(each -> each.panel() == panel).map(Subtraction::point).toList();
  }

  private static String whyEmpty(
      List<Subtraction.Pair> common, Measure measure, String first, String second) {
    if (common.isEmpty()) {
      return "The two sides have no combination in common here, so there is nothing to subtract;"
          + " show them side by side in a contour map.";
    }
    List<String> undefined = new ArrayList<>();
    if (common.stream().noneMatch(pair -> pair.first().isDefined())) {
      undefined.add(first);
    }
    if (common.stream().noneMatch(pair -> pair.second().isDefined())) {
      undefined.add(second);
    }
    return measure.label()
        + " has no value for "
        + (undefined.isEmpty() ? "one side or the other" : String.join(" or for ", undefined))
        + " wherever both sides were run, so there is nothing to subtract; choose another measure.";
  }

  /** It counts only the runs that have a counterpart on the other side. */
  private static String caption(MapPanels map, List<Subtraction> all) {
    List<ChartPoint> used =
        all.stream().flatMap(each -> Stream.of(each.first(), each.second())).toList();
    Set<Integer> positions = used.stream().map(ChartPoint::position).collect(Collectors.toSet());
    long untested = all.stream().filter(each -> !each.isTested()).count();
    List<String> notes = new ArrayList<>();
    notes.add(
        untested == all.size()
            ? "With only one run on a side, no difference can be told from chance."
            : "A cross marks where chance could explain the difference"
                + (untested == 0 ? "" : ", or where a side has only one run")
                + "; "
                + Numbers.count(all.stream().filter(Subtraction::isSignificant).count())
                + " of "
                + Numbers.count(all.size(), "point")
                + " differ at a false discovery rate of 5%.");
    notes.addAll(map.notes(used.stream(), false));
    CaptionWriter caption =
        map.chart.forEachRun(
            Set.of(), run -> positions.contains(run.combination().position()), run -> {});
    new Caveats(caption.census()).gaps(List.of(map.chart.measure())).ifPresent(notes::add);
    return caption.text(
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

  private static Table table(
      List<Subtraction> all, Grouping grouping, MapPanels map, Measure measure) {
    List<Table.Column<Subtraction>> columns = new ArrayList<>();
    grouping.addColumn(columns, Subtraction::panel);
    columns.add(Table.Column.of(map.x.setting(), row -> row.second().x()));
    columns.add(Table.Column.of(map.y.setting(), row -> row.second().y()));
    columns.add(new Table.Column<>("runs", Subtraction::runs));
    columns.add(new Table.Column<>(measure.id() + "_difference", row -> row.difference().value()));
    columns.add(
        new Table.Column<>(measure.id() + "_ci95", row -> row.difference().welchHalfWidth()));
    columns.add(new Table.Column<>(measure.id() + "_low", row -> row.difference().low()));
    columns.add(new Table.Column<>(measure.id() + "_high", row -> row.difference().high()));
    columns.add(new Table.Column<>(measure.id() + "_p", row -> row.difference().p()));
    columns.add(new Table.Column<>(measure.id() + "_p_adjusted", Subtraction::adjustedP));
    columns.add(
        new Table.Column<>(
            measure.id() + "_significant", row -> Boolean.toString(row.isSignificant())));
    return Table.of(columns, all::forEach);
  }
}
