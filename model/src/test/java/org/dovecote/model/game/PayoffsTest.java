package org.dovecote.model.game;

import static org.assertj.core.api.Assertions.assertThat;

import org.dovecote.model.TestSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PayoffsTest {
  @ParameterizedTest
  @CsvSource({
    "1.5, 0.5, 0.5, HAWKS_DOVES, 0.5",
    "1.2, 0.6, 0.1, HAWKS_DOVES, 0.75",
    "1.5, -0.5, 0.9, PRISONERS_DILEMMA, 0",
    "0.5, -0.5, 0.6, STAG_HUNT, 1",
    "0.5, -0.5, 0.4, STAG_HUNT, 0",
    "0.5, 0.5, 0.1, HARMONY, 1",
    "1, 0, 0.3, BORDERLINE, 0.3",
    "1.5, 0, 0.5, BORDERLINE, 0",
    "1.5, 0.5, 0, HAWKS_DOVES, 0"
  })
  void gamesAreNamedAndSolvedForAMixingPopulation(
      String temptation, String sucker, double start, GameKind kind, double mixing) {
    Payoffs payoffs = Payoffs.of(new TestSettings("T=" + temptation + " S=" + sucker)::value);
    assertThat(payoffs.kind()).isEqualTo(kind);
    assertThat(payoffs.mixingCooperation(start)).isEqualTo(mixing);
  }
}
