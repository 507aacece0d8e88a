package org.dovecote.ui.wizard;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.dovecote.ui.context.UserPreferences;

/** A wizard's form as it was left, kept with the settings until it is run or discarded. */
public record Draft(String id, String name) {
  private static final String PREFIX = "draft.";

  public static List<Draft> all(UserPreferences preferences) {
    return preferences.group(PREFIX).entrySet().stream()
        .filter(entry -> entry.getKey().matches("\\d+\\." + FormKeys.NAME))
        .map(
            entry ->
                new Draft(
                    entry.getKey().substring(0, entry.getKey().indexOf('.')), entry.getValue()))
        .sorted(Comparator.comparing(Draft::id).reversed())
        .toList();
  }

  static Map<String, String> load(UserPreferences preferences, String id) {
    return preferences.group(PREFIX + id + ".");
  }

  static void save(UserPreferences preferences, String id, Map<String, String> texts) {
    preferences.setGroup(PREFIX + id + ".", texts);
  }

  public static void discard(UserPreferences preferences, String id) {
    save(preferences, id, Map.of());
  }
}
