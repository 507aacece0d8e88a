package org.dovecote.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.model.When;
import org.junit.jupiter.api.Test;

class StoredCombinationTest {
  private static final List<StudySetting> SETTINGS =
      Stream.of(
              Parameter.flag("noisy", "Noisy", ""),
              Parameter.number("noise", "Noise", "", 0.1).onlyWhen(When.is("noisy", "true")))
          .map(parameter -> new StudySetting(parameter, List.of()))
          .toList();

  @Test
  void defaultsAreFilledInButNeverStored() {
    StoredCombination combination = StoredCombination.parse(0, "noisy\ttrue", SETTINGS);
    assertThat(combination.values())
        .isEqualTo(Map.of("noisy", Value.word("true"), "noise", Value.of(0.1)));
    assertThat(combination.key(SETTINGS)).isEqualTo("noisy\ttrue");
  }

  @Test
  void aSettingThatDoesNotApplyHasNoValue() {
    assertThat(StoredCombination.parse(0, "noise\t2", SETTINGS).values()).containsOnlyKeys("noisy");
  }
}
