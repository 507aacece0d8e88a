package org.dovecote.ui.wizard;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dovecote.ui.context.UserPreferences;

/** A wizard's form as it was left, kept with the settings until it is run or discarded. */
public record Draft(String id, String name) {
  private static final String PREFIX = "draft.";

  /** The key of the name under which a draft is listed, since the form's own name may be empty. */
  private static final String LISTED = "listed";

  public static List<Draft> all(UserPreferences preferences) {
    Map<String, String> all = preferences.group(PREFIX);
    return all.keySet().stream()
        .filter(key -> key.matches("\\d+\\." + FormKeys.NAME))
        .map(key -> key.substring(0, key.indexOf('.')))
        .map(
            id ->
                new Draft(
                    id,
                    all.getOrDefault(
                        id + "." + LISTED, all.getOrDefault(id + "." + FormKeys.NAME, ""))))
        .sorted(Comparator.comparing(Draft::id).reversed())
        .toList();
  }

  static Map<String, String> load(UserPreferences preferences, String id) {
    return preferences.group(PREFIX + id + ".");
  }

  static void save(UserPreferences preferences, String id, String name, Map<String, String> texts) {
    Map<String, String> all = new HashMap<>(texts);
    all.put(LISTED, name);
    preferences.setGroup(PREFIX + id + ".", all);
  }

  public static void discard(UserPreferences preferences, String id) {
    preferences.setGroup(PREFIX + id + ".", Map.of());
  }
}
