package org.dovecote.charts.resolve;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.dovecote.charts.figure.Figure;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.prose.EstimateText;
import org.dovecote.results.CombinationRuns;
import org.dovecote.results.KnownOutcomes;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.statistics.TwoGroups;

/**
 * What a chart shows of one combination, and where.
 *
 * @param position the combination's position in the plan
 * @param estimate the mean of its runs, whichever statistic is shown
 * @param atStepLimit how many of its runs reached the step limit
 * @param withoutValue how many of its runs failed or gave no number
 * @param fitted the value of a fit here, or NaN
 */
public record ChartPoint(
    int position,
    Value x,
    Value y,
    MeanEstimate estimate,
    Quantity.Shown shown,
    int atStepLimit,
    int withoutValue,
    double fitted) {
  public static ChartPoint of(
      CombinationRuns runs, Value x, Value y, Quantity quantity, KnownOutcomes outcomes) {
    double[] values = runs.values(0);
    MeanEstimate estimate = outcomes.estimate(quantity.measure(), values);
    return new ChartPoint(
        runs.combination().position(),
        x,
        y,
        estimate,
        quantity.of(values, estimate),
        runs.atStepLimit(),
        runs.stored() - values.length,
        Double.NaN);
  }

  /**
   * Points at one place, weighed equally. Their intervals are combined side by side, as errors add.
   */
  static ChartPoint average(List<ChartPoint> points) {
    List<ChartPoint> defined = points.stream().filter(ChartPoint::isDefined).toList();
    ChartPoint first = defined.isEmpty() ? points.get(0) : defined.get(0);
    Function<ToDoubleFunction<ChartPoint>, Double> mean =
        part ->
            Numbers.significant(
                defined.stream().mapToDouble(part).average().orElse(Double.NaN), 15);
    Function<ToDoubleFunction<ChartPoint>, Double> error =
        part ->
            Numbers.significant(
                Math.sqrt(defined.stream().mapToDouble(part).map(each -> each * each).sum())
                    / defined.size(),
                12);
    long count = defined.stream().mapToLong(point -> point.estimate.count()).sum();
    double centre = mean.apply(point -> point.estimate.mean());
    double value = mean.apply(ChartPoint::value);
    return new ChartPoint(
        first.position,
        first.x,
        first.y,
        new MeanEstimate(
            count,
            centre,
            error.apply(
                point -> point.estimate.sd() * Math.sqrt((double) count / point.estimate.count())),
            error.apply(point -> point.estimate.studentHalfWidth()),
            centre - error.apply(point -> point.estimate.mean() - point.estimate.low()),
            centre + error.apply(point -> point.estimate.high() - point.estimate.mean()),
            null),
        new Quantity.Shown(
            value,
            value - error.apply(point -> point.value() - point.shown.low()),
            value + error.apply(point -> point.shown.high() - point.value())),
        points.stream().mapToInt(ChartPoint::atStepLimit).sum(),
        points.stream().mapToInt(ChartPoint::withoutValue).sum(),
        Double.NaN);
  }

  public ChartPoint withFitted(double other) {
    return new ChartPoint(position, x, y, estimate, shown, atStepLimit, withoutValue, other);
  }

  /** The value that the chart has here: the fit's, if there is one. */
  public double drawn() {
    return Double.isNaN(fitted) ? value() : fitted;
  }

  /** False if it has nothing to show, as when no run gave a number. */
  public boolean isDefined() {
    return !Double.isNaN(value());
  }

  public double value() {
    return shown.value();
  }

  /** The pointer's readout. */
  public Figure.Hit hit(String where, String what, double across, double up) {
    TwoGroups groups = estimate.groups();
    return new Figure.Hit(
        position,
        where
            + ":  "
            + what
            + " "
            + (isDefined()
                ? EstimateText.withInterval(value(), shown.low(), shown.high(), "95% interval ")
                : "has no value")
            + ", "
            + Numbers.count(estimate.count(), "run")
            + (groups != null && groups.split()
                ? ": " + EstimateText.split(groups, estimate.count())
                : estimate.sd() == 0 ? ", all alike" : "")
            + (Double.isNaN(fitted)
                ? ""
                : "; fitted "
                    + Numbers.rounded(
                        Math.abs(fitted) < 1e-3 * Math.abs(shown.high() - shown.low()) ? 0 : fitted,
                        3))
            + (withoutValue == 0 ? "" : "; " + Numbers.count(withoutValue) + " more gave no number")
            + (atStepLimit == 0
                ? ""
                : "; " + Numbers.count(atStepLimit) + " reached the step limit"),
        across,
        up);
  }
}
