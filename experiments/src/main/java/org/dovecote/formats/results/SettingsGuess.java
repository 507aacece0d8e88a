package org.dovecote.formats.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.model.Model;
import org.dovecote.plugins.ModelRegistry;

/**
 * Tells settings from results. A setting is constant within a run, and settings cross or form a
 * sample.
 */
final class SettingsGuess {
  private static final int MAX_VALUE_LENGTH = 9;
  private static final int FEW_VALUES = 24;

  private final RoleDraft draft;
  private final RunTable runs;
  private final Model own = ModelRegistry.bundled().defaultModel();

  /** The columns that could be settings, in their order. */
  private List<Integer> steady = List.of();

  SettingsGuess(RoleDraft draft) {
    this.draft = draft;
    runs = new RunTable(draft);
  }

  void mark() {
    if (draft.accepts(ColumnRole.SETTING)) {
      steady = draft.open().stream().filter(this::mayBeSetting).toList();
      List<Integer> settings =
          Conventions.settingsComeFirst(draft.names) ? firstColumns() : fromStructure();
      withFixed(settings).forEach(column -> draft.mark(column, ColumnRole.SETTING));
      addDoubts(settings);
    }
    // If nothing else was measured, the agents' mean is the result.
    if (draft.open().stream()
        .anyMatch(
            column -> isResult(column) && !isFixed(column) && !runs.differsAmongAgents(column))) {
      draft.open().stream()
          .filter(runs::differsAmongAgents)
          .forEach(column -> draft.mark(column, ColumnRole.IGNORED));
    }
  }

  private boolean isResult(int column) {
    return draft.found(column).numeric() && draft.found(column).filled() > 0;
  }

  private boolean mayBeSetting(int column) {
    return !runs.changesWithinRuns(column)
        && draft.found(column).filled() > 0
        && !(isOwnTable()
            && own.measures().stream()
                .anyMatch(measure -> measure.id().equals(draft.names.get(column))));
  }

  private boolean isOwnTable() {
    return draft.names.contains("repetition") && Conventions.settingsComeFirst(draft.names);
  }

  private boolean leavesAResult(List<Integer> settings) {
    return draft.first(ColumnRole.MEASURE) >= 0
        || draft.open().stream().anyMatch(column -> isResult(column) && !settings.contains(column));
  }

  private List<Integer> varied() {
    return steady.stream().filter(column -> runs.distinct(column) > 1).toList();
  }

  /** The ids that start afresh for each combination. */
  private List<Integer> repeating() {
    return draft.columns(ColumnRole::identifies).stream()
        .filter(column -> runs.distinct(column) > 1 && runs.distinct(column) < runs.size())
        .toList();
  }

  /** As many of the first columns as it takes, with the repetition, to tell every run apart. */
  private List<Integer> firstColumns() {
    List<Integer> settings = new ArrayList<>();
    int[] groups =
        runs.groups(
            Stream.concat(
                    // Where batches were joined, the run ids start afresh too, but say nothing of
                    // the settings.
                    repeating().stream()
                        .filter(column -> !draft.columns(ColumnRole.RUN::equals).contains(column)),
                    Stream.of(draft.profile.file.fileColumn()).filter(column -> column >= 0))
                .toList());
    for (int column : steady) {
      boolean needed =
          RunTable.count(groups) < runs.size()
              || (!runs.isWhole() && hasFewValues(column))
              || differsOnlyByFile(column)
              || (isOwnTable()
                  && own.parameters().stream()
                      .anyMatch(parameter -> parameter.id().equals(draft.names.get(column))));
      List<Integer> more = Stream.concat(settings.stream(), Stream.of(column)).toList();
      if (!(needed || isFixed(column)) || !leavesAResult(more)) {
        break;
      }
      settings.add(column);
      groups = RunTable.split(groups, runs.codes(column));
    }
    return settings;
  }

  private boolean differsOnlyByFile(int column) {
    int file = draft.profile.file.fileColumn();
    return file >= 0
        && runs.distinct(file) < runs.size()
        && RunTable.count(runs.groups(List.of(file, column))) == runs.distinct(file);
  }

  private boolean isFixed(int column) {
    return draft.found(column).distinct().size() == 1 && runs.distinct(column) == 1;
  }

