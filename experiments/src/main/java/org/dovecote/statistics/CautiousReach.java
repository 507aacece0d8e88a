package org.dovecote.statistics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * How far a mean may be from the truth if its runs can also jump to another outcome, perhaps one
 * that they have not yet shown. It decides when repetitions may stop, and never enters a result.
 *
 * @param sd that of all the runs
 * @param jump the distance between the outcomes, or 0 if there is no reason to fear a second one
 * @param rarer the share of runs that have had the rarer outcome
 * @param sdWithin that of the runs about their own outcome
 */
public record CautiousReach(double sd, double jump, double rarer, double sdWithin) {
  /** Runs have jumped if one gap between them is at least this part of their range. */
  private static final double WIDE_GAP = 0.7;

  /** The outcomes may lie a little farther apart than a few runs show. */
  private static final double ALLOWANCE = 1.05;

  private static final Outcomes NEAR_ENDS = new Outcomes(0, 1, Outcomes.WIDEST_MARGIN, true);

  /**
   * For at least two defined results.
   *
   * @param jumpElsewhere the greatest that other combinations have shown
   */
  public static CautiousReach of(double[] runs, boolean share, double jumpElsewhere) {
    MeanEstimate atEnds = MeanAccumulator.of(runs, share ? NEAR_ENDS : Outcomes.NONE);
    double sd = atEnds.sd();
    if (atEnds.groups() != null) {
      return between(atEnds.groups(), atEnds, 1);
    }
    double jump =
        Math.min(share ? 1 : Double.MAX_VALUE, ALLOWANCE * Math.max(jump(runs), jumpElsewhere));
    if (jump(runs) > 0) {
      DoubleSummaryStatistics range = Arrays.stream(runs).summaryStatistics();
      MeanEstimate parted =
          MeanAccumulator.of(
              runs, new Outcomes(range.getMin(), range.getMax(), Double.MAX_VALUE, false));
      return between(requireNonNull(parted.groups()), parted, jump);
    }
    // Identical runs show no scale of their own, so their size stands in for it.
    double feared =
        sd > 0 ? 0 : share ? Math.max(runs[0], 1 - runs[0]) : Math.max(1, Math.abs(runs[0]));
    return new CautiousReach(sd, Math.max(jump, feared), 0, sd);
  }

  private static CautiousReach between(TwoGroups groups, MeanEstimate runs, double jump) {
    double upper = (double) groups.upper() / runs.count();
    return new CautiousReach(
        runs.sd(), jump, Math.min(upper, 1 - upper), Math.sqrt(groups.variance()));
  }

  /** The range of runs that fall into two groups far apart; otherwise 0. */
  public static double jump(double[] runs) {
    double[] sorted = Arrays.stream(runs).sorted().toArray();
    double range = sorted.length < 3 ? 0 : sorted[sorted.length - 1] - sorted[0];
    return IntStream.range(1, sorted.length)
            .anyMatch(next -> sorted[next] - sorted[next - 1] >= WIDE_GAP * range)
        ? range
        : 0;
  }

  /**
   * After so many runs like these: the longer side of Wilson's interval, or Student's if that is
   * more.
   */
  public double after(long runs) {
    long events = Math.round(rarer * runs);
    double unseen = (Wilson.of(events, runs).high() - (double) events / runs) * jump;
    return Math.max(
        StrictMath.hypot(unseen, MeanAccumulator.studentHalfWidth(sdWithin, runs)),
        MeanAccumulator.studentHalfWidth(sd, runs));
  }
}
