package org.dovecote.charts.curves;

import java.util.List;
import java.util.Optional;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.input.InputException;
import org.dovecote.model.Measure;
import org.dovecote.results.Results;
import org.dovecote.search.Answer;

/** A chart of what a search has found. */
public abstract class SearchChart implements ChartType {
  SearchChart() {}

  @Override
  public List<ChartOption<?>> options() {
    return List.of(ChartOption.PALETTE, ChartOption.TITLE);
  }

  /** The targets' own, as when a point's runs are listed. */
  @Override
  public List<Measure> measures(Results results) {
    return results.info().method().search().orElseThrow().targets().stream()
        .map(target -> results.info().measure(target.measure()))
        .toList();
  }

  @Override
  public boolean showsEverySetting() {
    return true;
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    return results.info().method().search().isPresent()
        ? Optional.empty()
        : Optional.of(
            "This chart shows a search, and this study is none; give a new study a target.");
  }

  @Override
  public final Figure figure(ResolvedChart chart) {
    Answer answer = new Answer(chart.results());
    if (answer.estimates().isEmpty()) {
      throw new InputException(
          "No finished run has a number for every target; search for another measure, or let any"
              + " further runs finish.");
    }
    return figure(chart, answer);
  }

  /** Of a search with at least one combination that gave a number. */
  abstract Figure figure(ResolvedChart chart, Answer answer);
}
