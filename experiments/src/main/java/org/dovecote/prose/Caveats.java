package org.dovecote.prose;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.design.Precision;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.results.RunEndings;
import org.dovecote.table.CombinationSummary;
import org.dovecote.table.RunCensus;

/** What a reader must be told about some runs. Each sentence is there only if it has cause. */
public record Caveats(RunCensus census) {
  private static final int MAX_GAPS = 2;

  /** Short enough for a caption. */
  public List<String> brief() {
    return Stream.of(failed().stream(), stepLimit(census.endings()).stream(), ofMethod().stream())
        .flatMap(some -> some)
        .toList();
  }

  /** Those that rest on how the study was run, and not on each run alone. */
  public List<String> ofMethod() {
    Optional<String> revisions =
        Optional.of(census.revisions())
            .filter(all -> all.size() > 1)
            .map(
                all ->
                    "The runs are of engine revisions "
                        + Names.listed(all.stream().map(String::valueOf).toList())
                        + ".");
    return Stream.of(imprecise().map(clause -> clause + "."), revisions)
        .flatMap(Optional::stream)
        .toList();
  }

  /** For the window: {@link #ofRuns}, and a missed precision with its remedy. */
  public List<String> briefOfResults() {
    return Stream.concat(
            ofRuns().stream(),
            imprecise()
                .map(clause -> clause + "; a higher maximum of repetitions lets them go on.")
                .stream())
        .toList();
  }

  public Optional<String> failed() {
    long failed = census.failed();
    return failed == 0
        ? Optional.empty()
        : Optional.of(
            share(failed, failed + census.runs(), "run")
                + " failed and "
                + (failed == 1 ? "is" : "are")
                + " left out"
                + (census.withoutResult() == 0
                    ? "."
                    : ", which leaves "
                        + Numbers.count(census.withoutResult(), "combination")
                        + " with no result."));
  }

  public List<String> ofRuns() {
    return of(census.endings());
  }

  /** Of the runs that did not fail: those that were cut off, or gave no number. */
  public static List<String> of(RunEndings endings) {
    return Stream.of(stepLimit(endings), neverDefined(endings), partialGaps(endings.gaps()))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Counts and names the combinations that miss the design's precision. */
  public Optional<String> missedPrecision() {
    return imprecise().map(clause -> clause + ": " + whichImprecise() + ".");
  }

  private static Optional<String> neverDefined(RunEndings endings) {
    List<String> labels =
        endings.gaps().stream()
            .filter(gap -> gap.missing() == gap.runs())
            .map(gap -> "“" + gap.measure().label() + "”")
            .toList();
    return labels.isEmpty()
        ? Optional.empty()
        : Optional.of("No run gave a number for " + Names.listed(labels) + ".");
  }

  /** Of those of these measures that some runs gave a number for, and others none. */
  public Optional<String> gaps(Collection<Measure> measures) {
    return partialGaps(
        census.endings().gaps().stream().filter(gap -> measures.contains(gap.measure())).toList());
  }

  private static Optional<String> partialGaps(List<RunEndings.Gap> gaps) {
    Map<String, List<String>> byCount =
        gaps.stream()
            .filter(gap -> gap.missing() < gap.runs())
            .collect(
                Collectors.groupingBy(
                    gap -> share(gap.missing(), gap.runs(), "run"),
                    LinkedHashMap::new,
                    Collectors.mapping(
                        gap -> "“" + gap.measure().label() + "”", Collectors.toList())));
    List<String> clauses =
        byCount.entrySet().stream()
            .map(
                count ->
                    count.getKey() + " gave no number for " + String.join(" or ", count.getValue()))
            .toList();
    return clauses.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (clauses.size() > MAX_GAPS
                    ? "Some runs gave no number for "
                        + Numbers.count(
                            byCount.values().stream().mapToLong(List::size).sum(), "measure")
                        + ", as the summary table shows"
                    : String.join(", and ", clauses))
                + "; only the other runs count there.");
  }

  private static Optional<String> stepLimit(RunEndings endings) {
    return endings.atStepLimit() == 0
        ? Optional.empty()
        : Optional.of(
            (endings.unexplained() > 0
                    ? "At least "
                        + Numbers.count(endings.atStepLimit())
                        + " of "
                        + Numbers.count(endings.runs(), "run")
                    : share(endings.atStepLimit(), endings.runs(), "run"))
                + " reached the step limit.");
  }

  private Optional<String> imprecise() {
    Precision precision = census.info().method().precision();
    return precision == null || census.imprecise() == 0
        ? Optional.empty()
        : Optional.of(
            share(census.imprecise(), census.combinations(), "combination")
                + " missed the precision of ±"
                + Numbers.exact(precision.within())
                + " in "
                + census.info().measureName(precision.measure()));
  }

  private String whichImprecise() {
    long unnamed = census.imprecise() - census.firstImprecise().size();
    return census.firstImprecise().stream().map(this::describe).collect(joining("; "))
        + (unnamed > 0
            ? "; and " + Numbers.count(unnamed) + " more, as the summary table shows"
            : "");
  }

  private String describe(CombinationSummary summary) {
    double reach = summary.estimates().get(0).reach();
    String reached = Double.isNaN(reach) ? "no interval" : "±" + Numbers.rounded(reach, 3);
    String where =
        census.info().varied().stream()
            .flatMap(
                setting ->
                    Stream.ofNullable(summary.combination().get(setting)).map(setting::describe))
            .collect(joining(", "));
    return where.isEmpty() ? reached : where + " (" + reached + ")";
  }

  /** "3 of 20 runs", "All 20 runs" or "The one run". */
  private static String share(long part, long whole, String noun) {
    if (whole == 1) {
      return "The one " + noun;
    }
    if (part == 2 && whole == 2) {
      return "Both " + noun + "s";
    }
    return (part == whole ? "All " : Numbers.count(part) + " of ") + Numbers.count(whole, noun);
  }
}
