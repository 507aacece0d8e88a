package org.dovecote.formats.results;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What other programs, and most people, call the columns that are neither settings nor results. */
final class Conventions {

  private static final Map<ColumnRole, Pattern> NAMES =
      Map.of(
          ColumnRole.RUN,
              Pattern.compile("run(id|number|no|nr|num)?|intself|sim(ulation)?(id)?|siminputrow"),
          ColumnRole.REPETITION,
              Pattern.compile("rep(etition|licate|lication|lica|eat)?|trial|iteration|ensemble"),
          ColumnRole.SEED, Pattern.compile("(random|rng)?seed|rng"),
          ColumnRole.STEP, Pattern.compile("(time)?step|tick|cycle"),
          ColumnRole.AGENT, Pattern.compile("agent(id)?|who"),
          ColumnRole.MEASURE_NAME, Pattern.compile("variable|name|measure|metric|key|statistic"),
          ColumnRole.ONE_REPETITION,
              Pattern.compile("(run|rep(etition|licate)?|trial|seed|sim)\\d+"));

  /** These are steps only if they count up within a run. */
  private static final Pattern PERHAPS_STEPS =
      Pattern.compile("ticks|steps|time|generation|iteration|period|round|day|year");

  /**
   * The heading of R's or pandas' row numbers: empty, or the name that each gives it on reading.
   */
  private static final Pattern ROW_NUMBER =
      Pattern.compile("|Unnamed: ?\\d+(\\.\\d+)?|\\.\\.\\.\\d+");

  private Conventions() {}

  /** Letters and digits alone, without GAMA's "self." or the "X." that R puts for a bracket. */
  static String plain(String name) {
    return name.replaceFirst("^(self\\.|X\\.)", "")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }

  static boolean names(ColumnRole role, String column) {
    return requireNonNull(NAMES.get(role)).matcher(plain(column)).matches();
  }

  static boolean mayNameSteps(String column) {
    return PERHAPS_STEPS.matcher(plain(column)).matches();
  }

  static boolean namesRowNumbers(String column) {
    return ROW_NUMBER.matcher(column).matches();
  }

  /**
   * BehaviorSpace, and nlrx after it, write the variables between the run number and the step, and
   * the results after. Runs that differ only in their seed are repetitions. Empty for another
   * table.
   */
  static Map<Integer, ColumnRole> netLogo(List<String> columns) {
    int run = bracketed(columns, "run.number");
    int step = bracketed(columns, "step");
    Map<Integer, ColumnRole> roles = new HashMap<>();
    if (run < 0
        || step < run
        || !columns.subList(0, run).stream().allMatch(Conventions::namesRowNumbers)) {
      return roles;
    }
    boolean nlrx = columns.contains("siminputrow");
    for (int column = 0; column < columns.size(); column++) {
      String name = columns.get(column);
      if (column < run) {
        roles.put(column, ColumnRole.IGNORED);
      } else if (column == run || name.equals("siminputrow")) {
        roles.put(column, ColumnRole.RUN);
      } else if (column == step) {
        roles.put(column, ColumnRole.STEP);
      } else if (name.matches("(?i)random[-.]seed")
          && (column < step || nlrx)
          && !roles.containsValue(ColumnRole.SEED)) {
        roles.put(column, ColumnRole.SEED);
      } else if (column < step) {
        roles.put(column, ColumnRole.SETTING);
      }
      // If nlrx wrote a row per turtle, leave the role open: only the rows can tell the model's
      // results from the turtles' variables.
      else if (!(nlrx && columns.contains("who"))) {
        roles.put(column, ColumnRole.MEASURE);
      }
    }
    return roles;
  }

  private static int bracketed(List<String> columns, String name) {
    return IntStream.range(0, columns.size())
        .filter(column -> columns.get(column).matches("(?i)\\[" + name + "]|X\\." + name + "\\."))
        .findFirst()
        .orElse(-1);
  }

  /** Mesa's batch_run and Dovecote's own tables put every setting before the first result. */
  static boolean settingsComeFirst(List<String> columns) {
    List<String> named = columns.stream().filter(name -> !namesRowNumbers(name)).limit(3).toList();
    return named.equals(List.of("RunId", "iteration", "Step"))
        || named.equals(List.of("run", "repetition", "seed"));
  }

  static boolean isRepast(List<String> columns) {
    return columns.containsAll(List.of("run", "tick"));
  }

  static boolean isKnownTool(List<String> columns) {
    return settingsComeFirst(columns)
        || isRepast(columns)
        || columns.stream().anyMatch(name -> name.matches("int\\(self\\)|self\\..*"));
  }
}
