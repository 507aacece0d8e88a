package org.dovecote.statistics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the groups of a design for Sobol indices among points in any order, whichever tool made it.
 */
public final class SaltelliGroups {
  private static final int MIN_GROUPS = 8;

  private SaltelliGroups() {}

  /**
   * Each as the indices of A, of B, and of A with each input in turn from B; none if the points are
   * no such design.
   */
  public static <V> List<List<Integer>> among(List<List<V>> points) {
    int inputs = points.isEmpty() ? 0 : points.get(0).size();
    Map<List<V>, Integer> indexOf = new HashMap<>();
    Map<List<Object>, List<Integer>> lines = new HashMap<>();
    for (int index = 0; index < points.size(); index++) {
      indexOf.put(points.get(index), index);
      for (int input = 0; input < inputs; input++) {
        lines
            .computeIfAbsent(line(points.get(index), input), first -> new ArrayList<>())
            .add(index);
      }
    }
    List<List<Integer>> groups = new ArrayList<>();
    BitSet used = new BitSet();
    for (int a = 0; a < points.size() && inputs > 1; a++) {
      List<Integer> group = new ArrayList<>(List.of(a));
      List<V> b = new ArrayList<>();
      for (int input = 0; input < inputs; input++) {
        List<Integer> line = lines.getOrDefault(line(points.get(a), input), List.of());
        if (line.size() == 2) {
          int mixed = line.get(0) + line.get(1) - a;
          group.add(mixed);
          b.add(points.get(mixed).get(input));
        }
      }
      group.add(1, indexOf.getOrDefault(b, -1));
      if (group.get(1) >= 0 && group.stream().noneMatch(used::get)) {
        group.forEach(used::set);
        groups.add(group);
      }
    }
    // A design for second-order indices has as many points again, which are of no use here.
    return groups.size() >= MIN_GROUPS && 5 * used.cardinality() >= 2 * points.size()
        ? groups
        : List.of();
  }

  /** What the points that differ only in this input have in common. */
  private static List<Object> line(List<?> point, int input) {
    List<Object> key = new ArrayList<>(point);
    key.remove(input);
    key.add(input);
    return key;
  }
}
