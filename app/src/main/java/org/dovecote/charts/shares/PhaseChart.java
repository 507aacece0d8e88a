package org.dovecote.charts.shares;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.contour.CellPainter;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.charts.figure.Palette;
import org.dovecote.charts.figure.StrategyLook;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.Findings;
import org.dovecote.charts.resolve.PointFlag;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.charts.resolve.SettingAxis;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.design.Sharpening;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.results.CombinationRuns;
import org.dovecote.results.Results;
import org.dovecote.results.Shares;
import org.dovecote.table.Table;
import org.jfree.chart.LegendItem;

/** A map of which strategies survive. */
public final class PhaseChart implements ChartType {
  private static final long MAX_CELLS = 250_000;

  @Override
  public List<ChartOption<?>> options() {
    return List.of(
        ChartOption.X,
        ChartOption.Y,
        ChartOption.PANELS,
        ChartOption.LEVEL,
        ChartOption.MARKS,
        ChartOption.AXES,
        ChartOption.PALETTE,
        ChartOption.TITLE,
        ChartOption.X_LABEL,
        ChartOption.Y_LABEL);
  }

  @Override
  public ChartSpec defaults(ResolvedChart chart) {
    return ChartType.super.defaults(chart).with(ChartOption.AXES, SettingAxis.defaultScales(chart));
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    return results.info().varied().size() < 2
            || results.info().method().scattered()
            || Shares.of(results).measures().isEmpty()
        ? Optional.of(
            "A phase map needs the shares of all of a game's strategies, over a grid of two"
                + " settings; measure those, and vary two.")
        : Optional.empty();
  }

  private record Found(
      SettingAxis x,
      SettingAxis y,
      Shares shares,
      StrategyLook look,
      Facets<List<Phase>> phases,
      CaptionWriter caption) {}

  private static double least(ResolvedChart chart) {
    return chart.spec().get(ChartOption.LEVEL).map(Value::asDouble).orElse(Sharpening.SURVIVAL);
  }

  private static Found find(ResolvedChart chart) {
    SettingAxis x = SettingAxis.of(chart, ChartOption.X);
    SettingAxis y = SettingAxis.of(chart, ChartOption.Y);
    if ((long) x.setting().values().size() * y.setting().values().size() > MAX_CELLS) {
      throw new InputException("A phase map has room for 250,000 cells; use the contour map.");
    }
    Shares shares = Shares.of(chart.results());
    StrategyLook look = new StrategyLook(shares.strategies(), chart.palette() == Palette.GREYSCALE);
    double least = least(chart);
    Facets<List<Phase>> phases = new Facets<>(chart, ArrayList::new);
    CombinationRuns.Gatherer gatherer =
        new CombinationRuns.Gatherer(
            chart.results().info(),
            shares.measures(),
            runs -> {
              for (Value across : x.values(runs.combination())) {
                y.values(runs.combination())
                    .forEach(
                        up ->
                            phases.with(
                                runs.combination(),
                                list -> list.add(Phase.of(runs, across, up, look.count(), least))));
              }
            });
    int[] columns =
        shares.measures().stream().mapToInt(chart.results().info().measures()::indexOf).toArray();
    CaptionWriter caption =
        chart.forEachRun(
            Set.of(),
            run -> {
              if (IntStream.of(columns)
                  .mapToDouble(run.result()::measure)
                  .noneMatch(Double::isNaN)) {
                gatherer.add(run);
              }
            });
    gatherer.flush();
    return new Found(x, y, shares, look, phases, caption);
  }

