package org.dovecote.model.engine;

import org.apache.commons.rng.core.source64.LongProvider;

/** Gives the same numbers as Commons RNG's {@code SplitMix64}, which cannot look ahead. */
final class SplitMix extends LongProvider {
  private static final long STRIDE = 0x9e3779b97f4a7c15L;

  private long position;

  SplitMix(long seed) {
    position = seed;
  }

  @Override
  public long next() {
    position += STRIDE;
    return mix(position);
  }

  /** What {@link #next} will give after so many other calls. */
  long peek(int ahead) {
    return mix(position + STRIDE + ahead * STRIDE);
  }

  void skip(int count) {
    position += count * STRIDE;
  }

  private static long mix(long bits) {
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
