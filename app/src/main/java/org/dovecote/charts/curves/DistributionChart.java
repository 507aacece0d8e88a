package org.dovecote.charts.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.results.Results;
import org.dovecote.results.RunDetail;
import org.dovecote.statistics.MeanAccumulator;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.statistics.Outcomes;
import org.dovecote.table.Table;

/** How the items of a list, such as each agent's wealth, or a measure's texts are distributed. */
public final class DistributionChart implements ChartType {
  private static final int BINS = 30;
  private static final int CUMULATIVE_BINS = 150;

  private record Row(int bin, MeanEstimate share) {
    double low() {
      return Math.max(0, share.low());
    }

    double high() {
      return Math.min(1, share.high());
    }
  }

  @Override
  public List<ChartOption<?>> options() {
    return List.of(
        ChartOption.MEASURE,
        ChartOption.CURVES,
        ChartOption.PANELS,
        ChartOption.CUMULATIVE,
        ChartOption.PALETTE,
        ChartOption.TITLE,
        ChartOption.X_LABEL,
        ChartOption.Y_LABEL,
        ChartOption.MIN,
        ChartOption.MAX);
  }

  @Override
  public ChartSpec defaults(ResolvedChart chart) {
    return ChartType.super.defaults(chart).with(ChartOption.CUMULATIVE, false);
  }

  @Override
  public List<Measure> measures(Results results) {
    Set<String> observed = results.observed();
    return results.info().shownMeasures().stream()
        .filter(measure -> observed.contains(measure.id()))
        .toList();
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    return measures(results).isEmpty()
        ? Optional.of(
            "No measure of this study gave a list or a text; add a reporter such as [size] of"
                + " turtles.")
        : Optional.empty();
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    Measure measure = chart.measure();
    Bins bins = new Bins();
    chart.forEachRun(
        Set.of(RunDetail.OBSERVATIONS),
        run -> run.result().atTheEnd(measure.id()).ifPresent(bins::survey));
    bins.settle(chart.choice(ChartOption.CUMULATIVE) ? CUMULATIVE_BINS : BINS);
    boolean texts = !bins.names().isEmpty();
    boolean cumulative = chart.choice(ChartOption.CUMULATIVE) && !texts;
    Facets<List<MeanAccumulator>> facets =
        new Facets<>(
            chart,
            () ->
                Stream.generate(
                        () ->
                            new MeanAccumulator(
                                bins.hasLoneItems() ? Outcomes.SHARE : Outcomes.NONE))
                    .limit(bins.count())
                    .toList());
    CaptionWriter caption =
        chart.forEachRun(
            Set.of(RunDetail.OBSERVATIONS),
            run ->
                run.result()
                    .atTheEnd(measure.id())
                    .flatMap(bins::shares)
                    .ifPresent(
                        shares -> {
                          if (cumulative) {
                            Arrays.parallelPrefix(shares, (below, own) -> Math.min(1, below + own));
                          }
                          facets.with(
                              run.combination(),
                              means ->
                                  IntStream.range(0, shares.length)
                                      .forEach(bin -> means.get(bin).add(shares[bin])));
                        }));
    CurvePanels panels = new CurvePanels(chart);
    int curves = facets.curves.size();
    facets
        .all()
        .forEach(
            facet ->
                panels.add(
                    facet.panel(),
                    new Curve(
                        facets.curves.label(facet.curve()),
                        rows(facet.data())
                            .flatMap(
                                row ->
                                    vertices(
                                        row,
                                        bins,
                                        cumulative,
                                        0.5 * (facet.curve() - (curves - 1) / 2.0) / curves))
                            .toList(),
                        texts ? Curve.Style.DOTS : Curve.Style.BOLD,
                        facet.curve(),
                        curves)));
    String runs =
        ResolvedChart.runs(
            facets.data().flatMap(DistributionChart::rows).mapToLong(row -> row.share().count()));
    return panels
        .figure(
            "Distribution of " + Names.inSentence(measure.label()),
            caption.text(
                (bins.hasLoneItems()
                        ? "The share of "
                        : "The share within a run at its end, as the mean of ")
                    + runs
                    + (runs.equals("1 run") ? "" : ", with its 95% interval")),
            () ->
                texts
                    ? Axes.named(chart.text(ChartOption.X_LABEL, measure.label()), bins.names())
                    : bins.areSingleNumbers()
                        ? panels.axis(ChartOption.X_LABEL, measure.label(), panels.xs())
                        : Axes.linear(
                            chart.text(ChartOption.X_LABEL, measure.label()),
                            Interval.of(panels.xs()).padded(0.03)),
            () ->
                panels.axis(
                    ChartOption.Y_LABEL,
                    cumulative ? "Share up to this value" : "Share",
                    DoubleStream.concat(panels.ys(), DoubleStream.of(0))),
            facets.table(DistributionChart::rows, columns(bins, cumulative)))
        .using(
            facets
                .data()
                .flatMap(DistributionChart::rows)
                .flatMap(row -> row.share().technique().stream()));
  }

  private static Stream<Row> rows(List<MeanAccumulator> means) {
    return IntStream.range(0, means.size())
        .mapToObj(bin -> new Row(bin, means.get(bin).estimate()))
        .filter(row -> row.share().count() > 0);
  }

  /** A dot for a text, set aside so that curves do not hide each other; else the top of a bar. */
  private static Stream<Curve.Vertex> vertices(
      Row row, Bins bins, boolean cumulative, double aside) {
    double shift = bins.areSingleNumbers() && !cumulative ? -0.5 : 0;
    DoubleStream places =
        !bins.names().isEmpty()
            ? DoubleStream.of(row.bin() + aside)
            : cumulative && !bins.areSingleNumbers()
                ? DoubleStream.of(bins.edge(row.bin() + 1))
                : DoubleStream.of(bins.edge(row.bin()) + shift, bins.edge(row.bin() + 1) + shift);
    return places.mapToObj(x -> new Curve.Vertex(x, row.share().mean(), row.low(), row.high()));
  }

  private static List<Table.Column<Row>> columns(Bins bins, boolean cumulative) {
    List<Table.Column<Row>> columns = new ArrayList<>();
    if (bins.names().isEmpty()) {
      columns.add(new Table.Column<>("from", row -> bins.edge(cumulative ? 0 : row.bin())));
      columns.add(new Table.Column<>("below", row -> bins.edge(row.bin() + 1)));
    } else {
      columns.add(new Table.Column<>("text", row -> bins.names().get(row.bin())));
    }
    columns.add(new Table.Column<>("runs", row -> row.share().count()));
    columns.add(new Table.Column<>("share", row -> row.share().mean()));
    columns.add(new Table.Column<>("share_low", Row::low));
    columns.add(new Table.Column<>("share_high", Row::high));
    return columns;
  }
}
