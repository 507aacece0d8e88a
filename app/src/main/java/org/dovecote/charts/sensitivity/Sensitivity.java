package org.dovecote.charts.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.design.Sampling;
import org.dovecote.model.Value;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.FirstOrderEffects;
import org.dovecote.statistics.MeanAccumulator;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.statistics.Outcomes;
import org.dovecote.statistics.SaltelliGroups;
import org.dovecote.statistics.SobolIndices;

/**
 * Which settings matter to a chart's measure: Sobol indices where the design allows them, and
 * otherwise first-order effects.
 *
 * @param settings the one with the greatest total first
 * @param chance empty without repetitions
 * @param groups how many base points the indices rest on, or combinations the effects
 * @param dropped how many more were run, but had a point with no result
 */
record Sensitivity(
    List<Row> settings,
    Optional<SobolIndices.Share> chance,
    int groups,
    int dropped,
    boolean firstOrderOnly,
    CaptionWriter caption) {
  /** A setting, or chance. */
  record Row(
      String id, String label, String shortName, SobolIndices.Index index, boolean isChance) {
    SobolIndices.Share bar(int kind) {
      return kind == 0 ? index.alone() : index.total();
    }
  }

  static boolean isPlanned(StudyInfo info) {
    Sampling sampling = info.method().sampling();
    return sampling != null && sampling.method() == Sampling.Method.SENSITIVITY;
  }

  static boolean isAFullGrid(StudyInfo info) {
    return !info.method().scattered()
        && info.varied().stream()
                .mapToDouble(setting -> setting.values().size())
                .reduce(1, (a, b) -> a * b)
            == info.combinations();
  }

  /**
   * The groups of an imported design for Sobol indices, as places in this list; none if it is
   * another.
   */
  static List<List<Integer>> importedGroups(StudyInfo info, List<StoredCombination> combinations) {
    return info.model().isPresent() || !info.method().scattered()
        ? List.of()
        : SaltelliGroups.among(
            combinations.stream()
                .map(
                    each ->
                        info.varied().stream()
                            .map(setting -> String.valueOf(each.get(setting)))
                            .toList())
                .toList());
  }

  static Sensitivity of(ResolvedChart chart) {
    StudyInfo info = chart.results().info();
    List<StudySetting> inputs =
        isPlanned(info)
            ? info.method().sampled().stream().map(id -> info.setting(id).orElseThrow()).toList()
            : info.varied();
    List<StoredCombination> combinations = new ArrayList<>();
    List<SobolIndices.Point> points = new ArrayList<>();
    CaptionWriter caption =
        chart.forEachCombination(
            runs -> {
              MeanEstimate estimate = MeanAccumulator.of(runs.values(0), Outcomes.NONE);
              combinations.add(runs.combination());
              points.add(
                  new SobolIndices.Point(
                      estimate.mean(), estimate.sd() * estimate.sd(), estimate.count(), 0));
            });
    int size = inputs.size() + 2;
    List<List<Integer>> groups =
        !isPlanned(info)
            ? importedGroups(info, combinations)
            : IntStream.range(0, points.size())
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        index -> combinations.get(index).position() / size,
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.size() == size)
                .toList();
    if (groups.isEmpty() && !isPlanned(info)) {
      return firstOrder(info, combinations, points, caption);
    }
    List<List<SobolIndices.Point>> defined =
        groups.stream()
            .filter(group -> group.stream().allMatch(index -> points.get(index).runs() > 0))
            .map(
                group -> {
                  List<Map<String, Value>> values =
                      group.stream().map(index -> combinations.get(index).values()).toList();
                  return group.stream()
                      .map(
                          index ->
                              points
                                  .get(index)
                                  .identified(values.indexOf(combinations.get(index).values())))
                      .toList();
                })
            .toList();
    SobolIndices indices = SobolIndices.of(defined, inputs.size());
    return new Sensitivity(
        ranked(inputs, indices.inputs()),
        Optional.of(indices.chance()).filter(share -> !Double.isNaN(share.value())),
        defined.size(),
        groups.size() - defined.size(),
        false,
        caption);
  }

  private static Sensitivity firstOrder(
      StudyInfo info,
      List<StoredCombination> combinations,
      List<SobolIndices.Point> points,
      CaptionWriter caption) {
    List<Integer> defined =
        IntStream.range(0, points.size())
            .filter(index -> points.get(index).runs() > 0)
            .boxed()
            .toList();
    List<double[]> values =
        info.varied().stream()
            .map(
                setting ->
                    defined.stream()
                        .map(index -> combinations.get(index).get(setting))
                        .mapToDouble(
                            value ->
                                value == null
                                    ? Double.NEGATIVE_INFINITY
                                    : value.isNumber()
                                        ? value.asDouble()
                                        : setting.values().indexOf(value))
                        .toArray())
            .toList();
    SobolIndices.Share unknown = new SobolIndices.Share(Double.NaN, Double.NaN, Double.NaN);
    List<SobolIndices.Index> effects =
        FirstOrderEffects.of(
                defined.stream().map(points::get).toList(),
                values,
                isAFullGrid(info) && defined.size() == info.combinations())
            .stream()
            .map(alone -> new SobolIndices.Index(alone, unknown))
            .toList();
    return new Sensitivity(
        ranked(info.varied(), effects),
        Optional.empty(),
        defined.size(),
        points.size() - defined.size(),
        true,
        caption);
  }

  private static List<Row> ranked(List<StudySetting> inputs, List<SobolIndices.Index> indices) {
    return IntStream.range(0, inputs.size())
        .mapToObj(
            input ->
                new Row(
                    inputs.get(input).id(),
                    inputs.get(input).label(),
                    inputs.get(input).shortName(),
                    indices.get(input),
                    false))
        .sorted(
            Comparator.comparingDouble(
                row -> -row.bar(Double.isNaN(row.bar(1).value()) ? 0 : 1).value()))
        .toList();
  }

  /** The settings, and then chance if it is known. */
  List<Row> rows() {
    String id =
        settings.stream().anyMatch(row -> row.id().equals("chance")) ? "(chance)" : "chance";
    return Stream.concat(
            settings.stream(),
            chance.stream()
                .map(
                    share ->
                        new Row(
                            id,
                            "Chance between runs",
                            id,
                            new SobolIndices.Index(share, share),
                            true)))
        .toList();
  }
}
