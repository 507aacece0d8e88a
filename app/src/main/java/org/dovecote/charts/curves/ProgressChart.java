package org.dovecote.charts.curves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.design.Search;
import org.dovecote.design.Target;
import org.dovecote.input.Numbers;
import org.dovecote.prose.SearchText;
import org.dovecote.results.StudyInfo;
import org.dovecote.search.Answer;
import org.dovecote.search.Confirmed;
import org.dovecote.search.Landscape;
import org.dovecote.search.Trials;
import org.dovecote.table.Table;

/**
 * How good a search's leading combination seemed after each round, and what fresh runs then gave.
 */
public final class ProgressChart extends SearchChart {
  /** The outcome for each target after so many runs. */
  private record Stage(int round, int runs, boolean confirmed, List<Confirmed.Outcome> outcomes) {
    Curve.Vertex vertex(int target) {
      Confirmed.Outcome outcome = outcomes.get(target);
      return new Curve.Vertex(runs, outcome.value(), outcome.low(), outcome.high());
    }
  }

  @Override
  Figure figure(ResolvedChart chart, Answer answer) {
    StudyInfo info = chart.results().info();
    List<Target> targets = answer.targets();
    List<Stage> stages = stages(answer);
    Interval wide = new Interval(0, 1.04 * answer.trials().search().budget());
    CurvePanels panels = new CurvePanels(chart, Collections.nCopies(targets.size(), ""));
    for (int panel = 0; panel < targets.size(); panel++) {
      if (targets.get(panel) instanceof Target.Range range) {
        for (double end : List.of(range.low(), range.high())) {
          panels.add(
              panel,
              new Curve(
                  "Target range",
                  List.of(new Curve.Vertex(0, end), new Curve.Vertex(wide.high(), end)),
                  Curve.Style.REFERENCE,
                  0,
                  1));
        }
      }
      panels.add(
          panel,
          new Curve(
              "Leader, as judged then", vertices(stages, false, panel), Curve.Style.MARKED, 0, 2));
      panels.add(
          panel,
          new Curve(
              "Best, on fresh seeds",
              vertices(stages, true, panel),
              Curve.Style.SINGLED_OUT,
              1,
              2));
    }
    return panels.figure(
        "Progress of the search",
        "The line follows the leading combination after each round, as judged from the runs so far,"
            + " which may flatter it."
            + (answer.confirmed().isEmpty()
                ? ""
                : " The square is the best combination in "
                    + Numbers.count(answer.confirmed().get(0).runs().size(), "fresh run")
                    + ", with its 95% interval."),
        panel -> Axes.wholeNumbers("Runs made", wide),
        panel ->
            Axes.linear(
                SearchText.label(info, targets.get(panel)), panels.heightOf(panel).padded(0.1)),
        table(targets, stages));
  }

  private static List<Stage> stages(Answer answer) {
    Trials trials = answer.trials();
    List<Stage> stages = new ArrayList<>();
    for (int round = 0; round <= trials.lastRound(); round++) {
      int runs = trials.runsUpTo(round);
      Optional<Landscape> then =
          Search.confirms(round) || runs == trials.runsUpTo(round - 1)
              ? Optional.empty()
              : Landscape.of(trials, round);
      if (then.isPresent()) {
        stages.add(
            new Stage(
                round,
                runs,
                false,
                DoubleStream.of(then.get().leader().outcomes())
                    .mapToObj(Confirmed.Outcome::of)
                    .toList()));
      }
    }
    answer.confirmed().stream()
        .findFirst()
        .ifPresent(
            best ->
                stages.add(
                    new Stage(best.round(), trials.runsUpTo(best.round()), true, best.outcomes())));
    return stages;
  }

  private static List<Curve.Vertex> vertices(List<Stage> stages, boolean confirmed, int target) {
    return stages.stream()
        .filter(stage -> stage.confirmed() == confirmed)
        .map(stage -> stage.vertex(target))
        .toList();
  }

  private static Table table(List<Target> targets, List<Stage> stages) {
    List<Table.Column<Stage>> columns =
        new ArrayList<>(
            List.of(
                new Table.Column<>("round", Stage::round),
                new Table.Column<>("runs", Stage::runs),
                new Table.Column<>("standing", stage -> stage.confirmed() ? "best" : "leader")));
    IntStream.range(0, targets.size())
        .forEach(
            target -> {
              String name = targets.get(target).column();
              columns.add(
                  new Table.Column<>(name + "_estimate", stage -> stage.vertex(target).y()));
              columns.add(new Table.Column<>(name + "_low", stage -> stage.vertex(target).low()));
              columns.add(new Table.Column<>(name + "_high", stage -> stage.vertex(target).high()));
            });
    return Table.of(columns, stages::forEach);
  }
}
