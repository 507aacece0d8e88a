package org.dovecote.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CautiousMeanAccumulatorTest {
  /** Three runs, so t is 4.3027. The variances are worked from the rule in the class's comment. */
  @ParameterizedTest
  @CsvSource({
    "true, 0.4, 0.5, 0.6, 0.01",
    "true, 1, 1, 1, 0.25",
    "true, 0, 0.5, 1, 0.25",
    "false, 0, 1, 2, 1",
    "false, 0, 0, 0, 0.25",
    "false, 6, 6, 6, 9"
  })
  void itImaginesRunsOnlyWhereTheRealOnesMayMislead(
      boolean share, double a, double b, double c, double variance) {
    CautiousMeanAccumulator accumulator = new CautiousMeanAccumulator(share);
    DoubleStream.of(a, b, c).forEach(accumulator::add);
    assertThat(accumulator.cautiousHalfWidth())
        .isCloseTo(4.3027 * Math.sqrt(variance / 3), within(1e-3));
    assertThat(accumulator.estimate().mean()).isCloseTo(b, within(1e-12));
  }
}
