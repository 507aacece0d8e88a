package org.dovecote.charts.curves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.design.Target;
import org.dovecote.input.Names;
import org.dovecote.prose.AnswerText;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.results.StudyInfo;
import org.dovecote.search.Answer;
import org.dovecote.search.Confirmed;
import org.dovecote.search.Tally;
import org.dovecote.search.Trial;
import org.dovecote.table.Table;

/** The observed values of a calibration over the runs of the combination that fits them best. */
public final class ObservedChart extends SearchChart {
  private static final int MAX_RUNS = 20;

  private record Row(String measure, double step, double observed, double fitted) {}

  @Override
  public Optional<String> whyUnavailable(Results results) {
    return results.info().method().search().stream()
            .flatMap(search -> search.targets().stream())
            .anyMatch(Target.Observed.class::isInstance)
        ? Optional.empty()
        : Optional.of(
            "This chart shows a search for an observed curve, and this study is none; give a new"
                + " study such a target.");
  }

  @Override
  Figure figure(ResolvedChart chart, Answer answer) {
    StudyInfo info = chart.results().info();
    Optional<Confirmed> best = answer.confirmed().stream().findFirst();
    Trial shown = best.map(Confirmed::trial).orElseGet(answer::leader);
    List<Run> runs =
        best.stream().flatMap(winner -> winner.runs().stream()).limit(MAX_RUNS).toList();
    List<Target.Observed> curves =
        answer.targets().stream()
            .filter(Target.Observed.class::isInstance)
            .map(Target.Observed.class::cast)
            .toList();
    CurvePanels panels = new CurvePanels(chart, Collections.nCopies(curves.size(), ""));
    List<Row> all = new ArrayList<>();
    for (int panel = 0; panel < curves.size(); panel++) {
      Target.Observed curve = curves.get(panel);
      List<Row> rows = rows(curve, shown.tallies().get(answer.targets().indexOf(curve)));
      int column = info.seriesColumn(info.measure(curve.measure()));
      for (Run run : runs) {
        panels.add(
            panel,
            new Curve(
                "Single run",
                vertices(rows, row -> Tally.valueAt(run.result().series(), column, row.step())),
                Curve.Style.FAINT,
                0,
                2));
      }
      panels.add(
          panel,
          new Curve("Mean of the runs", vertices(rows, Row::fitted), Curve.Style.BOLD, 0, 2));
      panels.add(
          panel, new Curve("Observed", vertices(rows, Row::observed), Curve.Style.DOTS, 1, 2));
      all.addAll(rows);
    }
    Interval wide = Interval.of(panels.xs()).padded(0.03);
    AnswerText text = new AnswerText(info, answer);
    return panels.figure(
        "The best fit to the observed "
            + Names.listed(
                curves.stream().map(curve -> info.measureName(curve.measure())).toList()),
        best.isEmpty()
            ? "The leader so far, not yet confirmed, is " + text.settings(shown.combination()) + "."
            : String.join(" ", text.ofTheBest())
                + (runs.size() < best.get().runs().size()
                    ? " Thin lines are the first " + MAX_RUNS + " of those runs."
                    : ""),
        panel -> Axes.wholeNumbers("Step", wide),
        panel ->
            Axes.linear(
                info.measure(curves.get(panel).measure()).label(),
                panels.heightOf(panel).padded(0.04)),
        Table.of(
            List.of(
                new Table.Column<>("measure", Row::measure),
                new Table.Column<>("step", Row::step),
                new Table.Column<>("observed", Row::observed),
                new Table.Column<>("fitted", Row::fitted)),
            all::forEach));
  }

  private static List<Row> rows(Target.Observed curve, Tally runs) {
    List<Row> rows = new ArrayList<>();
    curve
        .values()
        .forEach(
            (step, value) ->
                rows.add(new Row(curve.measure(), step, value, runs.mean()[rows.size()])));
    return rows;
  }

  private static List<Curve.Vertex> vertices(List<Row> rows, ToDoubleFunction<Row> value) {
    return rows.stream()
        .map(row -> new Curve.Vertex(row.step(), value.applyAsDouble(row)))
        .filter(vertex -> !Double.isNaN(vertex.y()))
        .toList();
  }
}
