package org.dovecote.study;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dovecote.design.Search;
import org.dovecote.design.Target;

/** A search in a study file. These component names are part of the file format. */
record StoredSearch(List<StoredTarget> targets, List<Integer> budgets) {
  /** Either a wish, as it is typed, or the steps and values of an observed curve. */
  record StoredTarget(String measure, String wish, Map<Double, Double> observed) {
    static StoredTarget of(Target target) {
      return new StoredTarget(
          target.measure(),
          target.wish(),
          target instanceof Target.Observed curve ? curve.values() : Map.of());
    }

    Target restore() {
      return observed.isEmpty()
          ? Target.parse(measure, wish)
          : new Target.Observed(measure, new TreeMap<>(observed));
    }
  }

  static StoredSearch of(Search search) {
    return new StoredSearch(
        search.targets().stream().map(StoredTarget::of).toList(), search.budgets());
  }

  Search restore() {
    return new Search(targets.stream().map(StoredTarget::restore).toList(), budgets);
  }
}
