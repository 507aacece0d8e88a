package org.dovecote.formats.results;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.dovecote.statistics.Trend;

/**
 * Doubts the roles, however they were reached. They are certain only if a known tool's layout gives
 * them, or the runs are a plain full grid with nothing else that could be a setting.
 */
final class RoleChecks {
  /** A tool's own word is doubted only for a setting with as many values as seeds tend to have. */
  private static final int MANY_VALUES = 10;

  private static final double UNLIKELY = 0.001;

  private final RoleDraft draft;
  private final RunTable runs;
  private final List<Integer> settings;
  private final List<Integer> results;

  /** The columns that are not settings, though they vary only from run to run. */
  private final List<Integer> passedOver;

  RoleChecks(RoleDraft draft, RunTable runs) {
    this.draft = draft;
    this.runs = runs;
    settings =
        draft.columns(ColumnRole.SETTING::equals).stream()
            .filter(column -> runs.distinct(column) > 1)
            .toList();
    results =
        Stream.concat(
                IntStream.range(0, draft.names.size()).filter(draft::isResult).boxed(),
                draft.columns(ColumnRole.ONE_REPETITION::equals).stream())
            .toList();
    passedOver =
        draft.open().stream()
            .filter(column -> !runs.changesWithinRuns(column) && runs.distinct(column) > 1)
            .toList();
  }

  /** Whether a file whose layout gives every role is worth another pass. */
  static boolean mayHideASeed(RoleDraft draft) {
    return draft.columns(ColumnRole.SETTING::equals).stream()
        .anyMatch(column -> mayBeASeed(draft, column));
  }

  private static boolean mayBeASeed(RoleDraft draft, int column) {
    Set<String> values = draft.found(column).distinct();
    return values.size() > 1
        && values.stream().allMatch(value -> value.matches("-?\\d+([.,]0)?"))
        && (values.size() >= MANY_VALUES
            || isCalledSeed(draft, column)
            || !(draft.isDeclared(column) || Conventions.isKnownTool(draft.names)));
  }

  private static boolean isCalledSeed(RoleDraft draft, int column) {
    return Conventions.plain(draft.names.get(column)).endsWith("seed");
  }

  void run() {
    doubt(
        settings.stream().filter(this::actsLikeASeed),
        " may be a seed or number the repetitions; as a setting, it keeps them from being"
            + " averaged.",
        ColumnRole.SEED);
    if (runs.isShuffled()) {
      draft.doubt(
          ColumnRole.STEP,
          draft.columns(ColumnRole.STEP::equals),
          " and the ids are the same in rows of different runs, so it is unclear what stays the"
              + " same within a run.",
          ColumnRole.SETTING);
    }
    if (!draft.accepts(ColumnRole.SETTING)
        || (draft.names.contains("repetition") && Conventions.settingsComeFirst(draft.names))) {
      return;
    }
    doubt(
        draft.columns(ColumnRole.RUN::equals).stream()
            .filter(column -> !draft.found(column).numeric()),
        " may be a setting rather than name the runs.",
        ColumnRole.SETTING);
    doubt(
        Stream.concat(draft.open().stream(), settings.stream())
            .filter(column -> Conventions.names(ColumnRole.STEP, draft.names.get(column))),
        " may be the step, but never counts up within a run.",
        ColumnRole.STEP);
    if (settings.isEmpty() && runs.size() > 1) {
      draft.doubt(
          ColumnRole.SETTING,
          List.of(),
          "No varied setting was found, so all runs count as repetitions"
              + (draft.profile.file.fileColumn() >= 0
                  ? "; if the files differ in a setting, make the column \"file\" one."
                  : Conventions.isRepast(draft.names)
                      ? "; Repast keeps the settings in a batch_param_map file, which is read if it"
                          + " lies beside this one."
                      : "."),
          ColumnRole.SETTING);
    } else if (!isAFullGrid()) {
      doubt(
          settings.stream(),
          settings.size() == 1 && runs.count(settings) == runs.size()
              ? " may be a result rather than a setting, having another value in each run."
              : " may not be what you varied, as the runs form no plain grid.",
          ColumnRole.MEASURE);
    } else {
      doubt(
          settings.stream().filter(this::couldBeAnOutcome),
          " may be a result rather than a setting, having only two values.",
          ColumnRole.MEASURE);
      doubt(
          passedOver.stream().filter(this::looksDrawn),
          " may be a seed or a sampled setting rather than a result, being evenly spread whatever"
              + " the settings.",
          ColumnRole.SETTING);
    }
    doubt(
        passedOver.stream().filter(this::holdsRecurringWords),
        " may be a setting too, holding words.",
        ColumnRole.SETTING);
    doubt(
        passedOver.stream().filter(this::staysTheSame),
        " may be a setting too, staying the same where other results vary.",
        ColumnRole.SETTING);
  }

