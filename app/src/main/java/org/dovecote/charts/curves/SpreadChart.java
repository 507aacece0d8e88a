package org.dovecote.charts.curves;

import static java.util.stream.Collectors.joining;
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

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.Grouping;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.prose.Caveats;
import org.dovecote.results.Results;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.Quartiles;
import org.dovecote.statistics.Technique;
import org.dovecote.table.Table;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.ValueAxis;

/** Every run as a dot, with each combination's median and quartiles. */
public final class SpreadChart implements ChartType {
  /** Of a combination; more would be a solid block. The box still rests on all. */
  private static final int MAX_DOTS = 200;

  private static final int MAX_BOXES = 100;

  /** The runs of one combination, at one of the values along the axis. */
  private record Box(int position, int column, List<Double> dots, long runs, Quartiles quartiles) {}

  private record Dot(Box box, double value) {}

  @Override
  public List<ChartOption<?>> options() {
    return List.of(MEASURE, X, CURVES, PANELS, PALETTE, TITLE, X_LABEL, Y_LABEL, MIN, MAX);
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    if (results.info().method().scattered()) {
      return Optional.of(
          "A sample has too many different values for a box at each; use the scatter chart.");
    }
    return results.info().repetitions() > 1
        ? Optional.empty()
        : Optional.of(
            "With one run of each combination there is no spread to show; add repetitions.");
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    Grouping columns =
        new Grouping(chart.role(X).map(StudySetting::onGrid).orElse(null), List.of());
    Facets<List<Box>> boxes = new Facets<>(chart, ArrayList::new);
    if (columns.size() * boxes.curves.size() > MAX_BOXES) {
      throw new InputException(
          "A panel has room for "
              + MAX_BOXES
              + " boxes, not "
              + Numbers.count((long) columns.size() * boxes.curves.size())
              + "; put a setting with fewer values across, or use the line chart.");
    }
    Measure measure = chart.measure();
    CaptionWriter caption =
        chart.forEachCombination(
            runs -> {
              double[] values = runs.values(0);
              for (int column : values.length == 0 ? new int[0] : columns.of(runs.combination())) {
                Box box =
                    new Box(
                        runs.combination().position(),
                        column,
                        Arrays.stream(values).limit(MAX_DOTS).boxed().toList(),
                        values.length,
                        Quartiles.of(values));
                boxes.with(runs.combination(), list -> list.add(box));
              }
            });
    List<Box> all = boxes.data().flatMap(List::stream).toList();
    Interval tall =
        (measure.share()
                ? Interval.UNIT
                : Interval.of(
                    all.stream().flatMap(box -> box.dots().stream()).mapToDouble(value -> value)))
            .padded(0.04)
            .limited(chart.spec());
    return new Figure(
            chart.text(TITLE, measure.label() + " in each run"),
            caption.text(
                "Each dot is one of "
                    + ResolvedChart.runs(all.stream().mapToLong(Box::runs))
                    + "; a box spans the quartiles, and its bar is the median",
                Stream.concat(
                        Stream.of("Only the first " + MAX_DOTS + " runs are drawn as dots.")
                            .filter(note -> all.stream().anyMatch(box -> box.runs() > MAX_DOTS)),
                        new Caveats(caption.census()).gaps(List.of(measure)).stream())
                    .toList()),
            boxes
                .panels
                .indices()
                .mapToObj(
                    panel ->
                        new Figure.Panel(
                            boxes.panels.title(panel),
                            theme ->
                                PainterAnnotation.plot(
                                    across(chart),
                                    Axes.linear(chart.text(Y_LABEL, measure.label()), tall),
                                    painter(chart, boxes, panel, theme)),
                            (x, y) -> hit(boxes, panel, columns, x)))
                .toList(),
            0.7,
            null,
            theme ->
                boxes
                    .curves
                    .indices()
                    .filter(curve -> boxes.curves.size() > 1)
                    .mapToObj(
                        curve ->
                            new LegendItem(
                                boxes.curves.label(curve), colour(chart, boxes, curve, theme)))
                    .toList(),
            table(boxes, columns, measure))
        .using(Stream.of(Technique.QUARTILES));
  }

