package org.dovecote.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.dovecote.input.InputException;
import org.junit.jupiter.api.Test;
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

  private static List<String> notices(String tasks, String time, long runs) {
    return SlurmRequest.parse(tasks, "1", "", "", time, "2G", "").notices(runs);
  }

  @Test
  void aTimeThatSlurmReadsAsMinutesKeepsThatMeaningWithANotice() {
    assertThat(SlurmRequest.parse("1", "1", "", "", "02:00", "2G", "").time()).isEqualTo("02:00");
    assertThat(notices("1", "02:00", 9))
        .containsExactly("To Slurm, the time 02:00 means 2 minutes; for hours, write 02:00:00.");
    assertThat(notices("1", "1:30", 9).get(0)).contains("1 minute and 30 seconds");
    assertThat(notices("1", "4", 9).get(0)).contains("4 minutes", "4:00:00");
    assertThat(notices("1", "02:00:00", 9)).isEmpty();
    assertThat(notices("1", "1-02:00", 9)).isEmpty();
    assertThatThrownBy(() -> SlurmRequest.time("0", "")).hasMessageContaining("at least a minute");
  }

  @Test
  void anArrayPastSlurmsUsualLimitIsWarnedOf() {
    assertThat(notices("1001", "1:00:00", 5000).get(0)).contains("1,000 tasks", "MaxArraySize");
    assertThat(notices("1000", "1:00:00", 5000)).isEmpty();
    assertThat(notices("1001", "1:00:00", 500)).isEmpty();
  }
}
