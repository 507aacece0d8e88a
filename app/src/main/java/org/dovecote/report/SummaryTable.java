package org.dovecote.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.prose.EstimateText;
import org.dovecote.results.Results;
import org.dovecote.results.StudyInfo;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.statistics.Technique;
import org.dovecote.statistics.TwoGroups;
import org.dovecote.table.CombinationSummary;

/**
 * A report's table of means, as text.
 *
 * @param techniques those behind its intervals
 */
record SummaryTable(
    String note, List<String> header, List<List<String>> rows, Set<Technique> techniques) {
  private static final int MAX_ROWS = 2000;

  static SummaryTable of(Results results) {
    StudyInfo info = results.info();
    List<Measure> measures = info.shownMeasures();
    List<CombinationSummary> summaries = new ArrayList<>();
    CombinationSummary.forEach(
        results, measures, combination -> summaries.size() < MAX_ROWS, summaries::add);
    List<CombinationSummary> shown = summaries.subList(0, Math.min(summaries.size(), MAX_ROWS));
    boolean limited =
        shown.stream()
            .anyMatch(summary -> Objects.requireNonNullElse(summary.atStepLimit(), 0) > 0);
    List<String> header = new ArrayList<>();
    info.varied().forEach(setting -> header.add(setting.shortName()));
    header.addAll(limited ? List.of("Runs", "At the step limit") : List.of("Runs"));
    measures.forEach(measure -> header.add(measure.label()));
    return new SummaryTable(
        (info.repetitions() == 1
                ? "The result of each run."
                : "Means, with their 95% intervals in brackets. A mean says so if it rests on fewer"
                    + " runs than its row, or if its runs split between two outcomes.")
            + (shown.size() < MAX_ROWS
                ? ""
                : " These are the first "
                    + Numbers.count(MAX_ROWS)
                    + " of "
                    + Numbers.count(info.combinations(), "combination")
                    + "; export the summary table for all of them."),
        header,
        shown.stream().map(summary -> row(info, summary, limited)).toList(),
        shown.stream()
            .flatMap(summary -> summary.estimates().stream())
            .flatMap(estimate -> estimate.technique().stream())
            .collect(Collectors.toSet()));
  }

  private static List<String> row(StudyInfo info, CombinationSummary summary, boolean limited) {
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
    summary.estimates().forEach(estimate -> cells.add(cell(estimate, summary.runs())));
    return cells;
  }

  private static String cell(MeanEstimate estimate, long runs) {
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
