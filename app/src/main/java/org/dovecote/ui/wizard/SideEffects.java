package org.dovecote.ui.wizard;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Changes that one choice makes to other parts of a form. They are kept in the form itself, so that
 * taking the choice back restores what was there, even in a draft.
 *
 * @param choice the key of that choice
 */
record SideEffects(String choice) {
  private String keys() {
    return choice + ".changed";
  }

  private String before(String key) {
    return choice + ".before." + key;
  }

  private String after(String key) {
    return choice + ".after." + key;
  }

  boolean applied(FormState form) {
    return !form.words(keys()).isEmpty();
  }

  /** The changes, with the record of what they replace. */
  Map<String, String> apply(FormState form, Map<String, String> changes) {
    Map<String, String> texts = new HashMap<>(changes);
    changes.forEach(
        (key, text) -> {
          texts.put(before(key), form.get(key));
          texts.put(after(key), text);
        });
    texts.put(keys(), String.join(" ", changes.keySet()));
    return texts;
  }

  /** The texts that undo the changes, except in rows that the user has edited since. */
  Map<String, String> revert(FormState form) {
    List<String> changed = form.words(keys());
    Set<String> edited =
        changed.stream()
            .filter(key -> !form.get(key).equals(form.get(after(key))))
            .map(SideEffects::row)
            .collect(Collectors.toSet());
    Map<String, String> texts = new HashMap<>(Map.of(keys(), ""));
    changed.stream()
        .filter(key -> !edited.contains(row(key)))
        .forEach(key -> texts.put(key, form.get(before(key))));
    return texts;
  }

  private static String row(String key) {
    return key.substring(0, key.lastIndexOf('.') + 1);
  }
}
