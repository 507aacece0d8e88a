package org.dovecote.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.dovecote.model.Value;
import org.dovecote.model.When;
import org.jspecify.annotations.Nullable;

/** A stored combination: its position in plan order, from 0, and the settings that apply to it. */
public record StoredCombination(int position, Map<String, Value> values) {

  /**
   * The stored form of a combination: the ids and values, tab-separated, of the settings that
   * differ from the study's own defaults. Those are stored too, and never change.
   */
  public static String key(SortedMap<String, Value> changed) {
    StringBuilder key = new StringBuilder(128);
    changed.forEach(
        (id, value) -> key.append('\t').append(id).append('\t').append(value.toString()));
    return key.isEmpty() ? "" : key.substring(1);
  }

  public static StoredCombination parse(
      int position, String key, List<StudySetting> studySettings) {
    Map<String, String> changed = new HashMap<>();
    String[] parts = key.split("\t", -1);
    for (int index = 0; index + 1 < parts.length; index += 2) {
      changed.put(parts[index], parts[index + 1]);
    }
    Map<String, Value> settings = new HashMap<>(2 * studySettings.size());
    for (StudySetting setting : studySettings) {
      String text = changed.get(setting.id());
      Value value =
          text == null
              ? setting.parameter().defaultValue()
              : setting.parameter().numeric() ? Value.of(new BigDecimal(text)) : Value.word(text);
      if (text != null || !value.toString().isEmpty()) {
        settings.put(setting.id(), value);
      }
    }
    // Remove settings only after checking all: one that does not apply may decide whether another
    // does.
    List<String> idle = new ArrayList<>();
    for (StudySetting setting : studySettings) {
      When when = setting.parameter().when();
      Value deciding = when.parameter().isEmpty() ? null : settings.get(when.parameter());
      if (deciding != null && !when.holdsFor(deciding)) {
        idle.add(setting.id());
      }
    }
    idle.forEach(settings::remove);
    return new StoredCombination(position, settings);
  }

  /** Null where the setting does not apply. */
  public @Nullable Value get(StudySetting setting) {
    return values.get(setting.id());
  }

  /** The stored form of these settings. */
  public String key(List<StudySetting> studySettings) {
    SortedMap<String, Value> changed = new TreeMap<>(values);
    studySettings.forEach(
        setting -> changed.remove(setting.id(), setting.parameter().defaultValue()));
    return key(changed);
  }
}
