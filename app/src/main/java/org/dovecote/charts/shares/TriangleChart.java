package org.dovecote.charts.shares;

import static java.util.Objects.requireNonNull;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.charts.figure.StrategyLook;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.model.games.Game;
import org.dovecote.model.games.GameMistake;
import org.dovecote.model.games.GamesModel;
import org.dovecote.model.games.ReplicatorFlow;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.results.RunDetail;
import org.dovecote.results.Shares;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.TimeSeries;
import org.dovecote.table.Table;
import org.jfree.chart.LegendItem;
import org.jspecify.annotations.Nullable;

/**
 * Three strategies' shares as places in a triangle: the runs' paths, over what theory expects
 * without a network.
 */
public final class TriangleChart implements ChartType {
  private static final int DEFAULT_RUNS = 5;
  private static final int MAX_PLACES = 2000;

  /** The flow of larger groups takes too long to work out. */
  private static final int MAX_GROUP = 50;

  private record Place(
      long run, @Nullable Double step, double first, double second, double third) {}

  private static final class Paths {
    final List<List<Place>> runs = new ArrayList<>();
    @Nullable StoredCombination combination;
    boolean hasGaps;

    void add(List<Place> places) {
      List<Place> whole =
          places.stream().filter(at -> Shares.areWhole(at.first, at.second, at.third)).toList();
      hasGaps |= whole.size() < places.size();
      if (!whole.isEmpty()) {
        runs.add(whole);
      }
    }
  }

  @Override
  public List<ChartOption<?>> options() {
    return List.of(ChartOption.PANELS, ChartOption.RUNS, ChartOption.TITLE);
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    return !results.info().method().scattered() && Shares.of(results).measures().size() == 3
        ? Optional.empty()
        : Optional.of(
            "A triangle needs the shares of three strategies, and no sample; use the line chart.");
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    StudyInfo info = chart.results().info();
    Shares whole = Shares.of(chart.results());
    List<Measure> shares = whole.measures();
    int wanted = Math.max(1, chart.spec().get(ChartOption.RUNS).orElse(DEFAULT_RUNS));
    // Only a model that names its shares vouches that the third is the rest.
    boolean recorded =
        info.overTime().containsAll(shares.subList(0, info.shares().isEmpty() ? 3 : 2));
    Facets<Paths> paths = new Facets<>(chart, Paths::new);
    CaptionWriter caption =
        chart.forEachRun(
            Set.of(RunDetail.SERIES),
            run -> run.repetition() <= wanted,
            run ->
                paths.with(
                    run.combination(),
                    own -> {
                      own.combination = run.combination();
                      if (run.result().failure() == null) {
                        own.add(places(info, shares, run, recorded));
                      }
                    }));
    StrategyLook look = new StrategyLook(whole.strategies(), false);
    Optional<Game> game = chart.results().inputs().game();
    List<TrianglePainter> painters =
        paths
            .data()
            .map(
                own ->
                    new TrianglePainter(
                        game.flatMap(
                            typed ->
                                Optional.ofNullable(own.combination)
                                    .flatMap(at -> flow(typed, at.values()))),
                        own.runs.stream()
                            .map(
                                run ->
                                    run.stream()
                                        .<Point2D>map(
                                            place -> new Point2D.Double(place.first, place.second))
                                        .toList())
                            .toList(),
                        look))
            .toList();
    boolean flows = painters.stream().anyMatch(painter -> painter.flow().isPresent());
    List<String> notes = new ArrayList<>();
    if (flows) {
      notes.add(
          "Arrows and rest points are those of the replicator equation, in which everyone meets"
              + " everyone.");
    }
    if (paths.data().anyMatch(own -> own.hasGaps)) {
      notes.add("Shares that do not add up to 1, as when all have died out, are left out.");
    }
    return new Figure(
        chart.text(
            ChartOption.TITLE,
            "Shares of " + Names.listed(IntStream.range(0, 3).mapToObj(look::name).toList())),
        caption.text(
            (recorded ? "The course of " : "The end of ")
                + ResolvedChart.runs(paths.data().mapToLong(own -> own.runs.size())),
            notes),
        paths
            .panels
            .indices()
            .mapToObj(
                panel ->
                    new Figure.Panel(
                        paths.panels.title(panel),
                        theme ->
                            PainterAnnotation.plot(
                                Axes.hidden(new Interval(-0.06, 1.06)),
                                Axes.hidden(new Interval(-0.13, 0.99)),
                                (g, toPage, area) -> painters.get(panel).paint(g, toPage, theme)),
                        Figure.HitTester.NONE))
            .toList(),
        1,
        null,
        theme -> legend(theme, flows),
        paths.table(
            own -> own.runs.stream().flatMap(List::stream),
            List.of(
                new Table.Column<>("run", Place::run),
                new Table.Column<>("step", Place::step),
                new Table.Column<>(shares.get(0).id(), Place::first),
                new Table.Column<>(shares.get(1).id(), Place::second),
                new Table.Column<>(shares.get(2).id(), Place::third))));
  }

  private static List<Place> places(
      StudyInfo info, List<Measure> shares, Run run, boolean recorded) {
    TimeSeries series = run.result().series();
    if (!recorded) {
      return List.of(
          new Place(
              run.number(),
              null,
              run.result().measure(info.measures().indexOf(shares.get(0))),
              run.result().measure(info.measures().indexOf(shares.get(1))),
              run.result().measure(info.measures().indexOf(shares.get(2)))));
    }
    int[] columns =
        shares.stream().filter(info.overTime()::contains).mapToInt(info::seriesColumn).toArray();
    int stride = series.size() / MAX_PLACES + 1;
    return IntStream.range(0, series.size())
        .filter(row -> row % stride == 0 || row == series.size() - 1)
        .mapToObj(
            row -> {
              double first = series.value(row, columns[0]);
              double second = series.value(row, columns[1]);
              double third =
                  columns.length == 3
                      ? series.value(row, columns[2])
                      : Math.max(0, Math.round(1e12 * (1 - first - second)) / 1e12);
              return new Place(run.number(), series.step(row), first, second, third);
            })
        .toList();
  }

  private static Optional<ReplicatorFlow> flow(Game game, Map<String, Value> values) {
    int size = GamesModel.usualGroupSize(values);
    try {
      return game.inGroups() && (size < 2 || size > MAX_GROUP)
          ? Optional.empty()
          : Optional.of(
              new ReplicatorFlow(game, name -> requireNonNull(values.get(name)).asDouble(), size));
    } catch (GameMistake atThatSize) {
      return Optional.empty();
    }
  }

  private static List<LegendItem> legend(FigureTheme theme, boolean flows) {
    Shape dot = new Ellipse2D.Double(-2.6, -2.6, 5.2, 5.2);
    return Stream.of(
            new LegendItem(
                "End of a run",
                null,
                null,
                null,
                new Rectangle2D.Double(-1.6, -1.6, 3.2, 3.2),
                theme.legible(TrianglePainter.PATH)),
            new LegendItem("Stable rest point", null, null, null, dot, theme.text()),
            new LegendItem(
                "Other rest point",
                null,
                null,
                null,
                dot,
                theme.background(),
                FigureTheme.line(0.6),
                theme.text()))
        .limit(flows ? 3 : 1)
        .toList();
  }
}
