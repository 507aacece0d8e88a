package org.dovecote.formats.results;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.plugins.ModelRegistry;

/**
 * Proposes which columns are settings: those constant within a run that cross, or else form a
 * sample, or else come first. {@link RoleChecks} says whether that is certain.
 */
final class SettingsGuess {
  private final RoleDraft draft;
  private final RunTable runs;

  /** The columns that could be settings, in their order. */
  private final List<Integer> steady;

  SettingsGuess(RoleDraft draft, RunTable runs) {
    this.draft = draft;
    this.runs = runs;
    steady =
        draft.open().stream()
            .filter(column -> !runs.changesWithinRuns(column) && draft.found(column).filled() > 0)
            .toList();
  }

  void mark() {
    if (draft.accepts(ColumnRole.SETTING)) {
      List<Integer> settings =
          Conventions.settingsComeFirst(draft.names) ? firstColumns() : fromStructure();
      withFixed(settings).forEach(column -> draft.mark(column, ColumnRole.SETTING));
      draft.open().stream()
          .filter(
              column ->
                  !settings.isEmpty()
                      && RunTable.isIndex(runs.numbers(column))
                      && steady.contains(column)
                      && leavesAResult(List.of(column)))
          .findFirst()
          .ifPresent(column -> draft.mark(column, ColumnRole.RUN));
    }
    // If nothing else was measured, the agents' mean is the result.
    if (draft.open().stream()
        .anyMatch(
            column ->
                draft.isResult(column) && !isFixed(column) && !runs.differsAmongAgents(column))) {
      draft.open().stream()
          .filter(runs::differsAmongAgents)
          .forEach(column -> draft.mark(column, ColumnRole.IGNORED));
    }
  }

  private boolean leavesAResult(List<Integer> settings) {
    return draft.first(ColumnRole.ONE_REPETITION) >= 0
        || IntStream.range(0, draft.names.size())
            .anyMatch(column -> draft.isResult(column) && !settings.contains(column));
  }

  private static List<Integer> plus(List<Integer> columns, int column) {
    return Stream.concat(columns.stream(), Stream.of(column)).toList();
  }

  private boolean isFixed(int column) {
    return draft.found(column).distinct().size() == 1 && runs.distinct(column) == 1;
  }

  /** In a long file, the slowest settings may not have changed yet. */
  private boolean isYetToChange(int column) {
    return !runs.isWhole() && runs.distinct(column) == 1;
  }

  private boolean recurs(int column) {
    return 2 * runs.distinct(column) <= runs.size() + 1;
  }

  /** As many of the first columns as it takes, with the repetition, to tell every run apart. */
  private List<Integer> firstColumns() {
    Model own = ModelRegistry.bundled().defaultModel();
    int file = draft.profile.file.fileColumn();
    // Where batches were joined, the run ids start afresh too, but say nothing of the settings.
    List<Integer> ids =
        Stream.concat(
                runs.repeatingIds().stream()
                    .filter(column -> !draft.columns(ColumnRole.RUN::equals).contains(column)),
                Stream.of(file).filter(column -> column >= 0))
            .toList();
    List<Integer> settings = new ArrayList<>();
    for (int column : steady) {
      String id = draft.names.contains("repetition") ? draft.names.get(column) : "";
      boolean needed =
          runs.count(Stream.concat(ids.stream(), settings.stream()).toList()) < runs.size()
              || isYetToChange(column)
              || isFixed(column)
              || (file >= 0
                  && runs.distinct(file) < runs.size()
                  && runs.follows(column, List.of(file)))
              || own.parameters().stream().map(Parameter::id).anyMatch(id::equals);
      if (!needed
          || own.measures().stream().map(Measure::id).anyMatch(id::equals)
          || !leavesAResult(plus(settings, column))) {
        break;
      }
      settings.add(column);
    }
    return settings;
  }

