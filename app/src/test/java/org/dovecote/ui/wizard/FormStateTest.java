package org.dovecote.ui.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FormStateTest {
  private final FormState form = new FormState(Map.of("a", "0"));

  @Test
  void typingOnInOneFieldIsOneStepToUndo() {
    form.type("a", "1");
    form.type("a", "12");
    form.type("b", "3");
    form.undo();
    assertThat(form.texts()).isEqualTo(Map.of("a", "12"));
    form.undo();
    assertThat(form.texts()).isEqualTo(Map.of("a", "0"));
    assertThat(form.canUndo()).isFalse();
    form.redo();
    assertThat(form.get("a")).isEqualTo("12");
    form.type("a", "4");
    assertThat(form.canRedo()).isFalse();
  }

  @Test
  void listenersHearOfEachRealChangeOnce() {
    List<String> heard = new ArrayList<>();
    form.onChange(() -> heard.add(form.get("a") + form.get("b")));
    form.set("a", "0");
    form.undo();
    form.setAll(Map.of("a", "1", "b", "2"));
    form.undo();
    assertThat(heard).containsExactly("12", "0");
  }

  @Test
  void theLast200StepsCanBeUndone() {
    IntStream.rangeClosed(1, 250).forEach(step -> form.set("a", Integer.toString(step)));
    IntStream.range(0, 250).forEach(step -> form.undo());
    assertThat(form.get("a")).isEqualTo("50");
  }
}
