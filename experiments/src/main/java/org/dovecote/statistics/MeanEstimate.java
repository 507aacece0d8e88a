package org.dovecote.statistics;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A mean over runs. What is undefined is NaN: everything with no value, the spread with one.
 *
 * @param sd the standard deviation, dividing by n - 1
 * @param studentHalfWidth half the width of Student's 95% interval, which only exported tables keep
 * @param low with {@code high}, the 95% interval to show: Student's, or Wilson's if there are
 *     groups
 * @param groups present if most runs lie at the measure's two outcomes
 */
public record MeanEstimate(
    long count,
    double mean,
    double sd,
    double studentHalfWidth,
    double low,
    double high,
    @Nullable TwoGroups groups) {
  /** How far the interval reaches from the mean, on its longer side. */
  public double reach() {
    return Math.max(mean - low, high - mean);
  }

  public boolean split() {
    return groups != null && groups.split();
  }

  /** Empty where there is no interval. */
  public Optional<Technique> technique() {
    return high > low
        ? Optional.of(groups == null ? Technique.STUDENT : Technique.WILSON)
        : Optional.empty();
  }
}
