package org.dovecote.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0,5 | 0.5", "−2 | -2", ".25 | 0.25", "+1e3 | 1000"})
  void eitherDecimalMarkAndEitherMinusAreRead(String text, BigDecimal number) {
    assertThat(Numbers.decimal("T", text)).isEqualByComparingTo(number);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "Infinity", "1.2.3", "0x10", "1e999"})
  void anythingElseIsRefused(String text) {
    assertThatThrownBy(() -> Numbers.decimal("Noise", text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Noise");
  }

  @ParameterizedTest
  @ValueSource(strings = {"10,000", "10.000", "10 000", "2.5", "0", "20001", ""})
  void aWholeNumberIsUngroupedAndInRange(String text) {
    assertThatThrownBy(() -> Numbers.whole("Runs", text, 1, 20_000))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Runs");
  }

  @Test
  void bothEndsOfARangeAreAllowed() {
    assertThat(Numbers.whole("Runs", "1", 1, 20_000)).isEqualTo(1);
    assertThat(Numbers.whole("Runs", "2e4", 1, 20_000)).isEqualTo(20_000);
  }

  @Test
  void numbersAreWrittenExactlyOrRoundedAfterTheWholePart() {
    assertThat(Numbers.exact(0.1 + 0.2)).isEqualTo("0.30000000000000004");
    assertThat(Numbers.exact(1e-5)).isEqualTo("0.00001");
    assertThat(Numbers.exact(-0.0)).isEqualTo("0");
    assertThat(Numbers.rounded(Math.PI, 3)).isEqualTo("3.14");
    assertThat(Numbers.rounded(12345.6, 3)).isEqualTo("12346");
    assertThat(Numbers.rounded(Double.NaN, 3)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.1, 1 s", "42, 40 s", "180, 3 min", "9000, 2.5 h", "259200, 3 days"})
  void durationsTakeAFittingUnit(double seconds, String text) {
    assertThat(Numbers.duration(seconds)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"1, 1 kB", "2540000, 2.5 MB", "1e9, 1 GB"})
  void sizesTakeAFittingUnit(double bytes, String text) {
    assertThat(Numbers.bytes(bytes)).isEqualTo(text);
  }
}