  @Override
  public Findings findings(ResolvedChart chart) {
    Found found = find(chart);
    return new PhaseText(chart, found.look(), least(chart)).findings(found.phases());
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    Found found = find(chart);
    Facets<List<Phase>> phases = found.phases();
    List<Phase> all = phases.data().flatMap(List::stream).toList();
    List<PhasePainter> painters =
        phases
            .data()
            .map(
                own ->
                    new PhasePainter(
                        found.x(), found.y(), own, found.look(), chart.choice(ChartOption.MARKS)))
            .toList();

    return new Figure(
        chart.text(ChartOption.TITLE, "Who survives"),
        found
            .caption()
            .text(
                "The commonest outcome of "
                    + ResolvedChart.runs(all.stream().mapToLong(Phase::runs))
                    + " at each point, counting the strategies that end with a share above "
                    + Axes.number(least(chart), 6),
                Stream.concat(
                        PhaseText.doubt(phases).stream(),
                        Stream.of(
                                "Finer points were run only near borders, and are never marked; a"
                                    + " cell that was not run takes after the nearest that was.")
                            .filter(
                                note ->
                                    Stream.of(found.x(), found.y())
                                        .anyMatch(axis -> !axis.setting().added().isEmpty())))
                    .toList()),
        phases
            .panels
            .indices()
            .mapToObj(panel -> panel(chart, found, phases.panels.title(panel), painters.get(panel)))
            .toList(),
        1,
        null,
        theme ->
            Stream.concat(
                    all.stream()
                        .map(Phase::survivors)
                        .distinct()
                        .sorted()
                        .map(survivors -> legendItem(survivors, found.look(), theme)),
                    painters.stream()
                        .filter(PhasePainter::hasMarks)
                        .limit(1)
                        .map(
                            first ->
                                PointFlag.SPLIT.legendItem(
                                    "Over a quarter of the runs ended otherwise", theme)))
                .toList(),
        table(found));
  }

  /** Outlined, as the palest phases would vanish on white. */
  private static LegendItem legendItem(int survivors, StrategyLook look, FigureTheme theme) {
    return new LegendItem(
        Phase.name(survivors, look),
        null,
        null,
        null,
        new Rectangle2D.Double(-4, -4, 8, 8),
        Phase.colour(survivors, look),
        FigureTheme.line(0.6),
        theme.text());
  }

  private static Figure.Panel panel(
      ResolvedChart chart, Found found, String title, PhasePainter painter) {
    SettingAxis x = found.x();
    SettingAxis y = found.y();
    Interval wide = CellPainter.extent(x.lines());
    Interval tall = CellPainter.extent(y.lines());
    return new Figure.Panel(
        title,
        theme ->
            PainterAnnotation.plot(
                x.axis(chart.text(ChartOption.X_LABEL, x.setting().label()), wide, wide, false),
                y.axis(chart.text(ChartOption.Y_LABEL, y.setting().label()), tall, tall, false),
                (g, toPage, area) -> painter.paint(g, toPage)),
        (across, up) ->
            painter
                .at(across, up)
                .map(
                    phase ->
                        new Figure.Hit(
                            phase.position(),
                            x.setting().describe(phase.x())
                                + ", "
                                + y.setting().describe(phase.y())
                                + ":  "
                                + Phase.name(phase.survivors(), found.look())
                                + " in "
                                + phase.agreeing()
                                + " of "
                                + Numbers.count(phase.runs(), "run"),
                            x.place(phase.x()),
                            y.place(phase.y()))));
  }

  private static Table table(Found found) {
    StrategyLook look = found.look();
    List<Table.Column<Phase>> columns =
        new ArrayList<>(
            List.of(
                Table.Column.of(found.x().setting(), Phase::x),
                Table.Column.of(found.y().setting(), Phase::y),
                new Table.Column<>("runs", Phase::runs),
                new Table.Column<>("phase", phase -> Phase.name(phase.survivors(), look)),
                new Table.Column<>("runs_in_phase", Phase::agreeing)));
    IntStream.range(0, look.count())
        .forEach(
            kind ->
                columns.add(
                    new Table.Column<>(
                        found.shares().measures().get(kind).id() + "_mean",
                        phase -> phase.shares().get(kind))));
    return found.phases().table(List::stream, columns);
  }
}
