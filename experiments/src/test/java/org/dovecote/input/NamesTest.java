package org.dovecote.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
  private static final List<String> NAMES = List.of("t", "T", "max_steps", "initial_cooperation");

  @ParameterizedTest
  @CsvSource({"T, T", "t, t", "Max-Steps, max_steps", "max steps, max_steps"})
  void anExactMatchWinsOverALooseOne(String typed, String found) {
    assertThat(Names.find("setting", typed, NAMES, name -> name)).isEqualTo(found);
  }

  @Test
  void aSlipOrAPartOfANameIsRecognised() {
    assertThat(Names.nearest("max_stpes", NAMES)).contains("max_steps");
    assertThat(Names.nearest("coop", NAMES)).contains("initial_cooperation");
    assertThat(Names.nearest("x", NAMES)).isEmpty();
    assertThat(Names.nearest(" ", NAMES)).isEmpty();
  }

  @Test
  void aLongListOfChoicesIsCutShort() {
    List<String> many = IntStream.rangeClosed(1, 20).mapToObj(index -> "n" + index).toList();
    assertThat(Names.suggestion("weather", many)).contains("n12").doesNotContain("n13");
  }
}