  private void doubt(Stream<Integer> found, String words, ColumnRole otherwise) {
    List<Integer> columns = found.toList();
    if (!columns.isEmpty()) {
      draft.doubt(ColumnRole.SETTING, columns, words, otherwise);
    }
  }

  private List<Integer> without(int setting) {
    return settings.stream().filter(other -> other != setting).toList();
  }

  private boolean affects(int setting, int result) {
    double[] values =
        draft.found(setting).numeric()
            ? runs.lastNumbers(setting)
            : IntStream.of(runs.codes(setting)).asDoubleStream().toArray();
    return Trend.isShown(values, runs.lastNumbers(result), runs.groups(without(setting)));
  }

  /** For a small grid, whose runs are too few for a test. */
  private boolean leads(int setting, int result) {
    return runs.distinct(setting) < MANY_VALUES
        && Math.abs(
                new PearsonsCorrelation()
                    .correlation(runs.numbers(setting), runs.lastNumbers(result)))
            > 0.5;
  }

  /** Each value occurs once in every combination of the others, and no result follows them. */
  private boolean actsLikeASeed(int column) {
    return mayBeASeed(draft, column)
        && (isCalledSeed(draft, column)
            || (runs.count(settings) == runs.size()
                && runs.repeatingIds().isEmpty()
                && draft.first(ColumnRole.ONE_REPETITION) < 0
                && runs.size()
                    > CrossingSearch.MIN_FILL * runs.count(without(column)) * runs.distinct(column)
                && results.stream()
                    .noneMatch(
                        result ->
                            affects(column, result)
                                || (settings.size() > 1 && leads(column, result)))));
  }

  private boolean isAFullGrid() {
    IntSummaryStatistics sizes = runs.groupSizes(settings);
    // Any column of numbers is a grid of one setting, if it need not recur.
    return runs.isWhole()
        && runs.fill(settings) == 1
        && sizes.getMin() == sizes.getMax()
        && (settings.size() != 1
            || sizes.getMax() > 1
            || draft.first(ColumnRole.ONE_REPETITION) >= 0
            || Conventions.isKnownTool(draft.names));
  }

  /**
   * The only setting, or one of 0 and 1 that chance could have split so evenly, unless the
   * repetitions start afresh with it.
   */
  private boolean couldBeAnOutcome(int column) {
    if (runs.distinct(column) != 2
        || !runs.repeatingIds().isEmpty()
        || Conventions.isKnownTool(draft.names)) {
      return false;
    }
    int cells = runs.count(without(column));
    return settings.size() == 1
        || (DoubleStream.of(runs.lastNumbers(column)).allMatch(value -> value == 0 || value == 1)
            && Math.pow(
                    BinomialDistribution.of(runs.size() / cells, 0.5)
                        .probability(runs.size() / cells / 2),
                    cells)
                > UNLIKELY);
  }

  private boolean holdsRecurringWords(int column) {
    return !draft.found(column).numeric() && 2 * runs.distinct(column) <= runs.size();
  }

  private boolean staysTheSame(int column) {
    return draft.found(column).numeric()
        && Stream.concat(
                Stream.of(settings),
                settings.stream().filter(setting -> runs.fill(settings) == 1).map(List::of))
            .anyMatch(
                some ->
                    runs.follows(column, some)
                        && results.stream()
                            .anyMatch(
                                other ->
                                    runs.changesWithinRuns(other)
                                        ? runs.count(some) < runs.size()
                                        : !runs.follows(other, some)));
  }

  /**
   * Whole numbers that never recur, as seeds are; or an even spread that another result follows.
   */
  private boolean looksDrawn(int column) {
    double[] values = runs.numbers(column);
    if (results.size() < 2
        || runs.size() < SampleGuess.MIN_POINTS
        || !SampleGuess.isEven(values, SampleGuess.LENIENT)
        || Conventions.isKnownTool(draft.names)) {
      return false;
    }
    boolean free =
        settings.stream()
            .noneMatch(
                setting ->
                    affects(setting, column)
                        || (runs.size() < 3 * MANY_VALUES
                            && DoubleStream.of(values).allMatch(value -> value < 10_000)
                            && leads(setting, column)));
    boolean numbersTheRuns =
        runs.distinct(column) == runs.size()
            && DoubleStream.of(values).allMatch(value -> value == Math.rint(value));
    return numbersTheRuns
        ? free || runs.isMonotonic(column)
        : free
            && results.stream()
                .anyMatch(
                    other ->
                        other != column
                            && Trend.isShown(
                                values, runs.lastNumbers(other), runs.groups(settings)));
  }
}
