package org.dovecote.charts.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.chartspec.Statistic;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.prose.EstimateText;
import org.dovecote.results.KnownOutcomes;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.statistics.Outcomes;
import org.dovecote.statistics.Technique;
import org.dovecote.statistics.TwoGroups;
import org.dovecote.table.EstimateColumns;
import org.dovecote.table.Table;

/**
 * The points of a chart whose axes are settings.
 *
 * @param facets every combination that was run, also those with nothing to show
 * @param incomplete how many places are left out of an average, for lack of some of its values
 */
public record ChartPoints(
    ResolvedChart chart,
    Quantity quantity,
    SettingAxis x,
    SettingAxis y,
    Facets<List<ChartPoint>> facets,
    CaptionWriter caption,
    int incomplete) {
  /** With one axis, pass it twice. */
  public static ChartPoints collect(ResolvedChart chart, SettingAxis x, SettingAxis y) {
    StudyInfo info = chart.results().info();
    Quantity quantity = Quantity.of(chart);
    KnownOutcomes outcomes = chart.results().outcomes();
    Facets<List<ChartPoint>> facets = new Facets<>(chart, ArrayList::new);
    // One object for each distinct value, or a million points would each keep their own.
    Map<Value, Value> shared = new HashMap<>();
    // Saltelli's scheme may visit one combination twice, with the same seeds.
    Set<String> sampled = new HashSet<>();
    Averager averager = new Averager(chart.averaged());
    CaptionWriter caption =
        chart.forEachCombination(
            runs -> {
              StoredCombination combination = runs.combination();
              if (info.method().scattered() && !sampled.add(combination.key(info.settings()))) {
                return;
              }
              averager.note(combination);
              for (Value across : x.values(combination)) {
                for (Value up : x.equals(y) ? List.of(across) : y.values(combination)) {
                  ChartPoint point =
                      ChartPoint.of(
                          runs,
                          shared.computeIfAbsent(across, same -> same),
                          shared.computeIfAbsent(up, same -> same),
                          quantity,
                          outcomes);
                  facets.with(combination, points -> points.add(point));
                }
              }
            });
    int incomplete =
        chart.averaged().isEmpty() ? 0 : facets.data().mapToInt(averager::average).sum();
    return new ChartPoints(chart, quantity, x, y, facets, caption, incomplete);
  }

  /** What a fit needs to know of the range of the values. */
  public Outcomes outcomes() {
    return quantity.statistic() == Statistic.ABOVE
        ? Outcomes.SHARE
        : chart.results().outcomes().of(quantity.measure());
  }

  public Stream<ChartPoint> all() {
    return facets.data().flatMap(List::stream);
  }

  public Stream<ChartPoint> defined() {
    return all().filter(ChartPoint::isDefined);
  }

  /** The flags that the chart draws. */
  public List<PointFlag> flags() {
    return PointFlag.drawn(chart, this::all);
  }

  /** Such as "Mean of 20 runs". */
  public String lead() {
    return quantity.lead()
        + ResolvedChart.runs(defined().mapToLong(point -> point.estimate().count()));
  }

  /** The one value that every point has, if there are several and they do. */
  public OptionalDouble constant() {
    DoubleSummaryStatistics values = defined().mapToDouble(ChartPoint::drawn).summaryStatistics();
    return values.getCount() > 1 && values.getMin() == values.getMax()
        ? OptionalDouble.of(values.getMin())
        : OptionalDouble.empty();
  }

  /** What the caption must say of the points. */
  public List<String> notes() {
    return Stream.of(
            Stream.of(x, y).distinct().flatMap(axis -> axis.note().stream()),
            Stream.of("Points at which not all of the averaged values were run are left out.")
                .filter(note -> incomplete > 0),
            constant().stream()
                .mapToObj(
                    value ->
                        "Every "
                            + (all()
                                    .anyMatch(
                                        point ->
                                            !Double.isNaN(point.fitted())
                                                && point.fitted() != point.value())
                                ? "fitted "
                                : "")
                            + "value is "
                            + Axes.number(
                                value,
                                all().allMatch(point -> Double.isNaN(point.fitted())) ? 6 : 3)
                            + "."),
            quantity.statistic() == Statistic.MEAN
                ? splitNote(
                    all().map(ChartPoint::estimate).filter(MeanEstimate::split).toList(),
                    defined().count())
                    .stream()
                : Stream.<String>empty())
        .flatMap(some -> some)
        .toList();
  }

  private static Optional<String> splitNote(List<MeanEstimate> split, long points) {
    if (split.isEmpty()) {
      return Optional.empty();
    }
    TwoGroups first = requireNonNull(split.get(0).groups());
    return Optional.of(
        (split.size() == 1
                ? "At one point the runs split, with "
                    + EstimateText.split(first, split.get(0).count())
                : "At "
                    + (split.size() == points
                        ? "every point"
                        : Numbers.count(split.size(), "point"))
                    + " the runs split between two outcomes"
                    + (split.stream()
                            .allMatch(
                                each ->
                                    requireNonNull(each.groups())
                                        .outcomes()
                                        .equals(first.outcomes()))
                        ? ", " + EstimateText.places(first.outcomes())
                        : ""))
            + "; there the mean tells how often each occurs, not what a typical run is like.");
  }

  public Stream<Technique> techniques(boolean withIntervals) {

    return chart.averaged().isEmpty() || !withIntervals
        ? defined().flatMap(point -> quantity.techniques(point, withIntervals))
        : Stream.of(Technique.AVERAGED_INTERVAL);
  }

  public Table table() {
    List<Table.Column<ChartPoint>> columns = new ArrayList<>();
    columns.add(Table.Column.of(x.setting(), ChartPoint::x));
    if (!x.equals(y)) {
      columns.add(Table.Column.of(y.setting(), ChartPoint::y));
    }
    columns.add(new Table.Column<>("runs", point -> point.estimate().count()));
    columns.addAll(EstimateColumns.spread(quantity.measure(), ChartPoint::estimate));
    columns.addAll(EstimateColumns.interval(quantity.measure(), ChartPoint::estimate));
    columns.addAll(quantity.columns());
    if (all().anyMatch(point -> !Double.isNaN(point.fitted()))) {
      columns.add(new Table.Column<>(quantity.measure().id() + "_fitted", ChartPoint::fitted));
    }
    return facets.table(points -> points.stream().filter(ChartPoint::isDefined), columns);
  }
}
