package org.dovecote.charts.resolve;

import org.dovecote.charts.figure.Figure;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.prose.EstimateText;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.statistics.TwoGroups;

/**
 * What a chart shows of one combination, and where.
 *
 * @param position the combination's position in the plan
 * @param estimate the mean of its runs, whichever statistic is shown
 * @param atStepLimit how many of its runs reached the step limit
 * @param withoutValue how many of its runs failed or gave no number
 */
public record ChartPoint(
    int position,
    Value x,
    Value y,
    MeanEstimate estimate,
    Quantity.Shown shown,
    int atStepLimit,
    int withoutValue) {
  /** False if it has nothing to show, as when no run gave a number. */
  public boolean isDefined() {
    return !Double.isNaN(value());
  }

  public double value() {
    return shown.value();
  }

  /** The pointer's readout. */
  public Figure.Hit hit(String where, String what) {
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
            + (withoutValue == 0 ? "" : "; " + Numbers.count(withoutValue) + " more gave no number")
            + (atStepLimit == 0
                ? ""
                : "; " + Numbers.count(atStepLimit) + " reached the step limit"));
  }
}
