package org.dovecote.charts.sensitivity;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.dovecote.chartspec.ChartOption.MAX;
import static org.dovecote.chartspec.ChartOption.MEASURE;
import static org.dovecote.chartspec.ChartOption.MIN;
import static org.dovecote.chartspec.ChartOption.PALETTE;
import static org.dovecote.chartspec.ChartOption.TITLE;
import static org.dovecote.chartspec.ChartOption.X_LABEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.Palette;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.design.Sampling;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.results.Results;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.SobolIndices;
import org.dovecote.table.Table;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;

/** Sobol indices as bars, under a sentence that says what they mean. */
public final class SensitivityChart implements ChartType {
  private static final List<String> BARS =
      List.of("Alone (first order)", "With its interactions (total)");
  private static final double SLIGHT = 0.05;
  private static final double MAX_USEFUL_WIDTH = 0.5;

  private record Row(StudySetting setting, SobolIndices.Index index) {
    SobolIndices.Share bar(int kind) {
      return kind == 0 ? index.alone() : index.total();
    }
  }

  @Override
  public List<ChartOption<?>> options() {
    return List.of(MEASURE, PALETTE, TITLE, X_LABEL, MIN, MAX);
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    Sampling sampling = results.info().method().sampling();
    return sampling != null && sampling.method() == Sampling.Method.SENSITIVITY
        ? Optional.empty()
        : Optional.of(
            "This study was not sampled to tell which settings matter; run it with a sample such as"
                + " sensitivity:256.");
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    StudyInfo info = chart.results().info();
    List<String> ids = info.method().sampled();
    double[] means = new double[info.combinations()];
    Arrays.fill(means, Double.NaN);
    CaptionWriter caption =
        chart.forEachSummary(
            summary -> means[summary.combination().position()] = summary.estimates().get(0).mean());
    List<double[]> groups = groups(means, ids.size() + 2);
    List<SobolIndices.Index> indices = SobolIndices.of(groups, ids.size());
    List<Row> rows =
        IntStream.range(0, ids.size())
            .mapToObj(
                input -> new Row(info.setting(ids.get(input)).orElseThrow(), indices.get(input)))
            .sorted(Comparator.comparingDouble(row -> -row.index().total().value()))
            .toList();
    List<Table.Column<Row>> columns =
        new ArrayList<>(List.of(new Table.Column<Row>("setting", row -> row.setting().id())));
    for (int kind : List.of(0, 1)) {
      String name = kind == 0 ? "first_order" : "total";
      columns.add(new Table.Column<>(name, row -> row.bar(kind).value()));
      columns.add(new Table.Column<>(name + "_low", row -> row.bar(kind).low()));
      columns.add(new Table.Column<>(name + "_high", row -> row.bar(kind).high()));
    }
    Palette palette = chart.palette();
    return new Figure(
        chart.text(TITLE, "Which settings matter? " + chart.measure().label()),
        caption.text(
            sentence(rows, info)
                + " From "
                + Numbers.count(groups.size(), "base point")
                + ", with 95% bootstrap intervals"),
        List.of(
            new Figure.Panel(
                "", theme -> plot(chart, rows, theme, palette), Figure.HitTester.NONE)),
        Math.min(0.9, 0.15 + 0.1 * rows.size()),
        null,
        theme ->
            IntStream.of(0, 1)
                .mapToObj(
                    kind -> new LegendItem(BARS.get(kind), theme.legible(palette.curve(kind, 2))))
                .toList(),
        Table.of(columns, rows::forEach));
  }

  /** The groups of points of which every one has a result. */
  private static List<double[]> groups(double[] means, int size) {
    return IntStream.range(0, means.length / size)
        .mapToObj(group -> Arrays.copyOfRange(means, group * size, (group + 1) * size))
        .filter(group -> Arrays.stream(group).allMatch(Double::isFinite))
        .toList();
  }

  /** A true index lies between 0 and 1, so an estimate well outside that shows its own error. */
  private static boolean tooRough(SobolIndices.Share share) {
    return share.value() < -SLIGHT
        || share.value() > 1 + SLIGHT
        || share.high() - share.low() > MAX_USEFUL_WIDTH;
  }

  private static String sentence(List<Row> rows, StudyInfo info) {
    Row first = rows.get(0);
    if (Double.isNaN(first.index().total().value())) {
      return "The result has not varied, so no setting can be said to matter.";
    }
    if (rows.stream().anyMatch(row -> tooRough(row.bar(0)) || tooRough(row.bar(1)))) {
      return "The sample is too small to say how much each setting matters; try "
          + Numbers.count(requireNonNull(info.method().sampling()).larger().size(), "base point")
          + ". A true share lies between 0 and 1, so a bar beyond that is sampling error.";
    }
    boolean clear =
        rows.size() == 1 || first.index().total().low() > rows.get(1).index().total().high();
    String slight =
        rows.stream()
            .filter(row -> row.index().total().high() < SLIGHT)
            .map(row -> Names.inSentence(row.setting().shortName()))
            .collect(joining(", "));
    return first.setting().label()
        + (clear ? " matters most" : " seems to matter most, though the intervals overlap")
        + ": it accounts for "
        + percent(first.index().alone())
        + " of the variation alone, and "
        + percent(first.index().total())
        + " with its interactions."
        + (slight.isEmpty() ? "" : " Hardly any comes from " + slight + ".")
        + (rows.stream().anyMatch(row -> row.bar(0).value() < 0)
            ? " A bar below 0 is sampling error."
            : "")
        + " Chance differences between runs add to every total.";
  }

  private static String percent(SobolIndices.Share share) {
    return Math.round(100 * Math.min(1, Math.max(0, share.value()))) + "%";
  }

  private static XYPlot plot(
      ResolvedChart chart, List<Row> rows, FigureTheme theme, Palette palette) {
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
                .mapToObj(place -> rows.get(rows.size() - 1 - place).setting().label())
                .toList());
    XYPlot plot =
        new XYPlot(
            null,
            Axes.linear(chart.text(X_LABEL, "Share of the variance (Sobol index)"), interval),
            names,
            null);
    plot.setRangeGridlinesVisible(false);
    for (int place = 0; place < rows.size(); place++) {
      for (int kind = 0; kind < 2; kind++) {
        SobolIndices.Share share = rows.get(place).bar(kind);
        double middle = rows.size() - 1 - place + (kind == 0 ? 0.17 : -0.17);
        if (Double.isFinite(share.value() + share.low() + share.high())) {
          plot.addAnnotation(
              new XYBoxAnnotation(
                  Math.min(0, share.value()),
                  middle - 0.15,
                  Math.max(0, share.value()),
                  middle + 0.15,
                  null,
                  null,
                  theme.legible(palette.curve(kind, 2))));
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
