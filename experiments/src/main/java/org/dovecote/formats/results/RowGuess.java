package org.dovecote.formats.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dovecote.input.Numbers;

/** Proposes what a row is (a run, a step of one, or an agent in a step) from the first rows. */
record RowGuess(RoleDraft draft) {
  /** A counting column with no step-like name needs this many values to be taken for steps. */
  private static final int MIN_UNNAMED_STEPS = 10;

  private static final Pattern ID = Pattern.compile("(?i:(.*[_ .-])?id)|.*[a-z]I[dD]");

  void mark() {
    open(column ->
            Conventions.namesRowNumbers(name(column))
                || (column == 0 && name(0).matches("X1?|index") && isIndex(0)))
        .forEach(column -> draft.mark(column, ColumnRole.IGNORED));
    boolean hasSteps =
        !open(column ->
                Conventions.names(ColumnRole.STEP, name(column))
                    || Conventions.mayNameSteps(name(column)))
            .isEmpty();
    // Words that recur name a run only if it has several rows.
    named(ColumnRole.RUN).stream()
        .filter(
            column ->
                draft.found(column).numeric()
                    || hasSteps
                    || distinct(List.of(column)) == rows().size())
        .forEach(column -> draft.mark(column, ColumnRole.RUN));
    named(ColumnRole.SEED).forEach(column -> draft.mark(column, ColumnRole.SEED));
    for (int column : named(ColumnRole.REPETITION)) {
      // "iteration" is Mesa's repetition, and other people's step.
      if (!Conventions.mayNameSteps(name(column))
          || !named(ColumnRole.STEP).isEmpty()
          || draft.first(ColumnRole.RUN) < 0
          || changes(column).allMatch(change -> change == 0)) {
        draft.mark(
            column, draft.accepts(ColumnRole.REPETITION) ? ColumnRole.REPETITION : ColumnRole.RUN);
      }
    }
    markStep();
    markShape();
    markAgents();
  }

  private String name(int column) {
    return draft.names.get(column);
  }

  private List<Integer> open(Predicate<Integer> wanted) {
    return draft.open().stream().filter(wanted).toList();
  }

  private List<Integer> named(ColumnRole role) {
    return open(
        column -> Conventions.names(role, name(column)) && draft.found(column).filled() > 0);
  }

  private List<List<String>> rows() {
    return draft.profile.firstRows();
  }

  private void propose(List<Integer> columns, ColumnRole role, String why) {
    if (!columns.isEmpty() && draft.accepts(role)) {
      columns.forEach(column -> draft.mark(column, role));
      draft.doubt(
          role,
          columns,
          why,
          role == ColumnRole.ONE_REPETITION ? ColumnRole.MEASURE : ColumnRole.SETTING);
    }
  }

  /** A named step that never moves within a run is left open, as it may be a setting. */
  private void markStep() {
    boolean hasIds = !draft.columns(ColumnRole::identifies).isEmpty();
    Stream.concat(
            named(ColumnRole.STEP).stream()
                .filter(
                    column ->
                        draft.found(column).numeric()
                            && (Conventions.isKnownTool(draft.names)
                                || commonRise(column) > 0
                                || (hasIds
                                    && (draft.found(column).distinct().size() == 1
                                        || changes(column).anyMatch(change -> change > 0))))),
            open(
                column ->
                    (Conventions.mayNameSteps(name(column)) || (hasIds && name(column).equals("t")))
                        && commonRise(column) > 0)
                .stream())
        .findFirst()
        .ifPresent(column -> draft.mark(column, ColumnRole.STEP));
    propose(
        open(
                column ->
                    draft.first(ColumnRole.RUN) >= 0
                        && draft.accepts(ColumnRole.STEP)
                        && !Conventions.names(ColumnRole.AGENT, name(column))
                        && draft.found(column).distinct().size() >= MIN_UNNAMED_STEPS
                        && List.of(0.0, 1.0).contains(draft.profile.number(rows().get(0), column))
                        && commonRise(column) == 1)
            .stream()
            .limit(1)
            .toList(),
        ColumnRole.STEP,
        " counts up within each run, so it is taken for the step.");
  }

  private void markShape() {
    boolean hasValues = !open(column -> Conventions.plain(name(column)).equals("value")).isEmpty();
    propose(
        named(ColumnRole.MEASURE_NAME).stream()
            .filter(column -> hasValues && !draft.found(column).numeric())
            .limit(1)
            .toList(),
        ColumnRole.MEASURE_NAME,
        " is taken to name the result in each row.");
    List<Integer> sideBySide = named(ColumnRole.ONE_REPETITION);
    propose(
        sideBySide.size() > 1 ? sideBySide : List.of(),
        ColumnRole.ONE_REPETITION,
        " are taken for repetitions of one result.");
  }

  /** A column's usual increase from one step of a run to the next, or 0 if it has none. */
  private double commonRise(int column) {
    boolean rowsShareSteps =
        !open(other ->
                ID.matcher(name(other)).matches()
                    || Conventions.names(ColumnRole.AGENT, name(other))
                    || Conventions.names(ColumnRole.MEASURE_NAME, name(other)))
            .isEmpty();
    List<Double> changes =
        changes(column).filter(change -> change != 0 || !rowsShareSteps).boxed().toList();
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

  private DoubleStream changes(int column) {
    Map<String, Double> last = new HashMap<>();
    List<Integer> identity = draft.identity();
    DoubleStream.Builder changes = DoubleStream.builder();
    for (List<String> row : rows()) {
      double value = draft.profile.number(row, column);
      Double before = last.put(draft.profile.key(row, identity), value);
      if (before != null) {
        changes.add(Numbers.significant(value - before, 9));
      }
    }
    return changes.build();
  }

  /** Only where several rows share a run and a step, and this column tells them apart. */
  private void markAgents() {
    List<Integer> moment = new ArrayList<>(draft.identity());
    moment.addAll(
        draft.columns(
            role ->
                role == ColumnRole.STEP
                    || role == ColumnRole.SETTING
                    || role == ColumnRole.MEASURE_NAME));
    long moments = distinct(moment);
    if (moments == rows().size() || moment.isEmpty() || draft.first(ColumnRole.AGENT) >= 0) {
      return;
    }
    Predicate<Integer> tellsApart =
        column -> distinct(Stream.concat(moment.stream(), Stream.of(column)).toList()) > moments;
    named(ColumnRole.AGENT).stream()
        .filter(
            column ->
                draft.found(column).numeric() || Conventions.plain(name(column)).endsWith("id"))
        .filter(tellsApart)
        .findFirst()
        .ifPresentOrElse(
            column -> draft.mark(column, ColumnRole.AGENT),
            () ->
                propose(
                    open(
                            column ->
                                ID.matcher(name(column)).matches()
                                    && !isIndex(column)
                                    && tellsApart.test(column))
                        .stream()
                        .limit(1)
                        .toList(),
                    ColumnRole.AGENT,
                    " tells apart rows that share a run, so each is taken for an agent."));
  }

  private long distinct(List<Integer> columns) {
    return rows().stream().map(row -> draft.profile.key(row, columns)).distinct().count();
  }

  private boolean isIndex(int column) {
    return RunTable.isIndex(
        rows().stream().mapToDouble(row -> draft.profile.number(row, column)).toArray());
  }
}
