package org.dovecote.yaml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dovecote.design.Search;
import org.dovecote.design.Target;
import org.dovecote.input.Numbers;
import org.dovecote.model.Model;

/** The entry "search" of a design. */
final class SearchYaml {
  private SearchYaml() {}

  static Search read(YamlNode node, Model model) {
    Map<String, YamlNode> entries = node.map(List.of("budget", "targets"));
    List<Target> targets = new ArrayList<>();
    Optional.ofNullable(entries.get("targets"))
        .ifPresent(
            all ->
                all.map()
                    .forEach(
                        (name, wish) -> targets.add(target(Search.measure(model, name), wish))));
    return new Search(
        targets,
        Stream.ofNullable(entries.get("budget"))
            .flatMap(budget -> budget.texts().stream())
            .map(Search::parseBudget)
            .toList());
  }

  private static Target target(String measure, YamlNode wish) {
    if (wish.entries() == null) {
      return Target.parse(measure, wish.text());
    }
    SortedMap<Double, Double> values = new TreeMap<>();
    wish.map()
        .forEach(
            (step, value) ->
                values.put(
                    Numbers.decimal("An observed step", step).doubleValue(),
                    Numbers.decimal("An observed value", value.text()).doubleValue()));
    return new Target.Observed(measure, values);
  }

  static Map<String, Object> tree(Search search) {
    Map<String, Object> targets = new LinkedHashMap<>();
    search
        .targets()
        .forEach(
            target ->
                targets.put(
                    target.measure(),
                    target instanceof Target.Observed curve ? tree(curve) : target.wish()));
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("budget", search.budgets().size() == 1 ? search.budget() : search.budgets());
    tree.put("targets", targets);
    return tree;
  }

  private static Map<String, BigDecimal> tree(Target.Observed curve) {
    Map<String, BigDecimal> values = new LinkedHashMap<>();
    curve
        .values()
        .forEach(
            (step, value) -> values.put(Numbers.exact(step), new BigDecimal(Numbers.exact(value))));
    return values;
  }
}
