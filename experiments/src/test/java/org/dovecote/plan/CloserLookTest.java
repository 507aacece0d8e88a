package org.dovecote.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dovecote.chartspec.Region;
import org.dovecote.design.ValueSet;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.sweep.TestStudies;
import org.junit.jupiter.api.Test;

class CloserLookTest {
  private static List<Value> look(String setting, String grid, double low, double high) {
    return look(setting, grid, 0, low, high);
  }

  private static List<Value> look(
      String setting, String grid, int sharpened, double low, double high) {
    Plan plan = new Plan(TestStudies.design("settings: {" + setting + ": " + grid + "}"));
    Parameter parameter = plan.design().parameter(setting);
    ValueSet.Range range =
        CloserLook.range(
            parameter,
            plan.values(parameter),
            sharpened,
            new Region.Span(Value.of(low), Value.of(high)));
    return new Plan(plan.design().edit().set(setting, range).build()).values(parameter);
  }

  @Test
  void theFinerGridHasRoundValuesAndCoversTheRegion() {
    assertThat(look("T", "{first: 0, step: 0.2, last: 2}", 1.13, 1.68))
        .hasSize(13)
        .startsWith(Value.of(1.1), Value.of(1.15))
        .endsWith(Value.of(1.7));
  }

  @Test
  void itStaysWithinTheOldGrid() {
    assertThat(look("q", "{first: 0, step: 0.25, last: 1}", -0.3, 1.4))
        .startsWith(Value.of(0))
        .endsWith(Value.of(1))
        .hasSize(11);
  }

  @Test
  void wholeNumbersStayWhole() {
    assertThat(look("agents", "[12, 14, 16, 18]", 13.2, 15.6))
        .map(Value::toString)
        .containsExactly("13", "14", "15", "16");
  }

  @Test
  void itIsNoCoarserThanASharpenedMap() {
    assertThat(look("T", "{first: 0, step: 0.5, last: 2}", 31, 1, 1.5).get(1))
        .isEqualTo(Value.of(1.01));
  }
}
