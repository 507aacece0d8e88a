package org.dovecote.statistics;

/**
 * Runs that lie mostly at a measure's two {@link Outcomes}, each taken for the nearer one.
 *
 * @param upper how many are nearer to the high outcome
 * @param atLow how many lie at the low outcome itself, within its margin
 * @param atHigh the same for the high one
 * @param variance that of the runs about the mean of their own group
 */
public record TwoGroups(Outcomes outcomes, long upper, long atLow, long atHigh, double variance) {
  /** Whether both outcomes occurred, so that the mean lies where few runs or none do. */
  public boolean split() {
    return atLow > 0 && atHigh > 0;
  }
}
