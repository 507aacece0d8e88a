package org.dovecote.charts.sensitivity;

import static org.dovecote.chartspec.ChartOption.MAX;
import static org.dovecote.chartspec.ChartOption.MEASURE;
import static org.dovecote.chartspec.ChartOption.MIN;
import static org.dovecote.chartspec.ChartOption.PALETTE;
import static org.dovecote.chartspec.ChartOption.TITLE;
import static org.dovecote.chartspec.ChartOption.X_LABEL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.Palette;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Findings;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.results.Results;
import org.dovecote.results.Source;
import org.dovecote.results.StudyInfo;
import org.dovecote.statistics.SobolIndices;
import org.dovecote.statistics.Technique;
import org.dovecote.table.Table;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;

/** Sobol indices or first-order effects as bars, under a sentence that says what they mean. */
public final class SensitivityChart implements ChartType {
  private static final int MAX_SEARCHED = 200_000;

  private static final List<String> BARS =
      List.of("Alone (first order)", "With its interactions (total)");

  @Override
  public List<ChartOption<?>> options() {
    return List.of(MEASURE, PALETTE, TITLE, X_LABEL, MIN, MAX);
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    StudyInfo info = results.info();
    boolean independent =
        info.varied().size() > 1
            && !(info.source() instanceof Source.Joined)
            && info.method().condition().isEmpty()
            && info.method().search().isEmpty()
            && (info.method().scattered() || Sensitivity.isAFullGrid(info));
    return Sensitivity.isPlanned(info) || independent
        ? Optional.empty()
        : Optional.of(
            "This study is no sample or full grid of several settings, so it cannot tell which"
                + " matter; run it with a sample such as sensitivity:256.");
  }

  @Override
  public boolean showsEverySetting() {
    return true;
  }

  /** Whether its runs were chosen to tell which settings matter. */
  public static boolean isItsPurpose(Results results) {
    StudyInfo info = results.info();
    return Sensitivity.isPlanned(info)
        || (info.model().isEmpty()
            && info.method().scattered()
            && info.combinations() <= MAX_SEARCHED
            && !Sensitivity.importedGroups(info, results.combinations()).isEmpty());
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    Sensitivity found = Sensitivity.of(chart);
    List<Sensitivity.Row> rows = found.rows();
    List<Table.Column<Sensitivity.Row>> columns = new ArrayList<>();
    columns.add(new Table.Column<>("setting", Sensitivity.Row::id));
    for (int kind : List.of(0, 1)) {
      String name = kind == 0 ? "first_order" : "total";
      columns.add(new Table.Column<>(name, row -> row.bar(kind).value()));
      columns.add(new Table.Column<>(name + "_low", row -> row.bar(kind).low()));
      columns.add(new Table.Column<>(name + "_high", row -> row.bar(kind).high()));
    }
    Palette palette = chart.palette();
    return new Figure(
            chart.text(TITLE, "Which settings matter? " + chart.measure().label()),
            found.firstOrderOnly()
                ? new FirstOrderText(found, chart).caption()
                : new SensitivityText(found, chart).caption(),
            List.of(
                new Figure.Panel(
                    "", theme -> plot(chart, found, theme, palette), Figure.HitTester.NONE)),
            Math.min(0.9, 0.15 + 0.1 * rows.size()),
            null,
            theme ->
                IntStream.of(0, 1)
                    .filter(kind -> !found.firstOrderOnly())
                    .mapToObj(
                        kind ->
                            new LegendItem(BARS.get(kind), theme.legible(palette.curve(kind, 2))))
                    .toList(),
            Table.of(columns, rows::forEach))
        .using(
            (found.firstOrderOnly()
                    ? Stream.of(Technique.FIRST_ORDER_EFFECTS)
                    : Stream.of(Technique.SOBOL_INDICES, Technique.BOOTSTRAP))
                .filter(used -> found.groups() > 0))
        .using(found.chance().stream().map(known -> Technique.CHANCE_REMOVED));
  }

  @Override
  public Findings findings(ResolvedChart chart) {
    Sensitivity found = Sensitivity.of(chart);
    return found.firstOrderOnly()
        ? new FirstOrderText(found, chart).findings()
        : new SensitivityText(found, chart).findings();
  }

  private static XYPlot plot(
      ResolvedChart chart, Sensitivity found, FigureTheme theme, Palette palette) {
    List<Sensitivity.Row> rows = found.rows();
    Interval interval =
        Interval.of(
                DoubleStream.concat(
                    DoubleStream.of(0, 1),
                    rows.stream()
                        .flatMapToDouble(
                            row ->
                                DoubleStream.of(
                                    row.bar(0).low(),
                                    row.bar(0).high(),
                                    row.bar(0).value(),
                                    row.bar(1).value(),
                                    row.bar(1).high()))))
            .padded(0.02)
            .limited(chart.spec());
    ValueAxis names =
        Axes.named(
            "",
            IntStream.range(0, rows.size())
                .mapToObj(place -> rows.get(rows.size() - 1 - place).label())
                .toList());
    XYPlot plot =
        new XYPlot(
            null,
            Axes.linear(
                chart.text(
                    X_LABEL,
                    "Share of the variance ("
                        + (found.firstOrderOnly() ? "first-order effect)" : "Sobol index)")),
                interval),
            names,
            null);
    plot.setRangeGridlinesVisible(false);
    for (int place = 0; place < rows.size(); place++) {
      // Chance has one bar, in grey.
      boolean chance = rows.get(place).isChance();
      for (int kind = 0; kind < (chance ? 1 : 2); kind++) {
        SobolIndices.Share share = rows.get(place).bar(kind);
        double middle =
            rows.size()
                - 1
                - place
                + (chance || found.firstOrderOnly() ? 0 : kind == 0 ? 0.17 : -0.17);
        if (Double.isFinite(share.value() + share.low() + share.high())) {
          plot.addAnnotation(
              new XYBoxAnnotation(
                  Math.min(0, share.value()),
                  middle - 0.15,
                  Math.max(0, share.value()),
                  middle + 0.15,
                  null,
                  null,
                  chance
                      ? FigureTheme.faded(theme.muted(), 0.55)
                      : theme.legible(palette.curve(kind, 2))));
          plot.addAnnotation(
              new XYLineAnnotation(
                  share.low(), middle, share.high(), middle, FigureTheme.line(0.8), theme.text()));
          DoubleStream.of(share.low(), share.high())
              .forEach(
                  end ->
                      plot.addAnnotation(
                          new XYLineAnnotation(
                              end,
                              middle - 0.06,
                              end,
                              middle + 0.06,
                              FigureTheme.line(0.8),
                              theme.text())));
        }
      }
    }
    return plot;
  }
}
