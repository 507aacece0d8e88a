package org.dovecote.model.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.dovecote.model.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GamePlaneTest {
  private static final Map<String, Value> FIXED = Map.of("R", Value.of(3), "P", Value.of(1));

  @ParameterizedTest
  @CsvSource({
    "5, 0, PRISONERS_DILEMMA",
    "5, 2, HAWKS_DOVES",
    "2, 0, STAG_HUNT",
    "2, 2, HARMONY",
    "3, 0, BORDERLINE",
    "5, 1, BORDERLINE"
  })
  void eachQuadrantIsOneGameWhicheverWayTheAxesLie(double t, double s, GameKind kind) {
    assertThat(GamePlane.of("T", "S", FIXED).orElseThrow().gameAt(t, s)).isEqualTo(kind);
    assertThat(GamePlane.of("S", "T", FIXED).orElseThrow().gameAt(s, t)).isEqualTo(kind);
  }

  @Test
  void theBordersAreTheOtherTwoPayoffs() {
    GamePlane plane = GamePlane.of("T", "S", FIXED).orElseThrow();
    assertThat(plane.border("T")).isEqualTo(3);
    assertThat(plane.border("S")).isEqualTo(1);
  }

  @Test
  void otherAxesOrAnUnfixedPayoffGiveNoPlane() {
    assertThat(GamePlane.of("T", "q", FIXED)).isEmpty();
    assertThat(GamePlane.of("T", "S", Map.of("R", Value.of(1)))).isEmpty();
    assertThat(GamePlane.of("T", "S", Map.of("R", Value.word("high"), "P", Value.of(0)))).isEmpty();
  }
}
