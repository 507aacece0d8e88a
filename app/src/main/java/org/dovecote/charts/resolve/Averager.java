package org.dovecote.charts.resolve;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudySetting;

/**
 * Averages points over some settings. An average over only some of their values would not be
 * comparable with its neighbours, so it is left out.
 */
final class Averager {
  private final List<StudySetting> settings;

  /**
   * By position, how many values a combination stands for: all of a setting that does not apply to
   * it.
   */
  private final Map<Integer, Long> reach = new HashMap<>();

  Averager(List<StudySetting> settings) {
    this.settings = settings;
  }

  void note(StoredCombination combination) {
    long values = product(settings.stream().filter(setting -> combination.get(setting) == null));
    if (values > 1) {
      reach.put(combination.position(), values);
    }
  }

  private static long product(Stream<StudySetting> some) {
    return some.mapToLong(setting -> setting.values().size()).reduce(1, (a, b) -> a * b);
  }

  /** Replaces the points by one for each place, and returns how many places were left out. */
  int average(List<ChartPoint> points) {
    Collection<List<ChartPoint>> places =
        points.stream()
            .collect(
                Collectors.groupingBy(
                    point -> List.of(point.x(), point.y()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values();
    long wanted = product(settings.stream());
    points.clear();
    places.stream()
        .filter(
            together ->
                together.stream().mapToLong(point -> reach.getOrDefault(point.position(), 1L)).sum()
                    >= wanted)
        .forEach(together -> points.add(ChartPoint.average(together)));
    return places.size() - points.size();
  }
}
