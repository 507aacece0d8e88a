package org.dovecote.charts.curves;

import static org.dovecote.chartspec.ChartOption.BANDS;
import static org.dovecote.chartspec.ChartOption.MAX;
import static org.dovecote.chartspec.ChartOption.MEASURE;
import static org.dovecote.chartspec.ChartOption.MIN;
import static org.dovecote.chartspec.ChartOption.PALETTE;
import static org.dovecote.chartspec.ChartOption.PANELS;
import static org.dovecote.chartspec.ChartOption.SCALE_LABEL;
import static org.dovecote.chartspec.ChartOption.TITLE;
import static org.dovecote.chartspec.ChartOption.X_LABEL;
import static org.dovecote.chartspec.ChartOption.Y_LABEL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.contour.CellPainter;
import org.dovecote.charts.contour.ValueGrid;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.ColourScale;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.model.Measure;
import org.dovecote.results.Results;
import org.dovecote.statistics.MeanAccumulator;
import org.dovecote.statistics.Outcomes;
import org.dovecote.table.Table;

/** The share of agents at each level of something, such as satisfaction, as time passes. */
public final class LevelsChart implements ChartType {
  private static final int MAX_MOMENTS = 300;

  /** Uneven, since the shares run from a spike of all agents down to a thin spread. */
  private static final List<Double> BOUNDS =
      List.of(0.0, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1.0);

  private record Cell(double step, double level, double share) {}

  @Override
  public List<ChartOption<?>> options() {
    return List.of(
        MEASURE,
        PANELS,
        PALETTE,
        ChartOption.REVERSE,
        TITLE,
        X_LABEL,
        Y_LABEL,
        SCALE_LABEL,
        MIN,
        MAX,
        BANDS,
        ChartOption.CONTOURS);
  }

  @Override
  public List<Measure> measures(Results results) {
    return results.info().overTime().stream().filter(measure -> measure.levels() > 0).toList();
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    return measures(results).isEmpty()
        ? Optional.of(
            "This study recorded no levels over time; run it again recording a measure that has"
                + " levels, as the satisfaction example does.")
        : Optional.empty();
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    Measure measure = chart.measure();
    Timeline time = Timeline.of(chart, MAX_MOMENTS, false);
    double[] steps = time.moments().stream().mapToDouble(moment -> moment).toArray();
    double[] levels =
        IntStream.range(0, measure.levels())
            .mapToDouble(level -> level / (measure.levels() - 1.0))
            .toArray();
    int column = chart.results().info().seriesColumn(measure);
    Facets<List<MeanAccumulator>> accumulators =
        new Facets<>(
            chart,
            () ->
                Stream.generate(() -> new MeanAccumulator(Outcomes.NONE))
                    .limit((long) steps.length * levels.length)
                    .toList());
    CaptionWriter caption =
        Timeline.forEachRun(
            chart,
            run ->
                accumulators.with(
                    run.combination(),
                    cells -> {
                      for (int cell = 0; cell < cells.size(); cell++) {
                        cells
                            .get(cell)
                            .add(
                                time.value(
                                    run, cell / levels.length, column + cell % levels.length));
                      }
                    }));
    Function<List<MeanAccumulator>, Stream<Cell>> cells =
        gathered ->
            IntStream.range(0, gathered.size())
                .mapToObj(
                    cell ->
                        new Cell(
                            steps[cell / levels.length],
                            levels[cell % levels.length],
                            gathered.get(cell).estimate().mean()))
                .filter(cell -> !Double.isNaN(cell.share()));

    ColourScale scale =
        ColourScale.isCustom(chart.spec())
            ? ColourScale.even("Share of agents", Interval.UNIT, chart.spec())
            : ColourScale.of(
                "Share of agents",
                BOUNDS.stream().mapToDouble(bound -> bound),
                Interval.UNIT,
                chart.spec());
    List<Figure.Panel> panels = new ArrayList<>();
    for (Facets.Facet<List<MeanAccumulator>> facet : accumulators.all()) {
      ValueGrid grid = new ValueGrid(steps, levels);
      cells
          .apply(facet.data())
          .forEach(
              cell ->
                  grid.set(
                      ValueGrid.nearest(steps, cell.step()),
                      ValueGrid.nearest(levels, cell.level()),
                      cell.share()));
      panels.add(
          new Figure.Panel(
              accumulators.panels.title(facet.panel()),
              theme ->
                  PainterAnnotation.plot(
                      Axes.linear(chart.text(X_LABEL, time.label()), CellPainter.extent(steps)),
                      Axes.linear(chart.text(Y_LABEL, measure.label()), CellPainter.extent(levels)),
                      new CellPainter(grid, scale)),
              Figure.HitTester.NONE));
    }
    return new Figure(
        chart.text(TITLE, measure.label() + " over time"),
        caption.text(
            "Mean of "
                + ResolvedChart.runs(
                    accumulators.data().mapToLong(gathered -> gathered.get(0).estimate().count()))
                + ", in which a run that has ended keeps its last state"),
        panels,
        0.6,
        scale,
        theme -> List.of(),
        accumulators.table(
            cells,
            List.of(
                new Table.Column<>("step", Cell::step),
                new Table.Column<>("level", Cell::level),
                new Table.Column<Cell>("share", Cell::share))));
  }
}
