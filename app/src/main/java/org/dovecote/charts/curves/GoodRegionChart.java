package org.dovecote.charts.curves;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.charts.resolve.SettingAxis;
import org.dovecote.design.Target;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.prose.AnswerText;
import org.dovecote.prose.SearchText;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.search.Answer;
import org.dovecote.search.Confirmed;
import org.dovecote.search.GoodRange;
import org.dovecote.search.Landscape;
import org.dovecote.search.Trial;
import org.dovecote.table.Table;
import org.jfree.chart.axis.ValueAxis;

/**
 * Where a search's good combinations lie among all that it tried, for each pair of settings. A lone
 * setting is drawn against the first target's measure.
 */
public final class GoodRegionChart extends SearchChart {
  /** Their pairs make ten panels. */
  private static final int MAX_SETTINGS = 5;

  private static final Color TRIED = new Color(0x9a9a9a);

  /** In the order in which they are drawn. */
  private enum Standing {
    TRIED("Tried", Curve.Style.CLOUD),
    GOOD("Good", Curve.Style.DOTS),
    CONFIRMED("Also run afresh", Curve.Style.SINGLED_OUT),
    BEST("Best", Curve.Style.SINGLED_OUT);

    private final String label;
    private final Curve.Style style;

    Standing(String label, Curve.Style style) {
      this.label = label;
      this.style = style;
    }
  }

  /** With the outcome for each target: of its fresh runs if it has some, and else as judged. */
  private record Dot(StoredCombination combination, Standing standing, List<Double> outcomes) {}

  /** One direction of a panel; a dot that has no place along it gives NaN. */
  private record Side(ToDoubleFunction<Dot> place, Interval extent, Supplier<ValueAxis> axis) {}

  private record Pair(Side x, Side y) {
    boolean shows(Dot dot) {
      return !Double.isNaN(x.place().applyAsDouble(dot) + y.place().applyAsDouble(dot));
    }

    Curve.Vertex vertex(Dot dot) {
      return new Curve.Vertex(x.place().applyAsDouble(dot), y.place().applyAsDouble(dot));
    }
  }

  @Override
  Figure figure(ResolvedChart chart, Answer answer) {
    StudyInfo info = chart.results().info();
    List<Dot> dots = dots(answer);
    List<StudySetting> shown = settings(info, answer);
    List<Side> sides = new ArrayList<>(shown.stream().map(GoodRegionChart::side).toList());
    if (sides.size() == 1) {
      Interval tall =
          Interval.of(dots.stream().mapToDouble(dot -> dot.outcomes().get(0))).padded(0.04);
      sides.add(
          new Side(
              dot -> dot.outcomes().get(0),
              tall,
              () -> Axes.linear(SearchText.label(info, answer.targets().get(0)), tall)));
    }
    List<Pair> pairs = new ArrayList<>();
    for (int y = 1; y < sides.size(); y++) {
      for (int x = 0; x < y; x++) {
        pairs.add(new Pair(sides.get(x), sides.get(y)));
      }
    }
    CurvePanels panels = new CurvePanels(chart, Collections.nCopies(pairs.size(), ""));
    for (int panel = 0; panel < pairs.size(); panel++) {
      Pair pair = pairs.get(panel);
      for (Standing standing : Standing.values()) {
        Curve curve =
            new Curve(
                standing.label,
                dots.stream()
                    .filter(dot -> dot.standing() == standing && pair.shows(dot))
                    .map(pair::vertex)
                    .toList(),
                standing.style,
                standing == Standing.BEST ? 1 : standing == Standing.CONFIRMED ? 2 : 0,
                3);
        panels.add(panel, standing == Standing.TRIED ? curve.coloured(TRIED) : curve);
      }
    }
    panels.setHitTesters(panel -> hitTester(info, answer, dots, pairs.get(panel)));
    return panels.figure(
        "The search for " + SearchText.targets(info, answer.trials().search()),
        caption(info, answer, shown),
        panel -> pairs.get(panel).x().axis().get(),
        panel -> pairs.get(panel).y().axis().get(),
        table(info, answer, dots));
  }

