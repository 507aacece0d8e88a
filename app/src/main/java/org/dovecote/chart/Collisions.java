package org.dovecote.chart;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dovecote.model.Value;
import org.dovecote.study.Factor;
import org.dovecote.study.Point;

/**
 * Finds combinations that would land in the same cell or curve of a chart. One to which a setting
 * does not apply lands at every value of that setting.
 *
 * @param roles the settings that place a combination
 */
record Collisions(List<Factor> roles) {
  /** Whether two of the points land in one place and yet differ in a trait. */
  boolean differIn(List<Point> points, Function<Point, Object> trait) {
    Map<List<String>, List<Point>> byPlacing =
        points.stream().collect(Collectors.groupingBy(this::placing));
    for (Map.Entry<List<String>, List<Point>> some : byPlacing.entrySet()) {
      for (Map.Entry<List<String>, List<Point>> others : byPlacing.entrySet()) {
        List<String> shared = some.getKey().stream().filter(others.getKey()::contains).toList();
        Map<List<Value>, Set<Object>> traits = new HashMap<>();
        for (Point point : some.getValue()) {
          traits
              .computeIfAbsent(place(point, shared), first -> new HashSet<>())
              .add(trait.apply(point));
        }
        for (Point point : others.getValue()) {
          Set<Object> there = traits.get(place(point, shared));
          if (there != null && !there.equals(Set.of(trait.apply(point)))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private List<String> placing(Point point) {
    return roles.stream().filter(role -> point.get(role) != null).map(Factor::id).toList();
  }

  private static List<Value> place(Point point, List<String> by) {
    return by.stream().map(id -> requireNonNull(point.settings().get(id))).toList();
  }
}
