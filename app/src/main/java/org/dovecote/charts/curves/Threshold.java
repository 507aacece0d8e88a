package org.dovecote.charts.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.ChartPoints;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.SettingAxis;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.statistics.Outcomes;
import org.dovecote.statistics.fit.Crossing;
import org.dovecote.statistics.fit.Crossings;
import org.dovecote.statistics.fit.FitPoint;
import org.dovecote.statistics.fit.FittedCurve;

/**
 * Where one curve crosses a level, in the units of its setting.
 *
 * @param at the value of the second setting, if the chart has one
 */
record Threshold(
    int panel,
    int curve,
    Optional<Value> at,
    FittedCurve fit,
    List<Crossing> crossings,
    SettingAxis x,
    double level) {
  enum Side {
    ABOVE,
    BELOW,
    UNCLEAR
  }

  /** Fewer cannot show a course. */
  static final int MIN_POINTS = 3;

  /**
   * One for each curve, and each value on the grid of the second setting, that has points enough.
   */
  static List<Threshold> of(ChartPoints points, double level) {
    SettingAxis x = points.x();
    List<Optional<Value>> places =
        x.equals(points.y())
            ? List.of(Optional.empty())
            : points.y().setting().onGrid().values().stream().map(Optional::of).toList();
    List<Threshold> all = new ArrayList<>();
    Outcomes outcomes = points.outcomes();
    for (Facets.Facet<List<ChartPoint>> facet : points.facets().all()) {
      Map<Optional<Value>, List<FitPoint>> rows =
          facet.data().stream()
              .filter(ChartPoint::isDefined)
              .collect(
                  Collectors.groupingBy(
                      point ->
                          x.equals(points.y()) ? Optional.<Value>empty() : Optional.of(point.y()),
                      Collectors.mapping(
                          point -> points.quantity().observation(point, x.place(point.x()), 0),
                          Collectors.toList())));
      for (Optional<Value> at : places) {
        List<FitPoint> data = rows.getOrDefault(at, List.of());
        if (data.size() >= MIN_POINTS) {
          FittedCurve fit = new FittedCurve(data, outcomes);
          all.add(
              new Threshold(
                  facet.panel(), facet.curve(), at, fit, Crossings.of(fit, level), x, level));
        }
      }
    }
    return all;
  }

  /**
   * One of a crossing's places along the axis, as a value of the setting; NaN if there is no such
   * crossing.
   */
  double value(int crossing, ToDoubleFunction<Crossing> place) {
    return crossing < crossings.size()
        ? Numbers.significant(x.valueAt(place.applyAsDouble(crossings.get(crossing))), 10)
        : Double.NaN;
  }

  /** Where the fit and every mean lie, if there is no crossing. */
  Side side() {
    long above =
        IntStream.range(0, fit.data().size())
            .mapToObj(index -> List.of(fit.valueAt(index), fit.data().get(index).mean()))
            .flatMap(List::stream)
            .filter(value -> value >= level)
            .count();
    return above == 0 ? Side.BELOW : above == 2L * fit.data().size() ? Side.ABOVE : Side.UNCLEAR;
  }
}
