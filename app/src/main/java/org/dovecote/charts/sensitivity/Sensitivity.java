package org.dovecote.charts.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.model.Value;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.MeanAccumulator;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.statistics.Outcomes;
import org.dovecote.statistics.SobolIndices;

/**
 * The Sobol indices of a chart's measure.
 *
 * @param settings the one with the greatest total first
 * @param chance empty without repetitions
 * @param groups how many base points the indices rest on
 * @param dropped how many more were run, but had a point with no result
 */
record Sensitivity(
    List<Row> settings,
    Optional<SobolIndices.Share> chance,
    int groups,
    int dropped,
    CaptionWriter caption) {
  /** A setting, or chance. */
  record Row(
      String id, String label, String shortName, SobolIndices.Index index, boolean isChance) {
    SobolIndices.Share bar(int kind) {
      return kind == 0 ? index.alone() : index.total();
    }
  }

  static Sensitivity of(ResolvedChart chart) {
    StudyInfo info = chart.results().info();
    List<StudySetting> sampled =
        info.method().sampled().stream().map(id -> info.setting(id).orElseThrow()).toList();
    int size = sampled.size() + 2;
    SortedMap<Integer, List<SobolIndices.Point>> groups = new TreeMap<>();
    List<Map<String, Value>> inGroup = new ArrayList<>();
    CaptionWriter caption =
        chart.forEachCombination(
            runs -> {
              List<SobolIndices.Point> group =
                  groups.computeIfAbsent(
                      runs.combination().position() / size, first -> new ArrayList<>());
              if (group.isEmpty()) {
                inGroup.clear();
              }
              inGroup.add(runs.combination().values());
              MeanEstimate estimate = MeanAccumulator.of(runs.values(0), Outcomes.NONE);
              group.add(
                  new SobolIndices.Point(
                      estimate.mean(),
                      estimate.sd() * estimate.sd(),
                      estimate.count(),
                      inGroup.indexOf(runs.combination().values())));
            });
    List<List<SobolIndices.Point>> run =
        groups.values().stream().filter(group -> group.size() == size).toList();
    List<List<SobolIndices.Point>> defined =
        run.stream().filter(group -> group.stream().allMatch(point -> point.runs() > 0)).toList();
    SobolIndices indices = SobolIndices.of(defined, sampled.size());
    return new Sensitivity(
        IntStream.range(0, sampled.size())
            .mapToObj(
                input ->
                    new Row(
                        sampled.get(input).id(),
                        sampled.get(input).label(),
                        sampled.get(input).shortName(),
                        indices.inputs().get(input),
                        false))
            .sorted(Comparator.comparingDouble(row -> -row.index().total().value()))
            .toList(),
        Optional.of(indices.chance()).filter(share -> !Double.isNaN(share.value())),
        defined.size(),
        run.size() - defined.size(),
        caption);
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
