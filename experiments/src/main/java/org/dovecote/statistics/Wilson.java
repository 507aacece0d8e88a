package org.dovecote.statistics;

/**
 * Wilson's (1927) 95% interval for a proportion. Beside one, two or three events it is too short,
 * so there it takes the Poisson bound that Brown, Cai and DasGupta (2001) propose.
 */
public record Wilson(double low, double high) {
  /** The normal distribution's 97.5% point. */
  private static final double Z = 1.959963984540054;

  /** By the number of events, the 5% point of the gamma distribution with that shape. */
  private static final double[] POISSON_BOUNDS = {
    0, 0.0512932943875505, 0.355361510698662, 0.817691447163953
  };

  public static Wilson of(long events, long trials) {
    return new Wilson(lower(events, trials), 1 - lower(trials - events, trials));
  }

  private static double lower(long events, long trials) {
    if (events <= (trials <= 50 ? 2 : 3)) {
      return POISSON_BOUNDS[(int) events] / trials;
    }
    // With five trials or fewer, all of one kind, the exact bound is the more cautious.
    return Math.min(
        score((double) events, (double) trials),
        events == trials ? StrictMath.pow(0.05, 1.0 / trials) : 1);
  }

  private static double score(double events, double trials) {
    return (events + Z * Z / 2 - Z * Math.sqrt(events * (trials - events) / trials + Z * Z / 4))
        / (trials + Z * Z);
  }
}
