package org.dovecote.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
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
  private static final int MAX_CHOICES = 6;

  /** A number is compared between its ends, and each choice with the first. */
  Stream<String> sentences(StudySetting setting) {
    Collection<NavigableMap<Integer, MeanEstimate>> cases = cases(setting);
    List<Value> values = setting.values();
    if (setting.parameter().numeric()) {
      List<NavigableMap<Integer, MeanEstimate>> spans =
          cases.stream().filter(line -> line.size() > 1).toList();
      boolean whole =
          spans.stream()
              .allMatch(line -> line.firstKey() == 0 && line.lastKey() == values.size() - 1);
      return sentence(
          "Raising "
              + Names.inSentence(setting.shortName())
              + (whole
                  ? " from " + values.get(0) + " to "
                  : " as far as it was run, within " + values.get(0) + " to ")
              + values.get(values.size() - 1)
              + (whole ? "" : ","),
          spans.stream()
              .map(
                  line -> Difference.of(line.lastEntry().getValue(), line.firstEntry().getValue())))
          .stream();
    }
    return IntStream.range(1, values.size() > MAX_CHOICES ? 1 : values.size())
        .boxed()
        .flatMap(
            choice ->
                sentence(
                    "Going from “" + name(setting, 0) + "” to “" + name(setting, choice) + "”",
                    cases.stream()
                        .filter(line -> line.containsKey(0) && line.containsKey(choice))
                        .map(
                            line ->
                                Difference.of(
                                    requireNonNull(line.get(choice)), requireNonNull(line.get(0)))))
                    .stream());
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

  private Optional<String> sentence(String change, Stream<Difference> found) {
    List<Difference> all = found.toList();
    if (all.isEmpty()) {
      return Optional.empty();
    }
    all.forEach(each -> used.add(requireNonNull(each.technique())));
    used.add(Technique.FALSE_DISCOVERIES);
    double[] adjusted =
        FalseDiscoveries.adjusted(all.stream().mapToDouble(Difference::p).toArray());
    List<Double> clear =
        IntStream.range(0, all.size())
            .filter(index -> adjusted[index] <= FalseDiscoveries.RATE)
            .mapToObj(index -> all.get(index).value())
            .toList();
    String name = Names.inSentence(measure.label());
    String among =
        all.size() == 1
            ? ""
            : " of " + Numbers.count(all.size()) + " combinations of the other settings";
    List<String> parts = new ArrayList<>();
    for (int sign : List.of(1, -1)) {
      DoubleSummaryStatistics sizes =
          clear.stream()
              .mapToDouble(value -> sign * value)
              .filter(size -> size > 0)
              .summaryStatistics();
      if (sizes.getCount() > 0) {
        parts.add(
            (sign > 0 ? "raised " : "lowered ")
                + (parts.isEmpty() ? name : "it")
                + (sizes.getCount() == 1 ? " by " : " by up to ")
                + Numbers.rounded(sizes.getMax(), 2)
                + (among.isEmpty()
                    ? ""
                    : " in " + Numbers.count(sizes.getCount()) + (parts.isEmpty() ? among : "")));
      }
    }
    return Optional.of(
        change
            + " "
            + (parts.isEmpty()
                ? "made no difference to "
                    + name
                    + " that stands out from chance"
                    + (among.isEmpty() ? "" : " in any" + among)
                : String.join(", and ", parts))
            + ".");
  }
}
