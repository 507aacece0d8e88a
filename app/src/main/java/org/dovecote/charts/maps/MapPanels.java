package org.dovecote.charts.maps;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.contour.CellPainter;
import org.dovecote.charts.contour.ContourPainter;
import org.dovecote.charts.contour.LinePainter;
import org.dovecote.charts.contour.Refinement;
import org.dovecote.charts.contour.Surface;
import org.dovecote.charts.contour.ValueGrid;
import org.dovecote.charts.figure.ColourScale;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.ChartPoints;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.charts.resolve.SettingAxis;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.MapStyle;
import org.dovecote.chartspec.Region;
import org.dovecote.input.InputException;
import org.dovecote.model.Value;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.Technique;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/** The panels of a map over two settings, drawn as smooth bands or as cells. */
final class MapPanels {
  private static final long MAX_CELLS = 10_000_000;

  /** A sharpened grid is mostly flat, so it can be smooth at a size where a full one could not. */
  private static final long MAX_SHARPENED_CELLS = 450_000;

  /** A grid with no more values than this on one axis shows where they are, by default. */
  private static final int COARSE_VALUES = 9;

  private static final int COARSE_SAMPLE = 300;

  private static final int MAX_DOTS = 2500;

  /** In lines of the grid. */
  private static final int RIM = 2;

  final SettingAxis x;
  final SettingAxis y;
  final ResolvedChart chart;
  private final boolean sampled;
  private final boolean tiled;

  MapPanels(ResolvedChart chart) {
    if (!chart.pooledSettings().isEmpty()) {
      throw new InputException(
          chart.pooledSettings().get(0).shortName()
              + " is sampled, so it cannot be held at one value; put it on an axis, or use the"
              + " scatter chart.");
    }
    this.chart = chart;
    x = SettingAxis.of(chart, ChartOption.X);
    y = SettingAxis.of(chart, ChartOption.Y);
    sampled = chart.results().info().method().scattered();
    long cells = (long) x.setting().values().size() * y.setting().values().size();
    if (cells > MAX_CELLS) {
      throw new InputException(
          x.setting().shortName()
              + " and "
              + y.setting().shortName()
              + " have too many different values to form a grid; use the scatter chart.");
    }
    boolean sharpened = !x.setting().added().isEmpty() || !y.setting().added().isEmpty();
    tiled =
        !sampled
            && (chart.choice(ChartOption.STYLE) == MapStyle.CELLS
                || !x.numeric()
                || !y.numeric()
                || cells > (sharpened ? MAX_SHARPENED_CELLS : CellPainter.MAX_SHAPES));
  }

  /**
   * Logarithmic axes where the values call for them, and dots where bands would hide how few they
   * are.
   */
  static ChartSpec defaults(ResolvedChart chart, ChartSpec others) {
    StudyInfo info = chart.results().info();
    List<StudySetting> axes =
        Stream.of(ChartOption.X, ChartOption.Y).flatMap(role -> chart.role(role).stream()).toList();
    boolean coarse =
        info.method().scattered()
            ? info.combinations() <= COARSE_SAMPLE
            : axes.stream().allMatch(axis -> axis.parameter().numeric())
                && axes.stream().mapToLong(axis -> axis.values().size()).reduce(1, (a, b) -> a * b)
                    <= MAX_DOTS
                && axes.stream()
                    // One of two compared studies may lack what sharpening added to the other.
                    .map(axis -> chart.results().sharesOneGrid() ? axis : axis.onGrid())
                    .anyMatch(axis -> axis.values().size() <= COARSE_VALUES);
    return others
        .with(ChartOption.AXES, SettingAxis.defaultScales(chart))
        .with(
            ChartOption.POINTS,
            coarse && chart.spec().get(ChartOption.STYLE).orElse(MapStyle.BANDS) != MapStyle.CELLS);
  }

  /**
   * The map with a rim around an enlarged region. A band's slope follows the points on both sides,
   * so without the rim, enlarging would move the contours.
   */
  MapPanels surroundings() {
    return sampled || tiled || chart.spec().get(ChartOption.REGION).isEmpty()
        ? this
        : new MapPanels(chart.over(new Region(withRim(x), withRim(y))));
  }

  private Region.Span withRim(SettingAxis axis) {
    List<Value> shown = axis.setting().values();
    List<Value> grid =
        chart.results().info().setting(axis.setting().id()).orElseThrow().onGrid().values();
    int below = (int) grid.stream().filter(value -> value.compareTo(shown.get(0)) < 0).count();
    int within =
        (int)
            grid.stream()
                .filter(value -> value.compareTo(shown.get(shown.size() - 1)) <= 0)
                .count();
    return new Region.Span(
        grid.get(Math.max(0, below - RIM)), grid.get(Math.min(grid.size(), within + RIM) - 1));
  }