  private List<Integer> fromStructure() {
    List<Integer> varied = steady.stream().filter(column -> runs.distinct(column) > 1).toList();
    List<Integer> unindexed =
        varied.stream().filter(column -> !RunTable.isIndex(runs.numbers(column))).toList();
    List<Integer> crossing =
        CrossingSearch.find(
            runs, varied.stream().filter(this::recurs).toList(), this::leavesAResult);
    List<Integer> sample =
        new SampleGuess(runs)
                .find(
                    Stream.concat(
                            unindexed.stream(),
                            draft.open().stream().filter(runs::changesWithinRuns).limit(1))
                        .filter(draft::isResult)
                        .toList())
                .stream()
                .filter(steady::contains)
                .toList();
    List<Integer> leading = leading(unindexed);
    List<Integer> settings;
    if (crossing.isEmpty()
        ? sample.size() > Math.max(1, leading.size())
        : outweighs(sample, crossing)) {
      settings = sample;
    } else if (!crossing.isEmpty()) {
      settings = withCompanions(crossing, varied);
    } else if (!leading.isEmpty()) {
      settings = leading;
    } else {
      settings =
          varied.stream()
              .filter(
                  column ->
                      (!draft.found(column).numeric() || runs.isMonotonic(column))
                          && leavesAResult(List.of(column)))
              .limit(1)
              .toList();
    }
    return Stream.concat(settings.stream(), steady.stream().filter(this::isYetToChange))
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * One column can divide the runs evenly and yet not be the design: a result of two values, or
   * part of a sample for Sobol indices, which uses each value equally often.
   */
  private boolean outweighs(List<Integer> sample, List<Integer> crossing) {
    int only = crossing.get(0);
    return crossing.size() == 1
        && sample.size() > 2
        && (sample.contains(only)
            ? sample.stream().allMatch(this::recurs) && runs.count(sample) > runs.distinct(only)
            : runs.distinct(only) == 2 && sample.get(0) < only && runs.repeatingIds().isEmpty());
  }

  /**
   * Unless they form a grid, adds those that change in step with them, as a repeated sample's do.
   */
  private List<Integer> withCompanions(List<Integer> crossing, List<Integer> varied) {
    boolean chance =
        draft.open().stream()
            .anyMatch(
                column ->
                    draft.isResult(column)
                        && (runs.changesWithinRuns(column) || !runs.follows(column, crossing)));
    return chance
            && runs.count(crossing) < runs.size()
            && (crossing.size() == 1 || runs.fill(crossing) < CrossingSearch.MIN_FILL)
        ? varied.stream().filter(column -> runs.follows(column, crossing)).toList()
        : crossing;
  }

  /** The first columns whose values recur, without any at the end that add nothing. */
  private List<Integer> leading(List<Integer> columns) {
    List<Integer> leading = new ArrayList<>(columns.stream().takeWhile(this::recurs).toList());
    while (!leading.isEmpty()
        && (!leavesAResult(leading)
            || runs.follows(
                leading.get(leading.size() - 1), leading.subList(0, leading.size() - 1)))) {
      leading.remove(leading.size() - 1);
    }
    return leading.size() == 1 && recursUnevenly(leading) ? List.of() : leading;
  }

  /**
   * As a count or a clock does, whose rarest values occur once; chosen ones get like repetitions.
   */
  private boolean recursUnevenly(List<Integer> columns) {
    IntSummaryStatistics sizes = runs.groupSizes(columns);
    return sizes.getMin() == 1 && sizes.getMax() > 4;
  }

  /** Adds the constant columns that hold words, or that come before the first varying result. */
  private List<Integer> withFixed(List<Integer> settings) {
    List<Integer> all = new ArrayList<>(settings);
    int firstResult =
        draft.open().stream()
            .filter(
                column ->
                    column > settings.stream().max(Integer::compare).orElse(-1)
                        && draft.isResult(column)
                        && !isFixed(column))
            .findFirst()
            .orElse(draft.names.size());
    for (int column : steady) {
      if (isFixed(column)
          && (column < firstResult || !draft.found(column).numeric())
          && leavesAResult(plus(all, column))) {
        all.add(column);
      }
    }
    return all;
  }
}
