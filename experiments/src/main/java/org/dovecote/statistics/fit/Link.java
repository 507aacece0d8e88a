package org.dovecote.statistics.fit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.dovecote.statistics.Outcomes;
import org.dovecote.statistics.Technique;

/**
 * The scale on which a fit is locally a straight line.
 *
 * @param logistic true for a measure that levels off at {@code low} and {@code high}, as a share
 *     does
 */
public record Link(boolean logistic, double low, double high) {
  /** Logistic for a share, for what looks like one, and for a measure with two known outcomes. */
  public static Link of(List<FitPoint> data, Outcomes outcomes) {
    DoubleSummaryStatistics means = data.stream().mapToDouble(FitPoint::mean).summaryStatistics();
    if (outcomes.low() <= means.getMin() && means.getMax() <= outcomes.high()) {
      return new Link(true, outcomes.low(), outcomes.high());
    }
    boolean likeAShare =
        means.getMin() >= 0 && means.getMax() <= 1 && means.getMax() - means.getMin() >= 0.5;
    return likeAShare
        ? new Link(true, 0, 1)
        : new Link(
            false,
            means.getMin(),
            means.getMax() > means.getMin() ? means.getMax() : means.getMin() + 1);
  }

  public Technique technique() {
    return logistic ? Technique.LOCAL_LOGISTIC : Technique.LOCAL_LINEAR;
  }

  double span() {
    return high - low;
  }

  /** From 0 at the low end to 1 at the high one. */
  double scaled(double value) {
    return (value - low) / span();
  }

  /** The scaled value that a linear predictor stands for. */
  double inverse(double linear) {
    return logistic ? 1 / (1 + Math.exp(-linear)) : linear;
  }

  /** How a run's variance depends on its scaled mean. */
  double variance(double scaled) {
    return logistic ? scaled * (1 - scaled) : 1;
  }

  /** In the measure's own units, and within its range. */
  public double value(double linear) {
    return low + span() * Math.min(1, Math.max(0, inverse(linear)));
  }
}
