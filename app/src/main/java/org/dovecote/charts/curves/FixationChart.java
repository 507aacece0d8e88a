package org.dovecote.charts.curves;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.Grouping;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.charts.resolve.SettingAxis;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.results.CombinationRuns;
import org.dovecote.results.Results;
import org.dovecote.results.StudyInfo;
import org.dovecote.statistics.MeanAccumulator;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.statistics.Outcomes;
import org.dovecote.table.Table;
import org.jspecify.annotations.Nullable;

/** How often mutants take over, beside what chance alone and a well-mixed population would give. */
public final class FixationChart implements ChartType {
  private static final List<String> EXPECTED = List.of("neutral_fixation", "mixing_fixation");
  private static final List<String> NAMES =
      List.of("Neutral: the mutants' starting share", "Exact, if well mixed");

  private record Point(
      int position,
      @Nullable Value x,
      MeanEstimate chance,
      double high,
      long undecided,
      List<Double> expected) {}

  @Override
  public List<ChartOption<?>> options() {
    return List.of(
        ChartOption.X,
        ChartOption.CURVES,
        ChartOption.PANELS,
        ChartOption.AXES,
        ChartOption.PALETTE,
        ChartOption.TITLE,
        ChartOption.X_LABEL,
        ChartOption.Y_LABEL,
        ChartOption.MIN,
        ChartOption.MAX);
  }

  @Override
  public ChartSpec defaults(ResolvedChart chart) {
    return ChartType.super.defaults(chart).with(ChartOption.AXES, SettingAxis.defaultScales(chart));
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    StudyInfo info = results.info();
    return !info.shares().isEmpty()
            && !info.method().scattered()
            && info.shownMeasures().stream().map(Measure::id).toList().containsAll(EXPECTED)
        ? Optional.empty()
        : Optional.of(
            "A chance of fixation needs a game that starts with mutants, and its usual measures;"
                + " set mutants to 1.");
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    StudyInfo info = chart.results().info();
    Optional<SettingAxis> x =
        chart.role(ChartOption.X).map(varied -> SettingAxis.of(chart, ChartOption.X));
    Facets<List<Point>> points = new Facets<>(chart, ArrayList::new);
    CombinationRuns.Gatherer gatherer =
        new CombinationRuns.Gatherer(
            info,
            Stream.concat(Stream.of(info.shares().get(0)), EXPECTED.stream().map(info::measure))
                .toList(),
            runs -> {
              // Runs that start with no mutants have no neutral chance, and no place here.
              if (runs.count(1) > 0) {
                // A run that ended with both left may yet have gone either way.
                MeanEstimate chance = shareOf(runs, share -> share == 1);
                double high = shareOf(runs, share -> share > 0).high();
                long undecided =
                    Arrays.stream(runs.values(0)).filter(share -> share > 0 && share < 1).count();
                List<Double> expected =
                    Stream.of(1, 2)
                        .map(
                            measure ->
                                Arrays.stream(runs.values(measure)).findFirst().orElse(Double.NaN))
                        .toList();
                x.map(
                        axis ->
                            axis.values(runs.combination()).stream()
                                .map(
                                    value ->
                                        new Point(
                                            runs.combination().position(),
                                            value,
                                            chance,
                                            high,
                                            undecided,
                                            expected)))
                    .orElse(
                        Stream.of(
                            new Point(
                                runs.combination().position(),
                                null,
                                chance,
                                high,
                                undecided,
                                expected)))
                    .forEach(point -> points.with(runs.combination(), list -> list.add(point)));
              }
            });
    CaptionWriter caption = chart.forEachRun(Set.of(), gatherer::add);
    gatherer.flush();
    CurvePanels panels = new CurvePanels(chart);
    points.all().forEach(facet -> addCurves(panels, facet, points.curves, x));
    Interval wide = x.map(axis -> axis.extent().padded(0.04)).orElse(new Interval(-1, 1));
    long undecided = points.data().flatMap(List::stream).mapToLong(Point::undecided).sum();
    String mutant = info.source().strategies().get(0).name();
    return panels
        .figure(
            "Chance that " + mutant + " takes over",
            caption.text(
                "How often "
                    + mutant
                    + " took over in "
                    + ResolvedChart.runs(
                        points
                            .data()
                            .flatMap(List::stream)
                            .mapToLong(point -> point.chance.count()))
                    + " at each point, with its 95% interval",
                Stream.of(
                        "Both were still there at the end of "
                            + Numbers.count(undecided, "run")
                            + ", which the interval allows to go either way; raise the step limit.")
                    .filter(note -> undecided > 0)
                    .toList()),
            () ->
                x.map(
                        axis ->
                            axis.axis(
                                chart.text(ChartOption.X_LABEL, axis.setting().label()),
                                wide,
                                wide,
                                false))
                    .orElseGet(() -> Axes.named("", List.of(mutant))),
            () ->
                Axes.linear(
                    chart.text(ChartOption.Y_LABEL, "Chance of fixation"),
                    Interval.of(DoubleStream.concat(DoubleStream.of(0), panels.ys()))
                        .padded(0.04)
                        .limited(chart.spec())),
            table(points, x))
        .using(
            points
                .data()
                .flatMap(List::stream)
                .flatMap(point -> point.chance.technique().stream()));
  }

