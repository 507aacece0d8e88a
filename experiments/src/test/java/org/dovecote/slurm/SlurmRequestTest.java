package org.dovecote.slurm;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.dovecote.input.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlurmRequestTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a; echo | 01:00:00 | 2G | signs",
        "$(id) | 01:00:00 | 2G | signs",
        "short | soon | 2G | hours:minutes",
        "short | 10 | lots | like 2G"
      })
  void onlyPlainWordsReachAScript(String partition, String time, String memory, String words) {
    assertThatThrownBy(() -> SlurmRequest.parse("2", "1", partition, "", time, memory, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
