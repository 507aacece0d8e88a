package org.dovecote.sweep;

import org.dovecote.input.Numbers;

/**
 * How far a sweep has come.
 *
 * @param saved the runs that are safely in the study
 * @param total the runs that it will have, before any further round
 * @param estimated whether the total is a forecast, as it is with a precision
 * @param secondsLeft NaN until there is something to judge by
 * @param phase a few words on the round that is under way, or empty
 */
public record Progress(
    long saved, long total, boolean estimated, double secondsLeft, String phase) {
  public static Progress of(long saved, long total) {
    return new Progress(saved, total, false, Double.NaN, "");
  }

  public double fraction() {
    return total == 0 ? 0 : (double) saved / total;
  }

  /** Rounded down, such as "40%". */
  public String percent() {
    return (total == 0 ? 0 : 100 * saved / total) + "%";
  }

  /** Such as "4,059 of 9,900 runs, about 30 s left". */
  public String describe() {
    return Numbers.count(saved)
        + (estimated ? " of about " : " of ")
        + Numbers.count(total, "run")
        + (Double.isNaN(secondsLeft) || saved == total
            ? ""
            : ", about " + Numbers.duration(secondsLeft) + " left")
        + (phase.isEmpty() ? "" : " (" + phase + ")");
  }
}
