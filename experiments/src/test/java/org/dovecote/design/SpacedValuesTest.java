package org.dovecote.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.dovecote.sweep.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpacedValuesTest {
  private static SpacedValues of(String setting) {
    return new SpacedValues(new ValueSetParser(TestStudies.small().parameter(setting)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "T|1|2|5|1:0.25:2",
        "T|1|2|4|1, 1.33333, 1.66667, 2",
        "S|-1|1|7|-1, -0.666667, -0.333333, 0, 0.333333, 0.666667, 1",
        "agents|100|200|4|100, 133, 167, 200"
      })
  void soManyValuesIncludeBothEnds(
      String setting, String first, String last, String count, String values) {
    assertThat(of(setting).counted(first, last, count).text()).isEqualTo(values);
  }

  @Test
  void aFactorStopsAtTheFarEnd() {
    assertThat(of("q").multiplied("0.001", "1", "10").text()).isEqualTo("0.001, 0.01, 0.1, 1");
    assertThat(of("agents").multiplied("100", "400", "1.5").text()).isEqualTo("100, 150, 225, 338");
  }

  @Test
  void whatCannotBeSpacedIsRefused() {
    assertThatThrownBy(() -> of("agents").counted("10", "12", "5")).hasMessageContaining("no room");
    assertThatThrownBy(() -> of("T").counted("1", "1", "3")).hasMessageContaining("no room");
    assertThatThrownBy(() -> of("q").multiplied("0", "1", "2")).hasMessageContaining("above 0");
    assertThatThrownBy(() -> of("q").multiplied("0.1", "1", "1.0000001"))
        .hasMessageContaining("limit");
  }
}
