package org.dovecote.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.formats.results.ColumnRole;
import org.dovecote.formats.results.Roles;
import org.dovecote.input.Names;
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
                ColumnRole.IGNORED,
                ignored));
    given.values().removeIf(List::isEmpty);
    given.replaceAll(
        (role, names) ->
            names.equals(List.of(NONE)) && !columns.contains(NONE) ? List.of() : names);
    return given;
  }

  /**
   * The roles written as command-line options. Measures are omitted: they are the other columns.
   */
  static String describe(Roles roles, List<String> columns) {
    return Stream.of(
            ColumnRole.SETTING,
            ColumnRole.RUN,
            ColumnRole.REPETITION,
            ColumnRole.SEED,
            ColumnRole.STEP,
            ColumnRole.AGENT)
        .filter(role -> role == ColumnRole.SETTING || roles.all().contains(role))
        .map(
            role ->
                option(role)
                    + " "
                    + (roles.all().contains(role)
                        ? IntStream.range(0, columns.size())
                            .filter(column -> roles.all().get(column) == role)
                            .mapToObj(columns::get)
                            .collect(joining(","))
                        : NONE))
        .collect(joining(" "));
  }

  private static String option(ColumnRole role) {
    return role == ColumnRole.SETTING
        ? "--settings"
        : role == ColumnRole.RUN ? "--run-id" : "--" + Names.of(role);
  }
}
