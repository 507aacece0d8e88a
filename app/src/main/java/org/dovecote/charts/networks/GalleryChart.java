package org.dovecote.charts.networks;

import java.awt.Point;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.charts.figure.Pictures;
import org.dovecote.charts.figure.StrategyLook;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.results.StudyInfo;
import org.dovecote.table.Table;
import org.jfree.chart.axis.ValueAxis;

/** The end of one run at each point of a coarse grid. It shows kept pictures, and runs nothing. */
public final class GalleryChart implements ChartType {
  private static final int MAX_SIDE = 5;
  private static final double HALF_CELL = 0.47;

  @Override
  public List<ChartOption<?>> options() {
    return List.of(
        ChartOption.X,
        ChartOption.Y,
        ChartOption.REPETITION,
        ChartOption.TITLE,
        ChartOption.X_LABEL,
        ChartOption.Y_LABEL);
  }

  @Override
  public List<ChartOption<String>> axes() {
    return List.of(ChartOption.X);
  }

  @Override
  public boolean prefersTwoAxes() {
    return true;
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    StudyInfo info = results.info();
    if (info.model()
        .filter(model -> !model.program().isEmpty() || results.hasDegrees())
        .isEmpty()) {
      return Optional.of(
          "A gallery needs runs that Dovecote can play again, of a model with a world or a network;"
              + " choose another kind of chart.");
    }
    return info.varied().isEmpty() || info.method().scattered()
        ? Optional.of(
            "A gallery needs a grid of one or two settings; give a setting a list or a range of"
                + " values.")
        : Optional.empty();
  }

  /** The values shown along an axis, evenly spread; none if it has no setting. */
  private static List<Value> shown(ResolvedChart chart, ChartOption<String> axis) {
    List<Value> all = chart.role(axis).map(setting -> setting.onGrid().values()).orElse(List.of());
    if (all.size() <= MAX_SIDE + 1) {
      return all;
    }
    // Equal strides where some number of them reaches the last value.
    int gaps =
        IntStream.of(MAX_SIDE - 1, MAX_SIDE, MAX_SIDE - 2)
            .filter(count -> (all.size() - 1) % count == 0)
            .findFirst()
            .orElse(MAX_SIDE - 1);
    return IntStream.rangeClosed(0, gaps)
        .mapToObj(index -> all.get(Math.round((float) index * (all.size() - 1) / gaps)))
        .toList();
  }

  private record Grid(ResolvedChart chart, List<Value> columns, List<Value> rows, int repetition) {
    static Grid of(ResolvedChart chart) {
      return new Grid(
          chart,
          shown(chart, ChartOption.X),
          shown(chart, ChartOption.Y),
          chart.spec().get(ChartOption.REPETITION).orElse(1));
    }

    /** With a coordinate below 0 if the run is not on it. */
    Point cell(Run run) {
      return new Point(place(run, ChartOption.X, columns), place(run, ChartOption.Y, rows));
    }

    private int place(Run run, ChartOption<String> axis, List<Value> values) {
      return chart
          .role(axis)
          .map(
              setting ->
                  Optional.ofNullable(run.combination().get(setting))
                      .map(values::indexOf)
                      .orElse(0))
          .orElse(0);
    }

    CaptionWriter gather(Map<Point, Run> found) {
      return chart.forEachRun(
          Set.of(),
          run ->
              run.repetition() == repetition
                  && Math.min(cell(run).x, cell(run).y) >= 0
                  && !found.containsKey(cell(run)),
          run -> {
            if (run.result().failure() == null) {
              found.put(cell(run), run);
            }
          });
    }

    ValueAxis axis(ChartOption<String> role, ChartOption<String> label, List<Value> values) {
      return chart
          .role(role)
          .map(
              setting ->
                  Axes.named(
                      chart.text(label, setting.label()),
                      values.stream()
                          .map(value -> setting.parameter().display(value).replaceFirst("^-", "−"))
                          .toList()))
          .orElseGet(() -> Axes.hidden(new Interval(-0.5, 0.5)));
    }
  }

  /** The runs whose pictures it shows. */
  public static List<Run> runs(ResolvedChart chart) {
    Map<Point, Run> found = new LinkedHashMap<>();
    Grid.of(chart).gather(found);
    return List.copyOf(found.values());
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    Grid grid = Grid.of(chart);
    Map<Point, Run> runs = new LinkedHashMap<>();
    CaptionWriter caption = grid.gather(runs);
    Map<Point, BufferedImage> pictures = new HashMap<>();
    runs.forEach(
        (cell, run) ->
            chart
                .results()
                .picture(run.combination(), run.repetition())
                .flatMap(Pictures::read)
                .ifPresent(picture -> pictures.put(cell, picture)));
    if (pictures.size() < runs.size()) {
      throw new InputException(
          "The gallery lacks "
              + Numbers.count(runs.size() - pictures.size(), "picture")
              + ", which means playing those runs again; press Make the pictures, or use chart"
              + " --kind gallery.");
    }
    double shape =
        pictures.values().stream()
            .mapToDouble(picture -> (double) picture.getHeight() / picture.getWidth())
            .max()
            .orElse(1);
    boolean drawnHere = chart.results().hasDegrees();
    List<Table.Column<Run>> columns = new ArrayList<>();
    Stream.of(ChartOption.X, ChartOption.Y)
        .flatMap(role -> chart.role(role).stream())
        .forEach(
            setting ->
                columns.add(Table.Column.of(setting, run -> run.combination().get(setting))));
    columns.add(new Table.Column<>("run", Run::number));
    Figure.Panel panel =
        new Figure.Panel(
            "",
            theme ->
                PainterAnnotation.plot(
                    grid.axis(ChartOption.X, ChartOption.X_LABEL, grid.columns()),
                    grid.axis(ChartOption.Y, ChartOption.Y_LABEL, grid.rows()),
                    (g, toPage, area) ->
                        pictures.forEach(
                            (cell, picture) ->
                                Pictures.draw(
                                    g,
                                    picture,
                                    toPage
                                        .createTransformedShape(
                                            new Rectangle2D.Double(
                                                cell.x - HALF_CELL,
                                                cell.y - HALF_CELL,
                                                2 * HALF_CELL,
                                                2 * HALF_CELL))
                                        .getBounds2D()))),
            (x, y) ->
                Optional.ofNullable(runs.get(new Point((int) Math.round(x), (int) Math.round(y))))
                    .map(
                        run ->
                            new Figure.Hit(
                                run.combination().position(),
                                "Run " + run.number(),
                                (double) Math.round(x),
                                (double) Math.round(y))));
    return new Figure(
            chart.text(ChartOption.TITLE, "The end of a run at each point"),
            caption.text("Each picture is of repetition " + grid.repetition()),
            List.of(panel),
            shape * Math.max(1, grid.rows().size()) / grid.columns().size(),
            null,
            theme ->
                drawnHere
                    ? new StrategyLook(chart.results().info().source().strategies(), false).keys()
                    : List.of(),
            Table.of(columns, runs.values()::forEach))
        .keepingAspect();
  }
}
