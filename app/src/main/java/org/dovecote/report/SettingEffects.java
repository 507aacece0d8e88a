package org.dovecote.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.comparison.Comparison;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.Difference;
import org.dovecote.statistics.FalseDiscoveries;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.statistics.Technique;
import org.dovecote.table.CombinationSummary;

/**
 * What a setting does to a measure. It compares only combinations that differ in that setting
 * alone, so it also holds where a condition has cut the grid.
 *
 * @param used takes the techniques of the tests that are made
 */
record SettingEffects(
    StudyInfo info, Measure measure, List<CombinationSummary> means, Set<Technique> used) {
  /** More would make too many pairs to read. */
  private static final int MAX_CHOICES = 4;

  /** The differences that stand out from chance, and how many were tested. */
  private record Tested(List<Double> clear, int cases) {}

  /** A number is compared between its ends, and each choice with each other. */
  Stream<String> sentences(StudySetting setting) {
    List<NavigableMap<Integer, MeanEstimate>> cases =
        cases(setting).stream().filter(line -> line.size() > 1).toList();
    if (setting.parameter().numeric()) {
      return cases.isEmpty() ? Stream.empty() : Stream.of(ofNumber(setting, cases));
    }
    if (setting.id().equals(Comparison.STUDY)) {
      // The same way round as the difference map.
      return ofChoices(setting, cases, 1, 0).stream();
    }
    int choices = setting.values().size() > MAX_CHOICES ? 0 : setting.values().size();
    return IntStream.range(0, choices)
        .boxed()
        .flatMap(
            from ->
                IntStream.range(from + 1, choices)
                    .boxed()
                    .flatMap(to -> ofChoices(setting, cases, from, to).stream()));
  }

  private String ofNumber(StudySetting setting, List<NavigableMap<Integer, MeanEstimate>> cases) {
    List<Value> values = setting.values();
    String name = Names.inSentence(setting.shortName());
    boolean whole =
        cases.stream()
            .allMatch(line -> line.firstKey() == 0 && line.lastKey() == values.size() - 1);
    String span =
        whole
            ? " from " + values.get(0) + " to " + values.get(values.size() - 1)
            : " from the lowest to the highest value that was run";
    Tested ends =
        test(
            cases.stream()
                .map(
                    line ->
                        Difference.of(line.lastEntry().getValue(), line.firstEntry().getValue())));
    if (!ends.clear.isEmpty()) {
      return "Raising " + name + span + " " + effect(ends);
    }
    Tested within =
        test(
            cases.stream()
                .flatMap(
                    line ->
                        line.subMap(line.firstKey(), false, line.lastKey(), false).values().stream()
                            .map(inner -> Difference.of(inner, line.firstEntry().getValue()))));
    return within.clear.isEmpty()
        ? "Raising " + name + span + " " + effect(ends)
        : measure.label()
            + " changes with "
            + name
            + ", though only between the ends of its range, and by up to "
            + Numbers.rounded(within.clear.stream().mapToDouble(Math::abs).max().orElseThrow(), 2)
            + ".";
  }

  private Optional<String> ofChoices(
      StudySetting setting, List<NavigableMap<Integer, MeanEstimate>> cases, int from, int to) {
    Tested found =
        test(
            cases.stream()
                .filter(line -> line.containsKey(from) && line.containsKey(to))
                .map(
                    line ->
                        Difference.of(
                            requireNonNull(line.get(to)), requireNonNull(line.get(from)))));
    return found.cases == 0
        ? Optional.empty()
        : Optional.of(
            "Going from “"
                + name(setting, from)
                + "” to “"
                + name(setting, to)
                + "” "
                + effect(found));
  }

  private static String name(StudySetting setting, int index) {
    Value value = setting.values().get(index);
    return setting.id().equals(Comparison.STUDY)
        ? setting.parameter().display(value)
        : setting.briefly(value);
  }

  /** For each combination of the other settings, the means by the place of this one's value. */
  private Collection<NavigableMap<Integer, MeanEstimate>> cases(StudySetting setting) {
    List<StudySetting> others =
        info.varied().stream().filter(other -> !other.id().equals(setting.id())).toList();
    Map<Value, Integer> places = new HashMap<>();
    setting.values().forEach(value -> places.put(value, places.size()));
    Map<List<Optional<Value>>, NavigableMap<Integer, MeanEstimate>> cases = new HashMap<>();
    for (CombinationSummary summary : means) {
      Integer place = places.get(summary.combination().get(setting));
      if (place != null && summary.estimates().get(0).count() > 1) {
        cases
            .computeIfAbsent(
                others.stream()
                    .map(other -> Optional.ofNullable(summary.combination().get(other)))
                    .toList(),
                key -> new TreeMap<>())
            .put(place, summary.estimates().get(0));
      }
    }
    return cases.values();
  }

  private Tested test(Stream<Difference> found) {
    List<Difference> all = found.toList();
    all.forEach(
        each ->
            used.addAll(List.of(requireNonNull(each.technique()), Technique.FALSE_DISCOVERIES)));
    double[] adjusted =
        FalseDiscoveries.adjusted(all.stream().mapToDouble(Difference::p).toArray());
    return new Tested(
        IntStream.range(0, all.size())
            .filter(index -> adjusted[index] <= FalseDiscoveries.RATE)
            .mapToObj(index -> all.get(index).value())
            .toList(),
        all.size());
  }

  private String effect(Tested found) {
    String name = Names.inSentence(measure.label());
    List<String> parts = new ArrayList<>();
    for (int sign : List.of(1, -1)) {
      List<String> sizes =
          found.clear.stream()
              .map(value -> sign * value)
              .filter(size -> size > 0)
              .sorted()
              .map(size -> Numbers.rounded(size, 2))
              .toList();
      if (!sizes.isEmpty()) {
        String most = sizes.get(sizes.size() - 1);
        parts.add(
            (sign > 0 ? "raised " : "lowered ")
                + (parts.isEmpty() ? name : "it")
                + (found.cases == 1
                    ? ""
                    : " in "
                        + (sizes.size() == found.cases
                            ? "all "
                            : Numbers.count(sizes.size()) + " of ")
                        + Numbers.count(found.cases, "case")
                        + ",")
                + " by "
                + (sizes.get(0).equals(most) ? "" : sizes.get(0) + " to ")
                + most);
      }
    }
    return (parts.isEmpty()
            ? "made no difference to " + name + " that stands out from chance"
            : String.join(", and ", parts))
        + ".";
  }
}
