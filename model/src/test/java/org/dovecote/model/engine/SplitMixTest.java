package org.dovecote.model.engine;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.core.source64.SplitMix64;

class SplitMixTest {
  @Property(tries = 50, seed = "1")
  void peeksAndSkipsAlongTheLibrarysSequence(
      @ForAll long seed, @ForAll @IntRange(max = 300) int ahead) {
    SplitMix64 library = new SplitMix64(seed);
    for (int draw = 0; draw < ahead; draw++) {
      library.next();
    }
    long expected = library.next();

    SplitMix own = new SplitMix(seed);
    assertThat(own.peek(ahead)).isEqualTo(expected);
    own.skip(ahead);
    assertThat(own.next()).isEqualTo(expected);
    assertThat(own.nextInt(1000)).isEqualTo(library.nextInt(1000));
  }
}
