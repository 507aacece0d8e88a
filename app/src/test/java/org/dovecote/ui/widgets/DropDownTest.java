package org.dovecote.ui.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DropDownTest {
  private static final Map<String, String> WORDS =
      Map.of("T", "Temptation", "refusal", "Cutting a link", "R", "Reward", "q", "Rewiring rate");

  @ParameterizedTest
  @CsvSource({"Rew, R", "rewi, q", "rr, q", "c, refusal", "x, T"})
  void typingGoesByTheWordsShown(String typed, String picked) {
    assertThat(
            GuiActionRunner.execute(
                () -> {
                  DropDown<String> list =
                      new DropDown<>(
                          "", "", List.of("T", "refusal", "R", "q"), "T", WORDS::get, id -> {});
                  typed.chars().forEach(key -> list.selectWithKeyChar((char) key));
                  return list.picked();
                }))
        .isEqualTo(picked);
  }
}
