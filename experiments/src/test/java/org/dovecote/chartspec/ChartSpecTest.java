package org.dovecote.chartspec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.dovecote.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartSpecTest {
  private static final ChartSpec MAP = ChartSpec.of(ChartKind.CONTOUR);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "min | 0,50 | 0.5",
        "levels | 40 | 40",
        "axes | Log-Log | log_log",
        "fits | TRUE | true",
        "x-label | Greed | Greed"
      })
  void typedOptionsAreSavedInOneSpelling(String id, String typed, String saved) {
    ChartOption<?> option = ChartOption.named(id);
    assertThat(MAP.withText(option, typed).text(option)).contains(saved);
  }

  @ParameterizedTest
  @CsvSource({"min, low", "levels, 1", "levels, 41", "palette, rainbow", "fits, perhaps"})
  void aValueThatAnOptionCannotTakeIsQuotedBack(String id, String typed) {
    assertThatThrownBy(() -> MAP.withText(ChartOption.named(id), typed))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(typed);
  }

  @Test
  void blankTextRestoresTheDefaultInACopy() {
    ChartSpec banded = MAP.with(ChartOption.BANDS, 5);
    assertThat(banded.withText(ChartOption.BANDS, " ")).isEqualTo(MAP);
    assertThat(banded.get(ChartOption.BANDS)).contains(5);
  }

  @Test
  void theHorizontalScaleIsNamedFirst() {
    assertThat(AxisScales.values())
        .filteredOn(AxisScales::logarithmicX)
        .containsExactly(AxisScales.LOG_LIN, AxisScales.LOG_LOG);
    assertThat(AxisScales.values())
        .filteredOn(AxisScales::logarithmicY)
        .containsExactly(AxisScales.LIN_LOG, AxisScales.LOG_LOG);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10,20|10, 20",
        "0,5|0.5",
        "0,9; 0,1|0.1, 0.9",
        "0.9,0.1|0.1, 0.9",
        "1,5 2,5|1.5, 2.5"
      })
  void contoursAreReadAsTheyWereMeant(String typed, String read) {
    assertThat(MAP.withText(ChartOption.CONTOURS, typed).text(ChartOption.CONTOURS)).contains(read);
  }
}