  private List<Integer> fromStructure() {
    List<Integer> crossing =
        CrossingSearch.find(
            runs,
            varied().stream()
                .filter(column -> 2 * runs.distinct(column) <= runs.size() + 1)
                .toList(),
            repeating(),
            this::leavesAResult);
    List<Integer> settings =
        crossing.isEmpty() || isPartOfASample(crossing)
            ? withoutCrossing()
            : withCompanions(crossing);
    if (!settings.isEmpty()) {
      varied().stream()
          .filter(
              column ->
                  !settings.contains(column)
                      && RunTable.isIndex(runs.numbers(column))
                      && leavesAResult(
                          Stream.concat(settings.stream(), Stream.of(column)).toList()))
          .findFirst()
          .ifPresent(column -> draft.mark(column, ColumnRole.RUN));
    }
    // In a long file, the slowest settings may not have changed yet.
    return Stream.concat(
            settings.stream(),
            steady.stream()
                .filter(
                    column ->
                        !runs.isWhole() && runs.distinct(column) == 1 && hasFewValues(column)))
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Whether the one column found is really part of a sample for Sobol indices, which uses each
   * value equally often and so can pass for a grid's setting.
   */
  private boolean isPartOfASample(List<Integer> crossing) {
    List<Integer> sample = sample();
    return crossing.size() == 1
        && sample.size() > 2
        && sample.containsAll(crossing)
        && sample.stream().allMatch(column -> 2 * runs.distinct(column) <= runs.size())
        && RunTable.count(runs.groups(sample)) > runs.distinct(crossing.get(0));
  }

  private List<Integer> unindexed() {
    return varied().stream().filter(column -> !RunTable.isIndex(runs.numbers(column))).toList();
  }

  private List<Integer> sample() {
    return new SampleGuess(runs)
            .find(
                Stream.concat(
                        unindexed().stream(),
                        draft.open().stream().filter(runs::changesWithinRuns).limit(1))
                    .filter(this::isResult)
                    .toList())
            .stream()
            .filter(steady::contains)
            .toList();
  }

  /**
   * If just one column was found, adds those that change in step with it, as the settings of a
   * repeated sample do.
   */
  private List<Integer> withCompanions(List<Integer> crossing) {
    int[] groups = runs.groups(crossing);
    Predicate<Integer> follows =
        column ->
            RunTable.count(RunTable.split(groups, runs.codes(column))) == RunTable.count(groups);
    boolean chance =
        draft.open().stream()
            .anyMatch(
                column ->
                    isResult(column) && (runs.changesWithinRuns(column) || !follows.test(column)));
    List<Integer> companions =
        varied().stream()
            .filter(
                column ->
                    !crossing.contains(column)
                        && follows.test(column)
                        && chance
                        && crossing.size() == 1
                        && RunTable.count(groups) < runs.size())
            .toList();
    List<Integer> all = Stream.concat(crossing.stream(), companions.stream()).sorted().toList();
    if (!companions.isEmpty()) {
      draft.doubt(
          draft.quoted(all)
              + " change together, and are all taken for settings; some could be results that are"
              + " the same in every repetition.");
    }
    return all;
  }

  private List<Integer> withoutCrossing() {
    List<Integer> uneven =
        new ArrayList<>(
            unindexed().stream()
                .takeWhile(column -> hasFewValues(column) && runs.distinct(column) < runs.size())
                .toList());
    while (!uneven.isEmpty()
        && (!leavesAResult(uneven)
            || (uneven.size() > 1
                && RunTable.count(runs.groups(uneven))
                    == RunTable.count(runs.groups(uneven.subList(0, uneven.size() - 1)))))) {
      uneven.remove(uneven.size() - 1);
    }
    List<Integer> sample = sample();
    if (sample.size() > Math.max(1, uneven.size())) {
      draft.doubt(
          draft.quoted(sample)
              + " are spread like a sample, so they are taken for settings; results can look the"
              + " same.");
      return sample;
    }
    if (!uneven.isEmpty()) {
      draft.doubt(
          "No columns cross evenly, so those that come first and have few values are taken for"
              + " settings: "
              + draft.quoted(uneven)
              + ".");
      return uneven;
    }
    List<Integer> line =
        varied().stream()
            .filter(
                column ->
                    (!draft.found(column).numeric() || isMonotonic(runs.numbers(column)))
                        && leavesAResult(List.of(column)))
            .limit(1)
            .toList();
    line.forEach(
        column ->
            draft.doubt(
                draft.quoted(column)
                    + " has another value in each run, and is taken for the one setting; it could"
                    + " be a result or an id."));
    return line;
  }

  private boolean hasFewValues(int column) {
    Set<String> values = draft.found(column).distinct();
    return values.size() <= Math.max(FEW_VALUES, runs.size() / 20)
        && (!draft.found(column).numeric()
            || values.stream()
                .allMatch(
                    number ->
                        number.length() <= MAX_VALUE_LENGTH
                            || number.matches(".*(0{8}|9{8})\\d{0,2}")));
  }

  private static boolean isMonotonic(double[] values) {
    return IntStream.range(1, values.length)
        .allMatch(index -> (values[index] - values[index - 1]) * (values[1] - values[0]) > 0);
  }

  /** Adds the constant columns that hold words, or that come before the first varying result. */
  private List<Integer> withFixed(List<Integer> settings) {
    List<Integer> all = new ArrayList<>(settings);
    int firstResult =
        draft.open().stream()
            .filter(
                column ->
                    column > settings.stream().max(Integer::compare).orElse(-1)
                        && isResult(column)
                        && !isFixed(column))
            .findFirst()
            .orElse(draft.names.size());
    for (int column : steady) {
      if (isFixed(column)
          && !all.contains(column)
          && (column < firstResult || !draft.found(column).numeric())
          && leavesAResult(Stream.concat(all.stream(), Stream.of(column)).toList())) {
        all.add(column);
      }
    }
    return all;
  }

  private void addDoubts(List<Integer> settings) {
    List<Integer> words =
        draft.open().stream()
            .filter(
                column ->
                    varied().contains(column)
                        && !draft.found(column).numeric()
                        && hasFewValues(column))
            .toList();
    if (!words.isEmpty()) {
      draft.doubt(
          draft.quoted(words) + " could be a setting too, but does not cross with the others.");
    }
    if (runs.isShuffled()) {
      draft.doubt(
          "Rows of different runs share their ids and steps, so it is unclear which columns stay"
              + " the same within a run.");
    }
    if (settings.stream().allMatch(this::isFixed) && runs.size() > 1) {
      draft.doubt(
          "No varied setting was found, so all runs count as repetitions"
              + (draft.profile.file.fileColumn() >= 0
                  ? "; if the files differ in a setting, make the column \"file\" one."
                  : Conventions.isRepast(draft.names)
                      ? "; Repast keeps the settings in a batch_param_map file, which is read if it"
                          + " lies beside this one."
                      : "."));
    }
  }
}
