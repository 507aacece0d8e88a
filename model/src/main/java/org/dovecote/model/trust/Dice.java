package org.dovecote.model.trust;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A run's one source of chance. One draw can serve several choices: a uniform fraction times n
 * gives a uniform whole number below n, and what is left after the point is again a uniform
 * fraction. Fractions are held as 63 bits, far more than any few choices use up.
 */
final class Dice {
  private final SplitMix source;

  Dice(long seed) {
    source = new SplitMix(seed);
  }

  UniformRandomProvider source() {
    return source;
  }

  long fraction() {
    return source.next() >>> 1;
  }

  /** Shows the next fractions without using them up. */
  void peek(long[] fractions, int count) {
    for (int ahead = 0; ahead < count; ahead++) {
      fractions[ahead] = source.peek(ahead) >>> 1;
    }
  }

  /** Uses up so many fractions. */
  void skip(int count) {
    source.skip(count);
  }

  /** A uniform number in [0, 1). */
  double uniform() {
    return asDouble(fraction());
  }

  int below(int bound) {
    return pick(fraction(), bound);
  }

  /** The whole number below the bound that a fraction picks. */
  static int pick(long fraction, int bound) {
    return (int) Math.multiplyHigh(fraction, 2L * bound);
  }

  /** The fraction that is left after {@link #pick}. */
  static long rest(long fraction, int bound) {
    return (fraction * bound) & Long.MAX_VALUE;
  }

  static double asDouble(long fraction) {
    return (fraction >>> 10) * 0x1p-53;
  }
}
