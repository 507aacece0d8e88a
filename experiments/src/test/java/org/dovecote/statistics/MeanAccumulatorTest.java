package org.dovecote.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeanAccumulatorTest {
  private static MeanEstimate estimate(double... values) {
    MeanAccumulator accumulator = new MeanAccumulator(Outcomes.NONE);
    Arrays.stream(values).forEach(accumulator::add);
    return accumulator.estimate();
  }

  @Test
  void undefinedValuesArePassedOver() {
    MeanEstimate estimate = estimate(1, 2, Double.NaN, 3, 4, 5);
    assertThat(estimate.count()).isEqualTo(5);
    assertThat(estimate.mean()).isEqualTo(3);
    assertThat(estimate.sd()).isCloseTo(Math.sqrt(2.5), within(1e-12));
    assertThat(estimate.studentHalfWidth()).isCloseTo(2.776 * Math.sqrt(0.5), within(5e-4));
  }

  /** Student's t at 0.975, as tables give it to three decimals. */
  @ParameterizedTest
  @CsvSource({"2, 12.706", "10, 2.262", "31, 2.042", "1000000, 1.960"})
  void theIntervalIsStudents(long count, double t) {
    assertThat(MeanAccumulator.studentHalfWidth(Math.sqrt((double) count), count))
        .isCloseTo(t, within(5e-4));
  }

  @Test
  void oneValueHasNoSpreadAndNoValueHasNoMean() {
    assertThat(estimate(7))
        .isEqualTo(new MeanEstimate(1, 7, Double.NaN, Double.NaN, Double.NaN, Double.NaN, null));
    assertThat(estimate().mean()).isNaN();
  }

  @Test
  void binaryArithmeticLeavesNoTrace() {
    assertThat(estimate(0.1, 0.1, 0.1).mean()).isEqualTo(0.1);
    assertThat(estimate(1e9 + 1, 1e9 + 2, 1e9 + 3).sd()).isCloseTo(1, within(1e-9));
  }
}
