package org.dovecote.charts.resolve;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dovecote.model.Value;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudySetting;

/**
 * Finds combinations that would land in the same cell or curve of a chart. One to which a setting
 * does not apply lands at every value of that setting.
 *
 * @param roles the settings that place a combination
 */
record CollisionDetector(List<StudySetting> roles) {
  /** Whether two of the combinations land in one place and yet differ in a trait. */
  boolean differIn(
      List<StoredCombination> combinations, Function<StoredCombination, Object> trait) {
    Map<List<String>, List<StoredCombination>> byPlacing =
        combinations.stream().collect(Collectors.groupingBy(this::placing));
    for (Map.Entry<List<String>, List<StoredCombination>> some : byPlacing.entrySet()) {
      for (Map.Entry<List<String>, List<StoredCombination>> others : byPlacing.entrySet()) {
        List<String> shared = some.getKey().stream().filter(others.getKey()::contains).toList();
        Map<List<Value>, Set<Object>> traits = new HashMap<>();
        for (StoredCombination combination : some.getValue()) {
          traits
              .computeIfAbsent(place(combination, shared), first -> new HashSet<>())
              .add(trait.apply(combination));
        }
        for (StoredCombination combination : others.getValue()) {
          Set<Object> there = traits.get(place(combination, shared));
          if (there != null && !there.equals(Set.of(trait.apply(combination)))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private List<String> placing(StoredCombination combination) {
    return roles.stream()
        .filter(role -> combination.get(role) != null)
        .map(StudySetting::id)
        .toList();
  }

  private static List<Value> place(StoredCombination combination, List<String> by) {
    return by.stream().map(id -> requireNonNull(combination.values().get(id))).toList();
  }
}
