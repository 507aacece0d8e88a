package org.dovecote.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dovecote.formats.results.ColumnRole;
import org.dovecote.formats.results.Doubt;
import org.dovecote.formats.results.Roles;
import picocli.CommandLine.Option;

/** An option for each role that a column of results can have. Other columns' roles are guessed. */
final class RoleOptions {
  private static final String NONE = "none";

  @Option(
      names = "--settings",
      split = ",",
      paramLabel = "COLUMN",
      description = "The settings. For any role, \"none\" says that no column has it.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--measures",
      split = ",",
      paramLabel = "COLUMN",
      description = "The results to keep.")
  private List<String> measures = new ArrayList<>();

  @Option(
      names = "--run-id",
      split = ",",
      paramLabel = "COLUMN",
      description = "What names or numbers each run.")
  private List<String> runs = new ArrayList<>();

  @Option(
      names = "--repetition",
      paramLabel = "COLUMN",
      description = "What numbers the runs of one combination.")
  private List<String> repetition = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "COLUMN", description = "Each run's seed.")
  private List<String> seed = new ArrayList<>();

  @Option(
      names = "--step",
      paramLabel = "COLUMN",
      description = "The step, if a run has several rows.")
  private List<String> step = new ArrayList<>();

  @Option(
      names = "--agent",
      paramLabel = "COLUMN",
      description = "The agent, if a step has several rows.")
  private List<String> agent = new ArrayList<>();

  @Option(
      names = "--measure-names",
      paramLabel = "COLUMN",
      description = "What names the result in each row of a long table.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--side-by-side",
      split = ",",
      paramLabel = "COLUMN",
      description = "Columns that each hold one repetition of the result.")
  private List<String> sideBySide = new ArrayList<>();

  @Option(
      names = "--ignore",
      split = ",",
      paramLabel = "COLUMN",
      description = "Columns to leave out.")
  private List<String> ignored = new ArrayList<>();

  Map<ColumnRole, List<String>> given(List<String> columns) {
    Map<ColumnRole, List<String>> given =
        new EnumMap<>(
            Map.of(
                ColumnRole.SETTING,
                settings,
                ColumnRole.MEASURE,
                measures,
                ColumnRole.RUN,
                runs,
                ColumnRole.REPETITION,
                repetition,
                ColumnRole.SEED,
                seed,
                ColumnRole.STEP,
                step,
                ColumnRole.AGENT,
                agent,
                ColumnRole.MEASURE_NAME,
                names,
                ColumnRole.ONE_REPETITION,
                sideBySide,
                ColumnRole.IGNORED,
                ignored));
    given.values().removeIf(List::isEmpty);
    given.replaceAll(
        (role, typed) ->
            typed.equals(List.of(NONE)) && !columns.contains(NONE) ? List.of() : typed);
    return given;
  }

  /** The roles written as options. Measures are omitted: they are the other columns. */
  static String describe(Roles roles, List<String> columns) {
    return Stream.of(ColumnRole.values())
        .filter(
            role ->
                role == ColumnRole.SETTING
                    || (role != ColumnRole.MEASURE
                        && role != ColumnRole.IGNORED
                        && roles.all().contains(role)))
        .map(role -> option(role, roles.columns(role::equals), columns))
        .collect(joining(" "));
  }

  /** A sentence with the option to add if the doubt is right. */
  static String remedy(Doubt doubt, Roles roles, List<String> columns) {
    List<Integer> settings = roles.columns(ColumnRole.SETTING::equals);
    if (doubt.columns().isEmpty()
        || (doubt.otherwise() == ColumnRole.MEASURE && settings.containsAll(doubt.columns()))) {
      return " Name the settings with --settings, or say --settings " + NONE + ".";
    }
    return " Only if so, add "
        + switch (doubt.otherwise()) {
          case SETTING ->
              option(
                  ColumnRole.SETTING,
                  Stream.concat(settings.stream(), doubt.columns().stream()).toList(),
                  columns);
          default ->
              option(
                  doubt.otherwise(),
                  doubt.otherwise().isSingle() ? doubt.columns().subList(0, 1) : doubt.columns(),
                  columns);
        }
        + ".";
  }

  private static String option(ColumnRole role, List<Integer> chosen, List<String> columns) {
    String names =
        chosen.isEmpty() ? NONE : chosen.stream().map(columns::get).collect(joining(","));
    return role.option() + " " + (names.matches("[\\w.,%-]+") ? names : '"' + names + '"');
  }
}
