package org.dovecote.charts.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.model.Value;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;

/** What the combinations of a study are like, where they are no full grid. */
public final class DesignShape {
  private DesignShape() {}

  /**
   * The values that all settings but one keep in every combination, if the study varies two or more
   * settings one at a time.
   */
  public static Optional<Map<String, Value>> base(
      StudyInfo info, List<StoredCombination> combinations) {
    Map<String, Value> base = new HashMap<>();
    for (StudySetting setting : info.varied()) {
      combinations.stream()
          .flatMap(each -> Stream.ofNullable(each.get(setting)))
          .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()))
          .entrySet()
          .stream()
          .max(Map.Entry.comparingByValue())
          .ifPresent(commonest -> base.put(setting.id(), commonest.getKey()));
    }
    boolean oneAtATime =
        base.size() > 1
            && combinations.size() > base.size() + 1
            && combinations.stream().allMatch(each -> departures(each, base).size() <= 1);
    return oneAtATime ? Optional.of(base) : Optional.empty();
  }

  public static List<String> departures(StoredCombination combination, Map<String, Value> base) {
    return combination.values().entrySet().stream()
        .filter(own -> !own.getValue().equals(base.getOrDefault(own.getKey(), own.getValue())))
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * Whether most of a grid is missing for no known reason, so that holding any setting at one value
   * would leave little to show.
   */
  public static boolean isPatchy(StudyInfo info) {
    double full =
        info.varied().stream()
            .mapToDouble(setting -> setting.values().size())
            .reduce(1, (a, b) -> a * b);
    return !info.source().describesColumns()
        && !info.method().scattered()
        && info.varied().size() > 2
        && 2.0 * info.combinations() < full;
  }
}