  ChartPoints points() {
    return ChartPoints.collect(chart, x, y);
  }

  /** How it fills in between its points, if it does. */
  Optional<Technique> interpolation() {
    return tiled
        ? Optional.empty()
        : Optional.of(sampled ? Technique.TRIANGLES : Technique.CUBIC_PATCHES);
  }

  /** What a caption must say of the marks and of sharpening. */
  List<String> notes(Stream<ChartPoint> drawn, boolean fitted) {
    List<String> notes = new ArrayList<>();
    if (chart.choice(ChartOption.POINTS)) {
      notes.add(
          tiled || fitted
              ? "Dots mark the combinations that were run."
              : "Dots mark the combinations that were run; the rest is interpolated.");
    }
    if (drawn.anyMatch(
        point ->
            x.setting().added().contains(point.x()) || y.setting().added().contains(point.y()))) {
      notes.add("The grid is finer where the map was sharpened.");
    }
    return notes;
  }

  /**
   * What a panel shows.
   *
   * @param around the same panel's points in the {@code surroundings}
   * @param filling what lies between them
   */
  record Content(
      String title,
      List<ChartPoint> points,
      MapPanels surroundings,
      List<ChartPoint> around,
      MapSurface filling) {}

  /**
   * The panels, which share their axes.
   *
   * @param what the name of the value, for the pointer's readout
   */
  List<Figure.Panel> panels(
      List<Content> contents,
      ColourScale scale,
      Function<Content, MapMarks.Wanted> marks,
      String what) {
    List<Optional<Surface>> surfaces =
        contents.stream()
            .map(
                content ->
                    tiled ? Optional.<Surface>empty() : Optional.of(content.filling().surface(0)))
            .toList();
    List<MapMarks.Wanted> wanted = contents.stream().map(marks).toList();
    // Room at the edges, or the frame would cut through the dots that stand there.
    boolean margin =
        chart.choice(ChartOption.POINTS)
            || chart.spec().kind() == ChartKind.DIFFERENCE
            || wanted.stream().anyMatch(own -> !own.flags().isEmpty())
            || surfaces.stream()
                .flatMap(Optional::stream)
                .anyMatch(own -> !own.isolatedPoints().isEmpty());
    return IntStream.range(0, contents.size())
        .mapToObj(
            index ->
                panel(
                    contents.get(index),
                    surfaces.get(index).orElse(null),
                    scale,
                    wanted.get(index),
                    margin,
                    what))
        .toList();
  }

  private Figure.Panel panel(
      Content content,
      @Nullable Surface surface,
      ColourScale scale,
      MapMarks.Wanted wanted,
      boolean margin,
      String what) {
    MapMarks marks =
        new MapMarks(x, y, content.points(), scale, chart.choice(ChartOption.POINTS), wanted);

    List<ValueGrid> cells =
        tiled
            ? content.surroundings().grid(content.around(), ChartPoint::value).grids()
            : List.of();
    ContourPainter bands = surface == null ? null : new ContourPainter(surface, scale);
    Optional<LinePainter> lines =
        lines().isEmpty()
            ? Optional.empty()
            : Optional.of(
                new LinePainter(
                    lines(),
                    surface == null ? content.filling().surface(0) : surface,
                    isBanded(content)
                        ? List.of(content.filling().surface(-1), content.filling().surface(1))
                        : List.of()));
    Interval wide = shown(x, Region::x, margin);
    Interval tall = shown(y, Region::y, margin);
    Optional<GameQuadrants> games = GameQuadrants.of(chart.results().info(), x, y, wide, tall);
    Interval framed =
        games.isEmpty()
            ? tall
            : tall.padded(chart.groups(ChartOption.PANELS).size() > 1 ? 0.075 : 0.05);
    List<Line2D> obstacles =
        Stream.of(
                games.stream().flatMap(four -> four.borders().stream()),
                marks.obstacles(),
                lines.stream().flatMap(LinePainter::pieces))
            .flatMap(some -> some)
            .toList();
    return new Figure.Panel(
        content.title(),
        theme -> {
          XYPlot plot =
              PainterAnnotation.plot(
                  x.axis(chart.text(ChartOption.X_LABEL, x.setting().label()), wide, wide, tiled),
                  y.axis(chart.text(ChartOption.Y_LABEL, y.setting().label()), framed, tall, tiled),
                  bands != null
                      ? bands.painter(theme, obstacles)
                      : (g, toPage, area) ->
                          cells.forEach(
                              round -> new CellPainter(round, scale).paint(g, toPage, area)));
          lines.ifPresent(painter -> plot.addAnnotation(new PainterAnnotation(painter)));
          games.ifPresent(four -> plot.addAnnotation(new PainterAnnotation(four.painter(theme))));
          plot.addAnnotation(new PainterAnnotation(marks.within(wide, tall, theme)));
          return plot;
        },
        new MapReader(x, y, content.points(), content.title(), what));
  }

