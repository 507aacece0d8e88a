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
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.curves.Curve;
import org.dovecote.charts.curves.CurvePanels;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.HeldSettings;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.AxisScales;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.Numbers;
import org.dovecote.results.Results;
import org.dovecote.statistics.DegreeFit;
import org.dovecote.statistics.Technique;
import org.dovecote.table.Table;

/** How degrees are distributed, beside the distributions that were fitted to them. */
public final class DegreesChart implements ChartType {
  private record Row(int panel, String curve, Curve.Vertex vertex, Optional<DegreeFit> fit) {}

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
    CaptionWriter caption = DegreePool.gather(chart, pools);
    CurvePanels panels = new CurvePanels(chart);
    int fitted = fittedCurve(chart, pools);
    List<Row> rows = new ArrayList<>();
    SortedMap<Integer, List<DegreeFit>> fits = new TreeMap<>();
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
      for (Curve curve : curves) {
        add(panels, rows, panel, curve, Optional.empty());
      }
      DegreePool pool = pools.get(panel, fitted);
      List<DegreeFit> found = chart.choice(FITS) ? DegreeFit.of(pool.histogram()) : List.of();
      for (DegreeFit fit : found) {
        add(
            panels,
            rows,
            panel,
            new Curve(
                DegreeFitText.name(fit),
                trace(fit, pool, cumulative, lowest),
                style(fit),
                fitted,
                pools.curves.size()),
            Optional.of(fit));
      }
      if (!found.isEmpty()) {
        fits.put(panel, found);
      }
    }
    List<Table.Column<Row>> columns = new ArrayList<>();
    pools.panels.addColumn(columns, Row::panel);
    columns.add(new Table.Column<>("curve", Row::curve));
    columns.add(new Table.Column<>("k", row -> row.vertex().x()));
    columns.add(
        new Table.Column<>(cumulative ? "share_at_least_k" : "share", row -> row.vertex().y()));
    columns.add(new Table.Column<>("parameter", row -> ofFit(row, DegreeFit::parameter)));
    columns.add(new Table.Column<>("aic", row -> ofFit(row, DegreeFit::aic)));
    columns.add(new Table.Column<>("distance", row -> ofFit(row, DegreeFit::distance)));
    return panels
        .figure(
            cumulative ? "Cumulative degree distribution" : "Degree distribution",
            DegreePool.caption(
                caption,
                pools,
                lowest > 0,
                DegreeFitText.notes(
                    fits,
                    pools.panels,
                    pools.curves.size() == 1 ? "" : pools.curves.label(fitted))),
            () -> panels.axis(X_LABEL, "Number of neighbours (k)", panels.xs()),
            () ->
                panels.axis(
                    Y_LABEL,
                    cumulative ? "Share of agents with k or more" : "Share of agents",
                    panels.ys()),
            Table.of(columns, rows::forEach))
        .using(fits.isEmpty() ? Stream.empty() : Stream.of(Technique.DEGREE_FITS));
  }

  private static void add(
      CurvePanels panels, List<Row> rows, int panel, Curve curve, Optional<DegreeFit> fit) {
    panels.add(panel, curve);
    curve.vertices().forEach(vertex -> rows.add(new Row(panel, curve.name(), vertex, fit)));
  }

  private static double ofFit(Row row, ToDoubleFunction<DegreeFit> part) {
    return row.fit().map(fit -> Numbers.significant(part.applyAsDouble(fit), 8)).orElse(Double.NaN);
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
  private static List<Curve.Vertex> trace(
      DegreeFit fit, DegreePool pool, boolean cumulative, int lowest) {
    double least = 1.0 / pool.agentsFrom(0);
    return IntStream.rangeClosed(Math.max(lowest, fit.from()), pool.degrees().last())
        .mapToObj(
            degree ->
                new Curve.Vertex(
                    degree,
                    Numbers.significant(
                        cumulative ? fit.shareFrom(degree) : fit.share(degree), 10)))
        .filter(vertex -> vertex.y() >= least)
        .toList();
  }

  private static Curve.Style style(DegreeFit fit) {
    return switch (fit.family()) {
      case POISSON -> Curve.Style.EXPECTED;
      case GEOMETRIC -> Curve.Style.FIT;
      case POWER_LAW -> Curve.Style.OTHER_FIT;
    };
  }
}
