package org.dovecote.model.engine;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A run's one source of chance. One draw can serve several choices: a uniform fraction times n
 * gives a uniform whole number below n, and what is left after the point is again a uniform
 * fraction. Fractions are held as 63 bits, far more than any few choices use up.
 */
public final class Dice {
  private final SplitMix source;

  public Dice(long seed) {
    source = new SplitMix(seed);
  }

  public UniformRandomProvider source() {
    return source;
  }

  public long fraction() {
    return source.next() >>> 1;
  }

  /** What {@link #fraction} will give after so many other draws. */
  public long peek(int ahead) {
    return source.peek(ahead) >>> 1;
  }

  /** Shows the next fractions without using them up. */
  public void peek(long[] fractions, int count) {
    for (int ahead = 0; ahead < count; ahead++) {
      fractions[ahead] = peek(ahead);
    }
  }

  /** Uses up so many fractions. */
  public void skip(int count) {
    source.skip(count);
  }

  /** A uniform number in [0, 1). */
  public double uniform() {
    return asDouble(fraction());
  }

  public int below(int bound) {
    return pick(fraction(), bound);
  }

  /** The whole number below the bound that a fraction picks. */
  public static int pick(long fraction, int bound) {
    return (int) Math.multiplyHigh(fraction, 2L * bound);
  }

  /** The fraction that is left after {@link #pick}. */
  public static long rest(long fraction, int bound) {
    return (fraction * bound) & Long.MAX_VALUE;
  }

  public static double asDouble(long fraction) {
    return (fraction >>> 10) * 0x1p-53;
  }
}
