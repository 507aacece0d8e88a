package org.dovecote.charts.networks;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.input.Numbers;
import org.dovecote.model.structure.Degrees;
import org.dovecote.results.Results;
import org.dovecote.results.RunDetail;
import org.dovecote.table.StudyTable;

/** The degree histograms of several runs, added up. */
final class DegreePool {
  private final NavigableMap<Integer, Long> agents = new TreeMap<>();
  private final Map<Integer, Double> neighbourDegrees = new HashMap<>();
  private long runs;

  static Optional<String> whyUnavailable(Results results) {
    return StudyTable.DEGREES.existsIn(results)
        ? Optional.empty()
        : Optional.of(
            "This study holds no networks, so it has no degrees to chart; use the contour or line"
                + " chart.");
  }

  /** Fills the pools. */
  static CaptionWriter gather(ResolvedChart chart, Facets<DegreePool> pools) {
    return chart.forEachRun(
        Set.of(RunDetail.DEGREES),
        run -> pools.with(run.combination(), pool -> pool.add(run.result().degrees())));
  }

  static String caption(
      CaptionWriter writer,
      Facets<DegreePool> pools,
      boolean leavesOutDegreeZero,
      List<String> notes) {
    return writer.text(
        describe(pools),
        Stream.concat(
                notes.stream(), leavesOutDegreeZero ? isolated(pools).stream() : Stream.empty())
            .toList());
  }

  private static String describe(Facets<DegreePool> pools) {
    return "Final networks of "
        + ResolvedChart.runs(pools.data().mapToLong(pool -> pool.runs))
        + (pools.all().size() > 1 ? " each" : "")
        + ", pooled";
  }

  private static List<String> isolated(Facets<DegreePool> pools) {
    DoubleSummaryStatistics shares =
        pools
            .data()
            .filter(pool -> pool.runs > 0)
            .mapToDouble(pool -> 100.0 * pool.agents(0) / pool.agentsFrom(0))
            .summaryStatistics();
    return shares.getMax() > 0
        ? List.of(
            "Agents with no neighbour are not shown: "
                + (shares.getMin() < shares.getMax() ? "up to " : "")
                + Numbers.rounded(shares.getMax(), 2)
                + "% of all.")
        : List.of();
  }

  private void add(List<Degrees.Bin> bins) {
    runs += bins.isEmpty() ? 0 : 1;
    for (Degrees.Bin bin : bins) {
      agents.merge(bin.degree(), (long) bin.agents(), Long::sum);
      neighbourDegrees.merge(bin.degree(), bin.neighbourDegree() * bin.agents(), Double::sum);
    }
  }

  /** The degrees that occur, ascending. */
  NavigableSet<Integer> degrees() {
    return agents.navigableKeySet();
  }

  long agents(int degree) {
    return agents.getOrDefault(degree, 0L);
  }

  long agentsFrom(int degree) {
    return agents.tailMap(degree).values().stream().mapToLong(count -> count).sum();
  }

  /** By degree, how many agents have it. */
  NavigableMap<Integer, Long> histogram() {
    return Collections.unmodifiableNavigableMap(agents);
  }

  double neighbourDegree(int degree) {
    return neighbourDegrees.getOrDefault(degree, Double.NaN) / agents(degree);
  }
}
