package org.dovecote.ui.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionClauseTest {
  private static final List<String> IDS = List.of("T", "S", "q");

  @Test
  void clausesAreReadAndWrittenBackTidily() {
    List<ConditionClause> clauses =
        ConditionClause.parse("T+S<=2 and q != -0.5", IDS).orElseThrow();
    assertThat(clauses.get(0)).isEqualTo(new ConditionClause("T", "+", "S", "<=", "2"));
    assertThat(ConditionClause.join(clauses)).isEqualTo("T + S <= 2 and q != -0.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "T > S", "T > 1 or S > 1", "T + S + q < 2", "x < 1", "T + x < 1"})
  void whatTheControlsCannotShowIsNotHalfRead(String condition) {
    assertThat(ConditionClause.parse(condition, IDS)).isEmpty();
  }
}
