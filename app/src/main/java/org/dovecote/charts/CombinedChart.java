package org.dovecote.charts;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.InputException;
import org.dovecote.results.Results;
import org.dovecote.table.Table;

/** Several charts of one study in one figure. */
final class CombinedChart implements ChartType {
  @Override
  public List<ChartOption<?>> options() {
    return List.of(ChartOption.TITLE);
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    return Optional.empty();
  }

  @Override
  public boolean showsEverySetting() {
    return true;
  }

  @Override
  public ChartSpec defaults(ResolvedChart chart) {
    return ChartSpec.of(ChartKind.COMBINED)
        .with(ChartOption.SHOW_TITLE, chart.spec().get(ChartOption.TITLE).isPresent())
        .with(ChartOption.SHOW_CAPTION, chart.spec().get(ChartOption.CAPTION).isPresent());
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    if (chart.spec().parts().isEmpty()) {
      throw new InputException(
          "A combined figure needs its charts; name them, as in --combine 1,2.");
    }
    // The parts' letters take the place of any on their panels.
    List<Figure> parts =
        chart.spec().parts().stream()
            .map(part -> Charts.figure(chart.results(), part.without(ChartOption.LETTERS)))
            .toList();
    Map<String, Table> numbers = new LinkedHashMap<>();
    parts.forEach(part -> numbers.put(Figure.letter(numbers.size()), part.numbers()));
    return Figure.combined(
        chart.text(
            ChartOption.TITLE,
            chart.results().info().title().isEmpty()
                ? parts.get(0).title()
                : chart.results().info().title()),
        IntStream.range(0, parts.size())
            .mapToObj(index -> Figure.letter(index) + " " + parts.get(index).captionText())
            .collect(joining("\n")),
        parts,
        Table.joined("part", numbers));
  }
}
