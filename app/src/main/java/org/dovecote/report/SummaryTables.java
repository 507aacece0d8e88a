package org.dovecote.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.prose.EstimateText;
import org.dovecote.results.Results;
import org.dovecote.results.StudyInfo;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.statistics.Technique;
import org.dovecote.statistics.TwoGroups;
import org.dovecote.table.CombinationSummary;
import org.dovecote.table.TextTable;

/** A report's tables of means, each narrow enough for a page. */
final class SummaryTables {
  private static final int MAX_ROWS = 2000;
  private static final int MAX_MEASURES = 3;

  private SummaryTables() {}

  /** Adds the techniques behind their intervals to {@code used}. */
  static List<TextTable> of(Results results, List<Measure> measures, Set<Technique> used) {
    List<CombinationSummary> summaries = new ArrayList<>();
    if (!measures.isEmpty()) {
      CombinationSummary.forEach(
          results, measures, combination -> summaries.size() < MAX_ROWS, summaries::add);
    }
    List<CombinationSummary> shown = summaries.subList(0, Math.min(summaries.size(), MAX_ROWS));
    shown.stream()
        .flatMap(summary -> summary.estimates().stream())
        .forEach(estimate -> estimate.technique().ifPresent(used::add));
    return IntStream.iterate(0, from -> from < measures.size(), from -> from + MAX_MEASURES)
        .mapToObj(
            from ->
                table(
                    results.info(),
                    shown,
                    measures.subList(from, Math.min(measures.size(), from + MAX_MEASURES)),
                    from))
        .toList();
  }

  private static TextTable table(
      StudyInfo info, List<CombinationSummary> shown, List<Measure> measures, int from) {
    boolean limited =
        shown.stream()
            .anyMatch(summary -> Objects.requireNonNullElse(summary.atStepLimit(), 0) > 0);
    List<String> header = new ArrayList<>();
    info.varied().forEach(setting -> header.add(setting.shortName()));
    header.addAll(limited ? List.of("Runs", "At the step limit") : List.of("Runs"));
    measures.forEach(measure -> header.add(measure.label()));
    return new TextTable(
        caption(info, shown.size()),
        header,
        shown.stream()
            .map(
                summary ->
                    row(
                        info,
                        summary,
                        limited,
                        summary.estimates().subList(from, from + measures.size())))
            .toList(),
        true);
  }

  private static String caption(StudyInfo info, int rows) {
    return (info.repetitions() == 1
            ? "The result of each run."
            : "Means, with their 95% intervals in brackets. A mean says so if it rests on fewer"
                + " runs than its row, or if its runs split between two outcomes.")
        + (rows < MAX_ROWS
            ? ""
            : " These are the first "
                + Numbers.count(MAX_ROWS)
                + " of "
                + Numbers.count(info.combinations(), "combination")
                + "; export the summary table for all of them.");
  }

  private static List<String> row(
      StudyInfo info, CombinationSummary summary, boolean limited, List<MeanEstimate> estimates) {
    List<String> cells = new ArrayList<>();
    info.varied()
        .forEach(
            setting ->
                cells.add(
                    Optional.ofNullable(summary.combination().get(setting))
                        .map(setting.parameter()::display)
                        .orElse("")));
    cells.add(Long.toString(summary.runs()));
    if (limited) {
      cells.add(Objects.toString(summary.atStepLimit(), ""));
    }
    estimates.forEach(estimate -> cells.add(cell(estimate, summary.runs())));
    return cells;
  }

  private static String cell(MeanEstimate estimate, long runs) {
    if (estimate.count() == 0) {
      return "no value";
    }
    TwoGroups groups = estimate.groups();
    return EstimateText.withInterval(estimate.mean(), estimate.low(), estimate.high(), "")
        + (estimate.count() > 0 && estimate.count() < runs
            ? ", from " + Numbers.count(estimate.count(), "run")
            : "")
        + (groups != null && groups.split()
            ? ", " + EstimateText.split(groups, estimate.count())
            : "");
  }
}
