package org.dovecote.ui.wizard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.dovecote.ui.widgets.UndoHistory;

/**
 * Everything typed into the wizard, as text by key, right or wrong. Several controls can show one
 * key; undo and saved drafts are simply copies of the map.
 */
final class FormState {
  private final UndoHistory<Map<String, String>> history = new UndoHistory<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private Map<String, String> texts;
  private Map<String, String> defaults = Map.of();
  private Set<String> lastKeys = Set.of();

  FormState(Map<String, String> texts) {
    this.texts = Map.copyOf(texts);
  }

  String get(String key) {
    return texts.getOrDefault(key, defaults.getOrDefault(key, ""));
  }

  /** The texts of keys that were never set, as of a setting that a game has just gained. */
  void fallBackOn(Map<String, String> others) {
    defaults = others;
  }

  boolean isOn(String key) {
    return get(key).equals("true");
  }

  /** The words of a key that holds several. */
  List<String> words(String key) {
    return Pattern.compile(" ").splitAsStream(get(key)).filter(word -> !word.isEmpty()).toList();
  }

  Map<String, String> texts() {
    return texts;
  }

  void set(String key, String text) {
    change(Map.of(key, text), false);
  }

  /** Typing on in one field counts as one step to undo. */
  void type(String key, String text) {
    change(Map.of(key, text), true);
  }

  void setAll(Map<String, String> changes) {
    change(changes, false);
  }

  private void change(Map<String, String> changes, boolean typing) {
    if (changes.entrySet().stream()
        .allMatch(entry -> get(entry.getKey()).equals(entry.getValue()))) {
      return;
    }
    if (!typing || !changes.keySet().equals(lastKeys)) {
      history.remember(texts);
    }
    lastKeys = typing ? changes.keySet() : Set.of();
    Map<String, String> changed = new HashMap<>(texts);
    changed.putAll(changes);
    become(Map.copyOf(changed));
  }

  boolean canUndo() {
    return history.canUndo();
  }

  boolean canRedo() {
    return history.canRedo();
  }

  void undo() {
    history.undo(texts).ifPresent(this::restore);
  }

  void redo() {
    history.redo(texts).ifPresent(this::restore);
  }

  private void restore(Map<String, String> other) {
    lastKeys = Set.of();
    become(other);
  }

  private void become(Map<String, String> next) {
    texts = next;
    List.copyOf(listeners).forEach(Runnable::run);
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }
}
