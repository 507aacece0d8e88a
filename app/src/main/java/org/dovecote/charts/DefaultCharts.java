package org.dovecote.charts;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovecote.charts.resolve.HeldSettings;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.results.Results;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;

/** The charts that a study opens with when it has none saved: one of each kind, the best first. */
final class DefaultCharts {
  private DefaultCharts() {}

  static List<ChartSpec> of(Results results) {
    boolean sampled = results.info().method().scattered();
    Optional<String> measure = varyingMeasure(results);
    return Charts.kinds(results).stream()
        .filter(kind -> sampled || kind != ChartKind.SCATTER)
        .filter(kind -> kind != ChartKind.DIFFERENCE)
        // Before the first run, nobody knows whether the networks are lattices.
        .filter(kind -> kind != ChartKind.LATTICE || results.isFinished())
        .map(
            kind ->
                measure
                    .filter(id -> Charts.type(kind).options().contains(ChartOption.MEASURE))
                    .map(id -> ChartSpec.of(kind).with(ChartOption.MEASURE, id))
                    .filter(spec -> Charts.fits(results, spec))
                    .orElse(ChartSpec.of(kind)))
        .filter(spec -> Charts.fits(results, spec))
        .map(
            spec ->
                Map.entry(
                    spec,
                    spec.kind() == ChartKind.SENSITIVITY
                        ? 0
                        : spec.kind() == ChartKind.CONTOUR
                                && !sampled
                                && isSparse(Charts.resolve(results, spec))
                            ? 2
                            : 1))
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Where no model says which measure matters most, one that never changes gives way. */
  private static Optional<String> varyingMeasure(Results results) {
    List<Measure> measures = results.info().measures();
    if (results.info().source().describesColumns()
        || results.info().combinations() > HeldSettings.MAX_INSPECTED) {
      return Optional.empty();
    }
    List<DoubleSummaryStatistics> ranges =
        measures.stream().map(measure -> new DoubleSummaryStatistics()).toList();
    results.forEachRun(
        run ->
            IntStream.range(0, measures.size())
                .filter(index -> !Double.isNaN(run.result().measure(index)))
                .forEach(index -> ranges.get(index).accept(run.result().measure(index))));
    return IntStream.range(0, measures.size())
        .filter(index -> ranges.get(index).getMin() < ranges.get(index).getMax())
        .boxed()
        .findFirst()
        .filter(index -> index > 0)
        .map(index -> measures.get(index).id());
  }

  /** Whether a map would be loose dots: few of its points have a neighbour along both axes. */
  private static boolean isSparse(ResolvedChart map) {
    StudyInfo info = map.results().info();
    List<StoredCombination> all =
        info.combinations() > HeldSettings.MAX_INSPECTED ? List.of() : map.results().combinations();
    if (all.size() < info.combinations()) {
      return false;
    }
    StudySetting x = map.role(ChartOption.X).orElseThrow().onGrid();
    StudySetting y = map.role(ChartOption.Y).orElseThrow().onGrid();
    Set<Node> nodes =
        all.stream()
            .filter(map::includes)
            .map(
                each ->
                    new Node(
                        map.role(ChartOption.PANELS).map(each::get),
                        indexOf(x, each),
                        indexOf(y, each)))
            .filter(node -> node.column() >= 0 && node.row() >= 0)
            .collect(Collectors.toSet());
    long inCells =
        nodes.stream()
            .filter(
                node ->
                    (nodes.contains(node.moved(-1, 0)) || nodes.contains(node.moved(1, 0)))
                        && (nodes.contains(node.moved(0, -1)) || nodes.contains(node.moved(0, 1))))
            .count();
    return 4 * inCells < nodes.size();
  }

  private static int indexOf(StudySetting axis, StoredCombination combination) {
    Value value = combination.get(axis);
    return value == null
        ? -1
        : axis.parameter().numeric()
            ? Collections.binarySearch(axis.values(), value)
            : axis.values().indexOf(value);
  }

  private record Node(Optional<Value> panel, int column, int row) {
    Node moved(int right, int up) {
      return new Node(panel, column + right, row + up);
    }
  }
}
