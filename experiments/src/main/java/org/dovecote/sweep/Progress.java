package org.dovecote.sweep;

import org.dovecote.input.Numbers;

/**
 * How far a sweep has come.
 *
 * @param saved the runs that are safely in the study
 * @param total the runs that it will have; with a precision, the most it may have
 * @param secondsLeft NaN until there is something to judge by
 * @param round the round of sharpening that is under way, or 0; later rounds are not yet counted
 */
public record Progress(long saved, long total, double secondsLeft, int round) {
  public double fraction() {
    return total == 0 ? 0 : (double) saved / total;
  }

  /** Such as "4,059 of 9,900 runs, about 30 s left". */
  public String describe() {
    return Numbers.count(saved)
        + " of "
        + Numbers.count(total, "run")
        + (Double.isNaN(secondsLeft) || saved == total
            ? ""
            : ", about " + Numbers.duration(secondsLeft) + " left")
        + (round == 0 ? "" : " (sharpening, round " + round + ")");
  }
}
