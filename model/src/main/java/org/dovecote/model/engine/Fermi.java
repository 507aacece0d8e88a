package org.dovecote.model.engine;

import java.util.stream.IntStream;

/**
 * Copying with probability 1 / (1 + exp(-lead / noise)) (Szabó and Tőke 1998), nearly always
 * without the exp.
 */
public final class Fermi {
  private static final int BITS = 10;
  private static final int BINS = 1 << BITS;

  /** The lead, in units of noise, whose probability is each bin's lower edge. */
  private static final double[] EDGES =
      IntStream.rangeClosed(0, BINS)
          .mapToDouble(bin -> StrictMath.log((double) bin / (BINS - bin)))
          .toArray();

  /** Far more than any rounding. */
  private static final double MARGIN = 1e-6;

  private Fermi() {}

  /** A lead below this, in units of noise, is certainly not copied with this {@code u}. */
  public static double leastLead(double u) {
    return EDGES[(int) (u * BINS)] - MARGIN;
  }

  /** The same for a fraction of {@link Dice}, which saves converting it. */
  public static double leastLeadOfFraction(long fraction) {
    return EDGES[binOf(fraction)] - MARGIN;
  }

  /** As {@link #copies}, for a fraction of {@link Dice} and a lead in units of noise. */
  public static boolean copiesAtFraction(long fraction, double lead) {
    return lead > EDGES[binOf(fraction) + 1] + MARGIN
        || (lead >= leastLeadOfFraction(fraction) && copies(Dice.asDouble(fraction), lead, 1, 0));
  }

  private static int binOf(long fraction) {
    return (int) (fraction >>> (Long.SIZE - 1 - BITS)) & (BINS - 1);
  }

  /**
   * Whether the uniform number {@code u} lies below that probability. A lead within {@code tie}
   * counts as none.
   */
  public static boolean copies(double u, double lead, double noise, double tie) {
    double scaled = Math.abs(lead) < tie || lead == 0 ? 0 : lead / noise;
    int bin = (int) (u * BINS);
    if (scaled > EDGES[bin + 1] + MARGIN) {
      return true;
    }
    return scaled >= leastLead(u) && u < 1 / (1 + StrictMath.exp(-scaled));
  }
}
