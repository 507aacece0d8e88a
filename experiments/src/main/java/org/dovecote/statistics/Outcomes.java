package org.dovecote.statistics;

/**
 * The two outcomes between which a measure's runs may split, as cooperation splits between none and
 * all. Runs that agree on one of them say little about how rare the other is.
 *
 * @param margin how far from an outcome a run may lie and still count as that outcome
 * @param bounded whether no run can lie beyond the two
 */
public record Outcomes(double low, double high, double margin, boolean bounded) {
  /** Of a measure that is not known to split. */
  public static final Outcomes NONE = new Outcomes(Double.NaN, Double.NaN, 0, false);

  /** Of a share for which only exactly 0 and exactly 1 are known to be such outcomes. */
  public static final Outcomes SHARE = new Outcomes(0, 1, 0, true);

  /** The widest margin, as a part of the distance between the outcomes. */
  public static final double WIDEST_MARGIN = 0.15;

  public double distance() {
    return high - low;
  }

  public boolean isLow(double value) {
    return value <= low + margin;
  }

  public boolean isHigh(double value) {
    return value >= high - margin;
  }

  double clipped(double value) {
    return bounded ? Math.min(high, Math.max(low, value)) : value;
  }
}
