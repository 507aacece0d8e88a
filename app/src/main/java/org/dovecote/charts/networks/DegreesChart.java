package org.dovecote.charts.networks;

import static org.dovecote.chartspec.ChartOption.AXES;
import static org.dovecote.chartspec.ChartOption.CUMULATIVE;
import static org.dovecote.chartspec.ChartOption.CURVES;
import static org.dovecote.chartspec.ChartOption.FITS;
import static org.dovecote.chartspec.ChartOption.MAX;
import static org.dovecote.chartspec.ChartOption.MIN;
import static org.dovecote.chartspec.ChartOption.PALETTE;
import static org.dovecote.chartspec.ChartOption.PANELS;
import static org.dovecote.chartspec.ChartOption.TITLE;
import static org.dovecote.chartspec.ChartOption.X_LABEL;
import static org.dovecote.chartspec.ChartOption.Y_LABEL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.dovecote.charts.curves.Curve;
import org.dovecote.charts.curves.CurvePanels;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.HeldSettings;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.AxisScales;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.Numbers;
import org.dovecote.results.Results;
import org.dovecote.table.Table;

/** How degrees are distributed, beside a Poisson distribution and a fitted exponential. */
public final class DegreesChart implements ChartType {
  private record Row(int panel, String curve, Curve.Vertex vertex) {}

  @Override
  public List<ChartOption<?>> options() {
    return List.of(
        CURVES,
        PANELS,
        AXES,
        CUMULATIVE,
        FITS,
        ChartOption.FIT_CURVE,
        PALETTE,
        TITLE,
        X_LABEL,
        Y_LABEL,
        MIN,
        MAX);
  }

  @Override
  public ChartSpec defaults(ResolvedChart chart) {
    return ChartType.super.defaults(chart).with(AXES, AxisScales.LIN_LOG);
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    return DegreePool.whyUnavailable(results);
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    boolean cumulative = chart.choice(CUMULATIVE);
    int lowest = chart.choice(AXES).logarithmicX() ? 1 : 0;
    Facets<DegreePool> pools = new Facets<>(chart, DegreePool::new);
    String caption = DegreePool.gather(chart, pools, lowest > 0);
    CurvePanels panels = new CurvePanels(chart);
    int fitted = fittedCurve(chart, pools);
    List<Row> rows = new ArrayList<>();
    for (int panel = 0; panel < pools.panels.size(); panel++) {
      List<Curve> curves = new ArrayList<>();
      for (int curve = 0; curve < pools.curves.size(); curve++) {
        curves.add(
            new Curve(
                pools.curves.size() == 1
                    ? pools.curves.name(0, "Measured")
                    : pools.curves.label(curve),
                measured(pools.get(panel, curve), cumulative, lowest),
                Curve.Style.MARKED,
                curve,
                pools.curves.size()));
      }
      if (chart.choice(FITS)) {
        curves.addAll(comparisons(pools, panel, fitted, cumulative, lowest));
      }
      for (Curve curve : curves) {
        panels.add(panel, curve);
        for (Curve.Vertex vertex : curve.vertices()) {
          rows.add(new Row(panel, curve.name(), vertex));
        }
      }
    }
    List<Table.Column<Row>> columns = new ArrayList<>();
    pools.panels.addColumn(columns, Row::panel);
    columns.add(new Table.Column<>("curve", Row::curve));
    columns.add(new Table.Column<>("k", row -> row.vertex().x()));
    columns.add(
        new Table.Column<>(cumulative ? "share_at_least_k" : "share", row -> row.vertex().y()));
    return panels.figure(
        cumulative ? "Cumulative degree distribution" : "Degree distribution",
        caption,
        () -> panels.axis(X_LABEL, "Number of neighbours (k)", panels.xs()),
        () ->
            panels.axis(
                Y_LABEL,
                cumulative ? "Share of agents with k or more" : "Share of agents",
                panels.ys()),
        Table.of(columns, rows::forEach));
  }

  private static List<Curve.Vertex> measured(DegreePool pool, boolean cumulative, int lowest) {
    double total = (double) pool.agentsFrom(0);
    return pool.degrees().tailSet(lowest).stream()
        .map(
            degree ->
                new Curve.Vertex(
                    degree, (cumulative ? pool.agentsFrom(degree) : pool.agents(degree)) / total))
        .toList();
  }

  /** The one that the user picked, or else the one that reaches the highest degree. */
  private static int fittedCurve(ResolvedChart chart, Facets<DegreePool> pools) {
    return chart
        .role(CURVES)
        .flatMap(
            setting ->
                chart
                    .spec()
                    .get(ChartOption.FIT_CURVE)
                    .map(text -> setting.values().indexOf(HeldSettings.findValue(setting, text))))
        .orElseGet(
            () ->
                pools.all().stream()
                    .filter(facet -> !facet.data().degrees().isEmpty())
                    .max(Comparator.comparingInt(facet -> facet.data().degrees().last()))
                    .map(Facets.Facet::curve)
                    .orElse(0));
  }

  /** Down to the share of a single agent. */
  private static List<Curve> comparisons(
      Facets<DegreePool> pools, int panel, int fitted, boolean cumulative, int lowest) {
    DegreePool pool = pools.get(panel, fitted);
    if (pool.degrees().size() < 2) {
      return List.of();
    }
    double total = (double) pool.agentsFrom(0);
    BiFunction<Integer, IntToDoubleFunction, List<Curve.Vertex>> trace =
        (from, share) ->
            IntStream.rangeClosed(from, pool.degrees().last())
                .mapToObj(
                    degree ->
                        new Curve.Vertex(
                            degree, Numbers.significant(share.applyAsDouble(degree), 10)))
                .filter(vertex -> vertex.y() >= 1 / total && vertex.y() <= 1)
                .toList();
    PoissonDistribution poisson = PoissonDistribution.of(pool.mean());
    // Least squares on the logarithm of the cumulative share, over the degrees that occur.
    SimpleRegression line = new SimpleRegression();
    measured(pool, true, 0).forEach(vertex -> line.addData(vertex.x(), StrictMath.log(vertex.y())));
    IntToDoubleFunction atLeast = degree -> StrictMath.exp(line.predict(degree));
    return List.of(
        new Curve(
            "Poisson, same mean",
            trace.apply(
                lowest,
                degree ->
                    cumulative
                        ? poisson.survivalProbability(degree - 1)
                        : poisson.probability(degree)),
            Curve.Style.EXPECTED,
            fitted,
            pools.curves.size()),
        new Curve(
            "Exponential fit"
                + (pools.curves.size() == 1 ? "" : " to " + pools.curves.label(fitted)),
            trace.apply(
                Math.max(lowest, pool.degrees().first()),
                degree ->
                    atLeast.applyAsDouble(degree)
                        - (cumulative ? 0 : atLeast.applyAsDouble(degree + 1))),
            Curve.Style.FIT,
            fitted,
            pools.curves.size()));
  }
}