  private static MeanEstimate shareOf(CombinationRuns runs, DoublePredicate test) {
    return MeanAccumulator.of(
        Arrays.stream(runs.values(0)).map(share -> test.test(share) ? 1 : 0).toArray(),
        Outcomes.SHARE);
  }

  private static void addCurves(
      CurvePanels panels,
      Facets.Facet<List<Point>> facet,
      Grouping curves,
      Optional<SettingAxis> x) {
    ToDoubleFunction<Point> place =
        point -> x.map(axis -> axis.place(requireNonNull(point.x))).orElse(0.0);
    List<Point> own = facet.data().stream().sorted(Comparator.comparingDouble(place)).toList();
    boolean joined = x.filter(SettingAxis::numeric).isPresent();
    for (int index = 0; index < EXPECTED.size(); index++) {
      int which = index;
      // Where the points are not joined, each gets a short level line.
      panels.add(
          facet.panel(),
          new Curve(
                  NAMES.get(which),
                  own.stream()
                      .filter(point -> !point.expected.get(which).isNaN())
                      .flatMap(
                          point ->
                              (joined ? Stream.of(0.0) : Stream.of(-0.4, 0.4))
                                  .map(
                                      aside ->
                                          new Curve.Vertex(
                                              place.applyAsDouble(point) + aside,
                                              point.expected.get(which))))
                      .toList(),
                  which == 0 ? Curve.Style.EXPECTED : Curve.Style.REFERENCE,
                  0,
                  1)
              .coloured(Color.GRAY));
    }
    panels.add(
        facet.panel(),
        new Curve(
            curves.size() == 1 ? "Measured" : curves.label(facet.curve()),
            own.stream()
                .map(
                    point ->
                        new Curve.Vertex(
                            place.applyAsDouble(point),
                            point.chance.mean(),
                            point.chance.low(),
                            point.high))
                .toList(),
            joined ? Curve.Style.MARKED : Curve.Style.DOTS,
            facet.curve(),
            curves.size()));
  }

  private static Table table(Facets<List<Point>> points, Optional<SettingAxis> x) {
    List<Table.Column<Point>> columns = new ArrayList<>();
    x.ifPresent(axis -> columns.add(Table.Column.of(axis.setting(), Point::x)));
    columns.add(new Table.Column<>("runs", point -> point.chance.count()));
    columns.add(new Table.Column<>("fixation", point -> point.chance.mean()));
    columns.add(new Table.Column<>("fixation_low", point -> point.chance.low()));
    columns.add(new Table.Column<>("fixation_high", point -> point.high));
    columns.add(new Table.Column<>("undecided", Point::undecided));
    EXPECTED.forEach(
        id ->
            columns.add(new Table.Column<>(id, point -> point.expected.get(EXPECTED.indexOf(id)))));
    return points.table(List::stream, columns);
  }
}
