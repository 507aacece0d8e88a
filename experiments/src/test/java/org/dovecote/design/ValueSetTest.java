package org.dovecote.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.dovecote.input.InputException;
import org.dovecote.model.Value;
import org.dovecote.sweep.TestStudies;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueSetTest {
  private static ValueSet parse(String name, String text) {
    return new ValueSetParser(TestStudies.small().parameter(name)).any(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          q | 0.2:0.025:0.3 | [0.2, 0.225, 0.25, 0.275, 0.3]
          q | 0,2:0,05:0,3 | [0.2, 0.25, 0.3]
          q | 1:-0.25:0 | [1, 0.75, 0.5, 0.25, 0]
          q | 0:0.3:1 | [0, 0.3, 0.6, 0.9]
          q | 0,5 | [0.5]
          q | 0,1 | [0, 1]
          T | 1,05 | [1.05]
          q | 0.2,0.5, 0.8 | [0.2, 0.5, 0.8]
          q | 0,2; 0,5 | [0.2, 0.5]
          q | 0,2 0,5 | [0.2, 0.5]
          q | 0,0.5,1 | [0, 0.5, 1]
          T | −1.50 | [-1.5]
          AGENTS | 100,200 | [100, 200]
          Max-Steps | 1e3 | [1000]
          network | Small-World,RING | [small_world, ring]
          """)
  void readsWhatPeopleType(String name, String text, String values) {
    assertThat(parse(name, text).list()).hasToString(values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          q | 0:0:1 | step of 0
          q | 0:-0.1:1 | use 0.1 or swap
          q | 0:1e-12:1 | limit of 1,000,000
          q | 1.5 | from 0 to 1, not 1.5
          q | 0:0.5:2 | from 0 to 1, not 2
          q | 0:1 | first:step:last
          q | NaN | needs a number
          T | 1e999999999 | needs a number
          q | 0.5,0.50 | twice
          agents | 10.5 | whole number
          max_steps | 10,000 | write 10000
          max_steps | 10.000 | write 10000
          agnets | 10 | did you mean "agents"?
          refusal | printd | did you mean "printed"?
          """)
  void refusesWithARemedy(String name, String text, String remedy) {
    assertThatThrownBy(() -> parse(name, text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(remedy);
  }

  @Property(tries = 200, seed = "5")
  void aRangeIsExactAndEndsOnItsLastValue(
      @ForAll @IntRange(min = -999, max = 999) int first,
      @ForAll @IntRange(min = 1, max = 99) int step,
      @ForAll @IntRange(max = 50) int count,
      @ForAll boolean down) {
    BigDecimal by = BigDecimal.valueOf(down ? -step : step, 3);
    BigDecimal last = BigDecimal.valueOf(first, 2).add(by.multiply(BigDecimal.valueOf(count)));
    List<Value> values = parse("T", BigDecimal.valueOf(first, 2) + ":" + by + ":" + last).list();
    assertThat(values)
        .hasSize(count + 1)
        .endsWith(Value.of(last))
        .allMatch(value -> value.decimal().scale() <= 3);
  }

  @Property(tries = 500, seed = "6")
  void anyTextIsReadOrRefusedButNeverCrashes(
      @ForAll @Chars({'0', '1', '5', '.', ',', ':', ';', '-', 'e', ' '}) @StringLength(max = 10)
          String text) {
    try {
      assertThat(parse("T", text).list()).isNotEmpty();
    } catch (InputException e) {
      assertThat(e.getMessage()).endsWith(".");
    }
  }
}
