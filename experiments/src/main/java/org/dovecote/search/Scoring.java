package org.dovecote.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.dovecote.design.Target;

/**
 * Weighs the targets against each other, each in units of its spread over the first sample. A range
 * counts for much more than a highest, a lowest or a curve, so that it is met first.
 */
final class Scoring {
  private static final double RANGE_WEIGHT = 10;

  /** Among combinations within a range, those near its middle are the safest. */
  private static final double MIDDLE_WEIGHT = 0.05;

  /** The part of a range that is avoided at each end, lest chance carry a winner across it. */
  private static final double MARGIN = 0.2;

  private final List<Target> targets;
  private final List<Spread> spreads = new ArrayList<>();

  private record Spread(double typical, double scale, double least, double greatest) {}

  /** Of trials that are defined; there must be one. */
  Scoring(List<Target> targets, List<Trial> sample) {
    this.targets = targets;
    for (int index = 0; index < targets.size(); index++) {
      DescriptiveStatistics outcomes = new DescriptiveStatistics();
      for (Trial trial : sample) {
        outcomes.addValue(Tally.outcome(targets.get(index), trial.tallies().get(index).mean()));
      }
      double deviation = outcomes.getStandardDeviation();
      spreads.add(
          new Spread(
              targets.get(index) instanceof Target.Observed
                  ? outcomes.getPercentile(50)
                  : outcomes.getMean(),
              deviation > 0 ? deviation : 1,
              outcomes.getMin(),
              outcomes.getMax()));
    }
  }

  /** By how much an outcome misses a range; for other targets, less is better too. */
  static double shortfall(Target target, double outcome) {
    if (target instanceof Target.Range range) {
      return Math.max(0, Math.max(range.low() - outcome, outcome - range.high()));
    }
    return target instanceof Target.Extreme extreme && extreme.highest() ? -outcome : outcome;
  }

  /** The mean outcome of the first sample; of misfits, which have a long tail, the median. */
  double typical(int target) {
    return spreads.get(target).typical();
  }

  /** What the search makes as small as it can. */
  double loss(double[] outcomes) {
    double loss = 0;
    for (int index = 0; index < outcomes.length; index++) {
      Spread spread = spreads.get(index);
      loss +=
          (targets.get(index) instanceof Target.Range range
                  ? rangeLoss(range, spread, outcomes[index])
                  : shortfall(targets.get(index), outcomes[index]))
              / spread.scale();
    }
    return loss;
  }

  private static double rangeLoss(Target.Range range, Spread spread, double outcome) {
    double margin = MARGIN * Math.min(range.high() - range.low(), spread.scale());
    // An end that nothing lies beyond, such as 1 for a share, needs no margin.
    double low = range.low() + (spread.least() < range.low() ? margin : 0);
    double high = range.high() - (spread.greatest() > range.high() ? margin : 0);
    return RANGE_WEIGHT * Math.max(0, Math.max(low - outcome, outcome - high))
        + MIDDLE_WEIGHT * Math.abs(outcome - (low + high) / 2);
  }

  /** The loss if each outcome were worse by its error. */
  double cautiousLoss(double[] outcomes, double[] errors) {
    double[] moved = outcomes.clone();
    for (int index = 0; index < outcomes.length; index++) {
      moved[index] = outcomes[index] - errors[index];
      double below = loss(moved);
      moved[index] = outcomes[index] + errors[index];
      if (below > loss(moved)) {
        moved[index] = outcomes[index] - errors[index];
      }
    }
    return loss(moved);
  }

  /** How far the ranges are missed in all; 0 if they are met. */
  double miss(double[] outcomes) {
    return IntStream.range(0, outcomes.length)
        .filter(index -> targets.get(index) instanceof Target.Range)
        .mapToDouble(
            index -> shortfall(targets.get(index), outcomes[index]) / spreads.get(index).scale())
        .sum();
  }

  /** Among outcomes that miss the ranges equally, the lower is the better. */
  double merit(double[] outcomes) {
    return targets.stream().allMatch(Target.Range.class::isInstance)
        ? loss(outcomes)
        : IntStream.range(0, outcomes.length)
            .filter(index -> !(targets.get(index) instanceof Target.Range))
            .mapToDouble(
                index ->
                    shortfall(targets.get(index), outcomes[index]) / spreads.get(index).scale())
            .sum();
  }
}
