package org.dovecote.charts.networks;

import static org.dovecote.chartspec.ChartOption.AXES;
import static org.dovecote.chartspec.ChartOption.CURVES;
import static org.dovecote.chartspec.ChartOption.MAX;
import static org.dovecote.chartspec.ChartOption.MIN;
import static org.dovecote.chartspec.ChartOption.PALETTE;
import static org.dovecote.chartspec.ChartOption.PANELS;
import static org.dovecote.chartspec.ChartOption.TITLE;
import static org.dovecote.chartspec.ChartOption.X_LABEL;
import static org.dovecote.chartspec.ChartOption.Y_LABEL;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovecote.charts.curves.Curve;
import org.dovecote.charts.curves.CurvePanels;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.AxisScales;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.results.Results;
import org.dovecote.table.Table;

/** The mean degree of an agent's neighbours against its own degree. */
public final class CorrelationChart implements ChartType {
  private record Row(int degree, long agents, double neighbourDegree) {}

  @Override
  public List<ChartOption<?>> options() {
    return List.of(CURVES, PANELS, AXES, PALETTE, TITLE, X_LABEL, Y_LABEL, MIN, MAX);
  }

  @Override
  public ChartSpec defaults(ResolvedChart chart) {
    return ChartType.super.defaults(chart).with(AXES, AxisScales.LOG_LIN);
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    return DegreePool.whyUnavailable(results);
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    Facets<DegreePool> pools = new Facets<>(chart, DegreePool::new);
    String caption = DegreePool.caption(DegreePool.gather(chart, pools), pools, true, List.of());
    CurvePanels panels = new CurvePanels(chart);
    for (Facets.Facet<DegreePool> facet : pools.all()) {
      panels.add(
          facet.panel(),
          new Curve(
              pools.curves.label(facet.curve()),
              rows(facet.data())
                  .map(row -> new Curve.Vertex(row.degree(), row.neighbourDegree()))
                  .toList(),
              Curve.Style.DOTS,
              facet.curve(),
              pools.curves.size()));
    }
    return panels.figure(
        "Neighbours' degree against own degree",
        caption,
        () -> panels.axis(X_LABEL, "Number of neighbours (k)", panels.xs()),
        () -> panels.axis(Y_LABEL, "Mean degree of the neighbours", panels.ys()),
        pools.table(
            CorrelationChart::rows,
            List.of(
                new Table.Column<>("k", Row::degree),
                new Table.Column<>("count", Row::agents),
                new Table.Column<Row>("neighbour_degree", Row::neighbourDegree))));
  }

  private static Stream<Row> rows(DegreePool pool) {
    return pool.degrees().tailSet(1).stream()
        .map(degree -> new Row(degree, pool.agents(degree), pool.neighbourDegree(degree)));
  }
}
