package org.dovecote.charts.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalTest {
  @Test
  void itSpansTheDefinedValuesAndIsNeverEmpty() {
    assertThat(Interval.of(DoubleStream.of(3, Double.NaN, -1, Double.POSITIVE_INFINITY)))
        .isEqualTo(new Interval(-1, 3));
    assertThat(Interval.of(DoubleStream.of(Double.NaN))).isEqualTo(Interval.UNIT);
    assertThat(Interval.of(DoubleStream.of(100, 100))).isEqualTo(new Interval(95, 105));
    assertThat(Interval.of(DoubleStream.of(0))).isEqualTo(new Interval(0, 0.5));
  }

  @ParameterizedTest
  @CsvSource({"0.03, 0.97, 0, 1", "0.3, 0.7, 0.3, 0.7", "-13, 27, -15, 30", "120, 1730, 0, 1800"})
  void roundingWidensToWholeStepsAndNoFurther(double low, double high, double from, double to) {
    Interval rounded = new Interval(low, high).rounded(10);
    assertThat(rounded.low()).isCloseTo(from, within(1e-9));
    assertThat(rounded.high()).isCloseTo(to, within(1e-9));
  }

  @Test
  void theUserMayMoveAnEndButNotPastTheOther() {
    ChartSpec spec = ChartSpec.of(ChartKind.LINE);
    assertThat(Interval.UNIT.limited(spec.withText(ChartOption.MAX, "4")))
        .isEqualTo(new Interval(0, 4));
    assertThatThrownBy(() -> Interval.UNIT.limited(spec.withText(ChartOption.MIN, "1")))
        .isInstanceOf(InputException.class);
  }
}
