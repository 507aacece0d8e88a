package org.dovecote.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ValueTest {
  @Test
  void aNumberIsOneValueHoweverItIsWritten() {
    assertThat(Value.of(new BigDecimal("1.50")))
        .isEqualTo(Value.of(1.5))
        .hasSameHashCodeAs(Value.of(1.5));
    assertThat(Value.of(new BigDecimal("1E+3")))
        .hasToString("1000")
        .isNotEqualTo(Value.word("1000"));
  }

  @Test
  void numbersSortBySizeAndBeforeWords() {
    assertThat(
            Stream.of(Value.word("b"), Value.of(10), Value.word("a"), Value.of(9))
                .sorted()
                .map(Value::toString))
        .containsExactly("9", "10", "a", "b");
  }

  @Test
  void aWordFitsOneCellAndIsNoNumber() {
    Value word = Value.word("a\tb\nc");
    assertThat(word).hasToString("a b c");
    assertThat(word.asDouble()).isNaN();
    assertThatThrownBy(word::decimal).isInstanceOf(IllegalStateException.class);
  }
}
