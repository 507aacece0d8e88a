package org.dovecote.formats.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.input.Numbers;

/** Decides what a row is (a run, a step of one, or an agent in a step) from the first rows. */
record RowGuess(RoleDraft draft) {
  /** A counting column with no step-like name needs this many values to be taken for steps. */
  private static final int MIN_UNNAMED_STEPS = 10;

  void mark() {
    draft.open().stream()
        .filter(
            column ->
                Conventions.namesRowNumbers(draft.names.get(column))
                    || (column == 0 && draft.names.get(0).matches("X1?|index") && isIndex(0)))
        .forEach(column -> draft.mark(column, ColumnRole.IGNORED));
    named(ColumnRole.RUN).forEach(column -> draft.mark(column, ColumnRole.RUN));
    named(ColumnRole.SEED).forEach(column -> draft.mark(column, ColumnRole.SEED));
    for (int column : named(ColumnRole.REPETITION)) {
      // "iteration" is Mesa's repetition, and other people's step.
      if (!Conventions.mayNameSteps(draft.names.get(column))
          || !named(ColumnRole.STEP).isEmpty()
          || draft.columns(ColumnRole::identifies).isEmpty()
          || !changesWithinRuns(column)) {
        draft.mark(
            column, draft.accepts(ColumnRole.REPETITION) ? ColumnRole.REPETITION : ColumnRole.RUN);
      }
    }
    markStep();
    markAgents();
  }

  private List<Integer> named(ColumnRole role) {
    return draft.open().stream()
        .filter(
            column ->
                Conventions.names(role, draft.names.get(column))
                    && draft.found(column).filled() > 0)
        .toList();
  }

  private List<List<String>> rows() {
    return draft.profile.firstRows();
  }

  private void markStep() {
    boolean hasIds = !draft.columns(ColumnRole::identifies).isEmpty();
    Stream.concat(
            named(ColumnRole.STEP).stream()
                .filter(column -> draft.found(column).numeric() && (hasIds || countsUp(column))),
            draft.open().stream()
                .filter(
                    column ->
                        (Conventions.mayNameSteps(draft.names.get(column))
                                || (hasIds && draft.names.get(column).equals("t")))
                            && countsUp(column)))
        .findFirst()
        .ifPresent(column -> draft.mark(column, ColumnRole.STEP));
    if (draft.accepts(ColumnRole.STEP) && draft.first(ColumnRole.RUN) >= 0) {
      draft.open().stream()
          .filter(
              column ->
                  !Conventions.names(ColumnRole.AGENT, draft.names.get(column))
                      && draft.found(column).distinct().size() >= MIN_UNNAMED_STEPS
                      && List.of(0.0, 1.0).contains(draft.profile.number(rows().get(0), column))
                      && commonRise(column) == 1)
          .findFirst()
          .ifPresent(
              column -> {
                draft.mark(column, ColumnRole.STEP);
                draft.doubt(
                    draft.quoted(column)
                        + " counts up within each run, so it is taken for the step; it could be a"
                        + " setting.");
              });
    }
  }

  private boolean countsUp(int column) {
    return commonRise(column) > 0;
  }

  /** A column's usual increase from one row of a run to the next, or 0 if it has none. */
  private double commonRise(int column) {
    List<Double> changes =
        changes(column).stream()
            .filter(change -> change != 0 || named(ColumnRole.AGENT).isEmpty())
            .toList();
    return changes.stream()
        .filter(change -> change > 0)
        .collect(Collectors.groupingBy(change -> change, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(rise -> 2 * rise.getValue() >= changes.size() && rise.getValue() > 1)
        .mapToDouble(Map.Entry::getKey)
        .min()
        .orElse(0);
  }

  private boolean changesWithinRuns(int column) {
    return changes(column).stream().anyMatch(change -> change != 0)
        && draft.first(ColumnRole.RUN) >= 0;
  }

  private List<Double> changes(int column) {
    Map<String, Double> last = new HashMap<>();
    List<Integer> identity = draft.identity();
    List<Double> changes = new ArrayList<>();
    for (List<String> row : rows()) {
      double value = draft.profile.number(row, column);
      Double before = last.put(draft.profile.key(row, identity), value);
      if (before != null) {
        changes.add(Numbers.significant(value - before, 9));
      }
    }
    return changes;
  }

  /** Only where several rows share a run and a step, and this column tells them apart. */
  private void markAgents() {
    List<Integer> moment = new ArrayList<>(draft.identity());
    moment.addAll(draft.columns(role -> role == ColumnRole.STEP || role == ColumnRole.SETTING));
    long moments = distinct(moment);
    if (moments == rows().size() || moment.isEmpty() || draft.first(ColumnRole.AGENT) >= 0) {
      return;
    }
    Predicate<Integer> tellsApart =
        column -> distinct(Stream.concat(moment.stream(), Stream.of(column)).toList()) > moments;
    named(ColumnRole.AGENT).stream()
        .filter(
            column ->
                draft.found(column).numeric()
                    || Conventions.plain(draft.names.get(column)).endsWith("id"))
        .filter(tellsApart)
        .findFirst()
        .ifPresentOrElse(
            column -> draft.mark(column, ColumnRole.AGENT),
            () ->
                draft.open().stream()
                    .filter(
                        column ->
                            draft.accepts(ColumnRole.AGENT)
                                && draft
                                    .names
                                    .get(column)
                                    .matches("(?i:(.*[_ .-])?id)|.*[a-z]I[dD]")
                                && !isIndex(column))
                    .filter(tellsApart)
                    .findFirst()
                    .ifPresent(
                        column -> {
                          draft.mark(column, ColumnRole.AGENT);
                          draft.doubt(
                              "Several rows share a run, and "
                                  + draft.quoted(column)
                                  + " tells them apart, so each is taken for an agent.");
                        }));
  }

  private long distinct(List<Integer> columns) {
    return rows().stream().map(row -> draft.profile.key(row, columns)).distinct().count();
  }

  private boolean isIndex(int column) {
    return RunTable.isIndex(
        rows().stream().mapToDouble(row -> draft.profile.number(row, column)).toArray());
  }
}