  private static List<Dot> dots(Answer answer) {
    Map<Integer, Dot> dots = new LinkedHashMap<>();
    for (Confirmed winner : answer.confirmed()) {
      dots.put(
          winner.combination().position(),
          new Dot(
              winner.combination(),
              dots.isEmpty() ? Standing.BEST : Standing.CONFIRMED,
              winner.outcomes().stream().map(Confirmed.Outcome::value).toList()));
    }
    Set<Integer> good = answer.good().stream().map(Trial::position).collect(Collectors.toSet());
    for (Landscape.Estimate estimate : answer.estimates()) {
      Trial trial = estimate.trial();
      dots.putIfAbsent(
          trial.position(),
          new Dot(
              trial.combination(),
              good.contains(trial.position()) ? Standing.GOOD : Standing.TRIED,
              DoubleStream.of(estimate.outcomes()).boxed().toList()));
    }
    return List.copyOf(dots.values());
  }

  /** Of too many, those that are most narrowly pinned down. */
  private static List<StudySetting> settings(StudyInfo info, Answer answer) {
    Map<String, Double> shares =
        answer.ranges().stream()
            .collect(Collectors.toMap(range -> range.setting().id(), GoodRange::share));
    return info.varied().stream()
        .sorted(Comparator.comparingDouble(setting -> shares.getOrDefault(setting.id(), 1.0)))
        .limit(MAX_SETTINGS)
        .sorted(Comparator.comparingInt(info.varied()::indexOf))
        .toList();
  }

  private static Side side(StudySetting setting) {
    SettingAxis axis = SettingAxis.suiting(setting);
    Interval extent = axis.extent();
    return new Side(
        dot -> {
          Value value = dot.combination().get(setting);
          return value == null
              ? Double.NaN
              : axis.place(value) + (axis.numeric() ? 0 : scatter(setting, dot));
        },
        extent,
        () -> axis.axis(setting.shortName(), extent.padded(0.04), extent, false));
  }

  /** Dots of one choice would hide each other on a line. */
  private static double scatter(StudySetting setting, Dot dot) {
    return new SplittableRandom(31L * setting.id().hashCode() + dot.combination().position())
        .nextDouble(-0.25, 0.25);
  }

  private static Figure.HitTester hitTester(
      StudyInfo info, Answer answer, List<Dot> dots, Pair pair) {
    return (across, up) ->
        dots.stream()
            .filter(pair::shows)
            .min(
                Comparator.comparingDouble(
                    dot ->
                        Math.hypot(
                                (pair.vertex(dot).x() - across) / pair.x().extent().length(),
                                (pair.vertex(dot).y() - up) / pair.y().extent().length())
                            // A winner is larger, and lies on top.
                            - (dot.standing().style == Curve.Style.SINGLED_OUT ? 0.02 : 0)))
            .map(
                dot ->
                    new Figure.Hit(
                        dot.combination().position(),
                        new AnswerText(info, answer).settings(dot.combination())
                            + ": "
                            + IntStream.range(0, dot.outcomes().size())
                                .mapToObj(
                                    target ->
                                        Names.inSentence(
                                                SearchText.label(
                                                    info, answer.targets().get(target)))
                                            + " about "
                                            + Numbers.rounded(dot.outcomes().get(target), 2))
                                .collect(Collectors.joining(", ")),
                        pair.vertex(dot).x(),
                        pair.vertex(dot).y()));
  }

  private static String caption(StudyInfo info, Answer answer, List<StudySetting> shown) {
    List<String> sentences = new ArrayList<>(new AnswerText(info, answer).sentences());
    sentences.add(
        "Each dot is a combination that was tried"
            + (shown.size() == 1 ? ", at its mean as judged with its neighbours." : "."));
    if (shown.size() < info.varied().size()) {
      sentences.add("Only the " + MAX_SETTINGS + " most narrowly pinned settings are shown.");
    }
    return String.join(" ", sentences);
  }

  private static Table table(StudyInfo info, Answer answer, List<Dot> dots) {
    List<Table.Column<Dot>> columns = new ArrayList<>();
    info.varied()
        .forEach(
            setting ->
                columns.add(Table.Column.of(setting, dot -> dot.combination().get(setting))));
    columns.add(new Table.Column<>("standing", "Standing", dot -> Names.of(dot.standing())));
    IntStream.range(0, answer.targets().size())
        .forEach(
            index -> {
              Target target = answer.targets().get(index);
              columns.add(
                  new Table.Column<>(
                      target.column() + "_estimate",
                      SearchText.label(info, target),
                      dot -> dot.outcomes().get(index)));
            });
    return Table.of(columns, dots::forEach);
  }
}
