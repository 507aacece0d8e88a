package org.dovecote.charts.curves;

import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.model.Strategy;
import org.dovecote.table.Table;

/** Names, colours and tabulates the curves of a chart that may show more than one measure. */
record SeveralMeasures(ResolvedChart chart) {
  List<Measure> measures() {
    return chart.shownMeasures();
  }

  boolean isOne() {
    return measures().size() == 1;
  }

  /** How many curves there are in all. */
  int count() {
    return measures().size() * chart.groups(ChartOption.CURVES).size();
  }

  int index(Measure measure, int curve) {
    return measures().indexOf(measure) * chart.groups(ChartOption.CURVES).size() + curve;
  }

  String name(Measure measure, int curve) {
    String own = chart.groups(ChartOption.CURVES).label(curve);
    return isOne() ? own : measure.label() + (own.isEmpty() ? "" : ", " + own);
  }

  String title(Function<Measure, String> label) {
    if (!isOne()
        && strategies().size() == measures().size()
        && label.apply(chart.measure()).equals(chart.measure().label())) {
      return "Shares of " + Names.listed(strategies().stream().map(Strategy::name).toList());
    }
    return Names.listed(
        measures().stream()
            .map(
                measure ->
                    measure.equals(chart.measure())
                        ? label.apply(measure)
                        : Names.inSentence(label.apply(measure)))
            .toList());
  }

  /**
   * Of several, the rows of each in turn, with "value" in place of the measure's id in the header.
   */
  Table table(Function<Measure, Table> own) {
    Table first = own.apply(chart.measure());
    if (isOne()) {
      return first;
    }
    Map<String, Table> parts = new LinkedHashMap<>();
    measures().forEach(measure -> parts.put(measure.id(), own.apply(measure)));
    String id = chart.measure().id();
    return Table.stacked(
        "measure",
        parts,
        IntStream.range(0, first.header().size())
            .mapToObj(
                column -> {
                  String name = first.header().get(column);
                  return first.setting(column).isEmpty() && (name + "_").startsWith(id + "_")
                      ? "value" + name.substring(id.length())
                      : name;
                })
            .toList());
  }

  /**
   * By curve, if each is the share of one strategy and the user has chosen no palette; otherwise
   * none.
   */
  List<Color> strategyColours() {
    if (!chart.options().contains(ChartOption.ALSO)
        || chart.spec().get(ChartOption.PALETTE).isPresent()
        || isOne()
        || count() > measures().size()) {
      return List.of();
    }
    List<Strategy> own = strategies();
    return own.size() < measures().size()
        ? List.of()
        : own.stream().map(strategy -> new Color(strategy.colour())).toList();
  }

  private List<Strategy> strategies() {
    return measures().stream()
        .flatMap(
            measure ->
                chart.results().info().source().strategies().stream()
                    .filter(strategy -> strategy.measure().equals(measure.id())))
        .toList();
  }
}