  /** The values stand side by side, however unevenly they are spaced. */
  private static ValueAxis across(ResolvedChart chart) {
    return chart
        .role(X)
        .map(StudySetting::onGrid)
        .map(
            setting -> {
              NavigableMap<Double, String> ticks = new TreeMap<>();
              setting
                  .values()
                  .forEach(
                      value -> ticks.put((double) ticks.size(), Axes.number(value.asDouble(), 6)));
              String label = chart.text(X_LABEL, setting.label());
              return setting.parameter().numeric()
                  ? Axes.at(label, new Interval(-0.5, ticks.size() - 0.5), ticks)
                  : Axes.named(
                      label, setting.values().stream().map(setting.parameter()::display).toList());
            })
        .orElseGet(() -> Axes.hidden(new Interval(-1, 1)));
  }

  private static Color colour(
      ResolvedChart chart, Facets<List<Box>> boxes, int curve, FigureTheme theme) {
    return theme.legible(chart.palette().curve(curve, boxes.curves.size()));
  }

  private static double middle(Box box, int curve, int curves) {
    return box.column() + 0.85 * (curve - (curves - 1) / 2.0) / curves;
  }

  private static PainterAnnotation.Painter painter(
      ResolvedChart chart, Facets<List<Box>> boxes, int panel, FigureTheme theme) {
    int curves = boxes.curves.size();
    return (g, toPage, area) ->
        boxes
            .curves
            .indices()
            .forEach(
                curve ->
                    boxes
                        .get(panel, curve)
                        .forEach(
                            box ->
                                new Swarm(toPage, middle(box, curve, curves), 0.72 / curves)
                                    .paint(
                                        g,
                                        box.dots(),
                                        box.quartiles(),
                                        colour(chart, boxes, curve, theme),
                                        theme)));
  }

  private static Optional<Figure.Hit> hit(
      Facets<List<Box>> boxes, int panel, Grouping columns, double x) {
    int curves = boxes.curves.size();
    return boxes
        .curves
        .indices()
        .boxed()
        .flatMap(curve -> boxes.get(panel, curve).stream().map(box -> Map.entry(curve, box)))
        .min(
            Comparator.comparingDouble(
                near -> Math.abs(middle(near.getValue(), near.getKey(), curves) - x)))
        .map(
            near -> {
              Box box = near.getValue();
              String where =
                  Stream.of(columns.label(box.column()), boxes.curves.label(near.getKey()))
                      .filter(part -> !part.isEmpty())
                      .collect(joining(", "));
              return new Figure.Hit(
                  box.position(),
                  (where.isEmpty() ? "Median " : where + ":  median ")
                      + Numbers.rounded(box.quartiles().median(), 4)
                      + ", quartiles "
                      + Numbers.rounded(box.quartiles().lower(), 4)
                      + " and "
                      + Numbers.rounded(box.quartiles().upper(), 4)
                      + ", "
                      + Numbers.count(box.runs(), "run"),
                  middle(box, near.getKey(), curves),
                  box.quartiles().median());
            });
  }

  private static Table table(Facets<List<Box>> boxes, Grouping across, Measure measure) {
    List<Table.Column<Dot>> columns = new ArrayList<>();
    across.addColumn(columns, dot -> dot.box().column());
    columns.add(new Table.Column<>(measure.id(), Dot::value));
    columns.add(new Table.Column<>("runs", dot -> dot.box().runs()));
    columns.add(new Table.Column<>(measure.id() + "_q1", dot -> dot.box().quartiles().lower()));
    columns.add(
        new Table.Column<>(measure.id() + "_median", dot -> dot.box().quartiles().median()));
    columns.add(new Table.Column<>(measure.id() + "_q3", dot -> dot.box().quartiles().upper()));
    return boxes.table(
        list -> list.stream().flatMap(box -> box.dots().stream().map(value -> new Dot(box, value))),
        columns);
  }
}