  /** The bands of several lines would run into each other. */
  boolean isBanded(Content content) {
    return lines().size() == 1 && content.filling().hasIntervals();
  }

  /** The values at which the user wants a line over the shading. */
  List<Double> lines() {
    return chart
        .spec()
        .get(ChartOption.LINES)
        .filter(wanted -> chart.options().contains(ChartOption.LINES) && x.numeric() && y.numeric())
        .stream()
        .flatMap(wanted -> wanted.values().stream())
        .map(Value::asDouble)
        .toList();
  }

  boolean isScattered() {
    return sampled;
  }

  boolean isTiled() {
    return tiled;
  }

  /**
   * The map as it is when no region is enlarged. A fit is of that, so enlarging does not change it.
   */
  MapPanels whole() {
    return chart.spec().get(ChartOption.REGION).isEmpty()
        ? this
        : new MapPanels(chart.over(new Region(ends(x), ends(y))));
  }

  private Region.Span ends(SettingAxis axis) {
    List<Value> all = chart.results().info().setting(axis.setting().id()).orElseThrow().values();
    return new Region.Span(all.get(0), all.get(all.size() - 1));
  }

  /** A surface through some value of each defined point. */
  Surface through(List<ChartPoint> points, ToDoubleFunction<ChartPoint> value) {
    return sampled ? scattered(defined(points), value) : grid(points, value).surface();
  }

  private static List<ChartPoint> defined(List<ChartPoint> points) {
    return points.stream().filter(ChartPoint::isDefined).toList();
  }

  private Interval shown(SettingAxis axis, Function<Region, Region.Span> side, boolean margin) {
    if (tiled) {
      return CellPainter.extent(axis.lines());
    }
    Interval whole = axis.extent();
    return chart
        .spec()
        .get(ChartOption.REGION)
        .map(side)
        .map(
            span ->
                new Interval(
                    span.low().compareTo(axis.setting().values().get(0)) > 0
                        ? axis.place(span.low())
                        : whole.low(),
                    Math.min(whole.high(), axis.place(span.high()))))
        .orElse(whole)
        .padded(margin ? 0.025 : 0);
  }

  private Surface scattered(List<ChartPoint> points, ToDoubleFunction<ChartPoint> value) {
    return Surface.scattered(
        points.stream()
            .map(
                point ->
                    new Surface.DataPoint(
                        x.place(point.x()), y.place(point.y()), value.applyAsDouble(point)))
            .toList(),
        x.extent(),
        y.extent());
  }

  private Refinement grid(List<ChartPoint> all, ToDoubleFunction<ChartPoint> value) {
    List<ChartPoint> points = defined(all);
    double[] xs = lines(x, points, ChartPoint::x);
    double[] ys = lines(y, points, ChartPoint::y);
    ValueGrid grid = new ValueGrid(xs, ys);
    points.forEach(
        point ->
            grid.set(
                ValueGrid.nearest(xs, x.place(point.x())),
                ValueGrid.nearest(ys, y.place(point.y())),
                value.applyAsDouble(point)));
    return new Refinement(grid, coarse(x), coarse(y));
  }

  /** Where the panels are of studies with grids of their own, each has only its own lines. */
  private double[] lines(
      SettingAxis axis, List<ChartPoint> points, Function<ChartPoint, Value> value) {
    if (chart.results().sharesOneGrid() || tiled) {
      return axis.lines();
    }
    double[] own =
        points.stream().map(value).distinct().mapToDouble(axis::place).sorted().toArray();
    return own.length < 2 ? axis.lines() : own;
  }

  private static DoublePredicate coarse(SettingAxis axis) {
    Set<Double> added =
        axis.setting().added().stream().map(axis::place).collect(Collectors.toSet());
    return line -> !added.contains(line);
  }
}
