package org.dovecote.charts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.curves.SearchChart;
import org.dovecote.charts.resolve.DesignShape;
import org.dovecote.charts.resolve.HeldSettings;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.charts.sensitivity.SensitivityChart;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.NameList;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.model.structure.NetworkMeasures;
import org.dovecote.results.Results;
import org.dovecote.results.Shares;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.table.CombinationSummary;

/** The charts that a study opens with when it has none saved: one of each kind, the best first. */
final class DefaultCharts {
  private static final int FEW_COMBINATIONS = 12;

  /** What tools call the time that a run took, or at which it was made. */
  private static final Pattern CLOCK =
      Pattern.compile(
          "((machine|wall|cpu|system|elapsed|run|total|average)_?)?(time|clock|timestamp|duration|elapsed|date|ticks)");

  private DefaultCharts() {}

  static List<ChartSpec> of(Results results) {
    if (results.info().method().search().isPresent()) {
      // Other charts would show the lucky runs that a search piles up.
      return Charts.kinds(results).stream()
          .filter(kind -> Charts.type(kind) instanceof SearchChart)
          .map(Charts::fresh)
          .toList();
    }
    Optional<String> measure = likeliestMeasure(results);
    boolean byEachSetting = suitsEachSettingInTurn(results);
    List<Measure> shares = Shares.of(results).measures();
    return Charts.kinds(results).stream()
        .filter(kind -> isOffered(results, kind, byEachSetting))
        .map(
            kind ->
                measure
                    .filter(id -> Charts.type(kind).options().contains(ChartOption.MEASURE))
                    .map(id -> Charts.fresh(kind).with(ChartOption.MEASURE, id))
                    .filter(spec -> Charts.fits(results, spec))
                    .orElse(Charts.fresh(kind)))
        .map(spec -> withAllShares(results, shares, spec))
        .filter(spec -> Charts.fits(results, spec))
        .map(spec -> Map.entry(spec, rank(Charts.resolve(results, spec))))
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Where strategies share the population, a chart of curves shows them all. */
  private static ChartSpec withAllShares(Results results, List<Measure> shares, ChartSpec spec) {
    List<String> others =
        shares.stream()
            .skip(1)
            .filter(Charts.type(spec.kind()).measures(results)::contains)
            .map(Measure::id)
            .toList();
    return others.isEmpty() || !Charts.type(spec.kind()).options().contains(ChartOption.ALSO)
        ? spec
        : spec.with(ChartOption.MEASURE, shares.get(0).id())
            .with(ChartOption.ALSO, new NameList(others))
            .with(ChartOption.CURVES, ChartSpec.NONE);
  }

  /** The others wait in the menu. */
  private static boolean isOffered(Results results, ChartKind kind, boolean byEachSetting) {
    return switch (kind) {
      // A game is not about its links unless they can change.
      case DEGREES, CORRELATION, NETWORK ->
          results.info().source().strategies().isEmpty()
              || results.info().shownMeasures().stream()
                  .anyMatch(measure -> NetworkMeasures.IDS.contains(measure.id()));
      case SCATTER, SENSITIVITY -> results.info().method().scattered();
      case EFFECTS -> byEachSetting;
      case DIFFERENCE, THRESHOLD, TIME_MAP, GALLERY -> false;
      // Before the first run, nobody knows whether the networks are lattices.
      case LATTICE -> results.isFinished();
      default -> true;
    };
  }

  /** The lowest comes first, and equals keep the order of their kinds. */
  private static int rank(ResolvedChart chart) {
    return switch (chart.spec().kind()) {
      case SENSITIVITY -> SensitivityChart.isItsPurpose(chart.results()) ? 0 : 4;
      case EFFECTS, FIXATION -> 0;
      case DISTRIBUTION ->
          chart.measures().contains(chart.results().info().measures().get(0)) ? 0 : 3;
      case PHASE -> hasASwitch(chart) ? 4 : 0;
      case CONTOUR ->
          chart.results().info().method().scattered() || !(hasASwitch(chart) || isSparse(chart))
              ? 1
              : 4;
      case SPREAD -> mostlySplits(chart) ? 2 : 3;
      default -> 3;
    };
  }

  private static boolean suitsEachSettingInTurn(Results results) {
    StudyInfo info = results.info();
    if (DesignShape.isPatchy(info)) {
      return true;
    }
    // Varied one at a time, there are no more combinations than values.
    return !info.method().scattered()
        && info.combinations()
            <= info.varied().stream().mapToLong(setting -> setting.values().size()).sum()
        && results.isFinished()
        && DesignShape.base(info, results.combinations()).isPresent();
  }

  /**
   * A map with only two rows or columns, or with choices along an axis, hides what curves would
   * show.
   */
  private static boolean hasASwitch(ResolvedChart map) {
    return Stream.of(ChartOption.X, ChartOption.Y)
        .flatMap(role -> map.role(role).stream())
        .anyMatch(axis -> !axis.parameter().numeric() || axis.values().size() < 3);
  }

  /** Whether at least half of a few combinations have means that no run gave. */
  private static boolean mostlySplits(ResolvedChart chart) {
    Results results = chart.results();
    if (results.info().combinations() > FEW_COMBINATIONS || !results.isFinished()) {
      return false;
    }
    List<MeanEstimate> means = new ArrayList<>();
    CombinationSummary.forEach(
        results,
        List.of(chart.measure()),
        combination -> true,
        summary -> means.addAll(summary.estimates()));
    return 2 * means.stream().filter(MeanEstimate::split).count() >= means.size();
  }

  /**
   * Where no model says which measure matters most, a clock gives way, and so does one that never
   * changes.
   */
  private static Optional<String> likeliestMeasure(Results results) {
    List<Measure> measures = results.info().measures();
    boolean fromFile =
        results.info().model().filter(model -> !model.program().isEmpty()).isPresent();
    if ((results.info().source().describesColumns() && !fromFile)
        || results.info().combinations() > HeldSettings.MAX_INSPECTED) {
      return Optional.empty();
    }
    List<DoubleSummaryStatistics> ranges =
        measures.stream().map(measure -> new DoubleSummaryStatistics()).toList();
    int steps = fromFile ? results.info().measureIndex("steps") : -1;
    BitSet leavesTheSteps = new BitSet();
    results.forEachRun(
        run ->
            IntStream.range(0, measures.size())
                .filter(index -> !Double.isNaN(run.result().measure(index)))
                .forEach(
                    index -> {
                      ranges.get(index).accept(run.result().measure(index));
                      if (steps < 0 || run.result().measure(index) != run.result().measure(steps)) {
                        leavesTheSteps.set(index);
                      }
                    }));
    Set<String> lists = results.observed();
    boolean judged = results.isFinished() || !fromFile;
    return IntStream.range(0, measures.size())
        .boxed()
        .min(
            Comparator.comparing(
                    (Integer index) ->
                        CLOCK.matcher(Names.normalize(measures.get(index).id())).matches()
                            || index == steps
                            || (judged && !leavesTheSteps.get(index))
                            || (lists.contains(measures.get(index).id())
                                && ranges.get(index).getCount() == 0))
                .thenComparing(
                    index -> judged && !(ranges.get(index).getMin() < ranges.get(index).getMax())))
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
