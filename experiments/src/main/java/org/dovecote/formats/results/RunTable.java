package org.dovecote.formats.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.formats.rows.RowReader;

/**
 * One row for each run, and which columns change within a run. Values are numbered as first met.
 */
final class RunTable {
  private static final int MAX_CELLS = 1_000_000;
  private static final int MAX_RUNS = 50_000;

  private final RoleDraft draft;
  private final List<List<String>> runs = new ArrayList<>();

  /** The last row of each, which holds its results. */
  private final List<List<String>> ends = new ArrayList<>();

  private final Map<String, Integer> latest = new HashMap<>();
  private final BitSet changing = new BitSet();
  private final BitSet agentsOwn = new BitSet();
  private final Map<Integer, int[]> codes = new HashMap<>();
  private final List<Integer> identity;
  private final List<Integer> open;
  private final int step;
  private final boolean agents;
  private final boolean shuffled;
  private long sameStep;
  private boolean whole = true;

  RunTable(RoleDraft draft) {
    this.draft = draft;
    identity =
        Stream.concat(draft.identity().stream(), draft.columns(ColumnRole.SETTING::equals).stream())
            .toList();
    open = draft.open();
    step = draft.first(ColumnRole.STEP);
    agents =
        draft.first(ColumnRole.AGENT) >= 0
            || (draft.first(ColumnRole.MEASURE_NAME) < 0
                && draft.profile.rowsShareSteps(
                    draft.columns(ColumnRole.RUN::equals), identity, step));
    int names = draft.first(ColumnRole.MEASURE_NAME);
    String firstName = RowReader.cell(draft.profile.firstRows().get(0), names);
    // In a long table, the rows of one result stand for the runs.
    draft.profile.forEachRow(
        row -> {
          if (RowReader.cell(row, names).equals(firstName)) {
            add(row);
          }
        });
    shuffled = 2 * sameStep > runs.size() && !changing.isEmpty();
    if (shuffled) {
      changing.clear();
    }
  }

  private void add(List<String> row) {
    String key = step < 0 && !agents ? null : draft.profile.key(row, identity);
    int run = key == null ? -1 : latest.getOrDefault(key, -1);
    List<String> before = run < 0 ? null : ends.get(run);
    double rise =
        before == null || step < 0
            ? 0
            : draft.profile.number(row, step) - draft.profile.number(before, step);
    // Ids may start afresh for each combination, so a step that falls back begins another run.
    boolean continues = before != null && (rise > 0 || (agents && rise == 0));
    if (before != null && continues) {
      ends.set(run, row);
      for (int column : open) {
        String cell = RowReader.cell(row, column);
        String earlier = RowReader.cell(before, column);
        if (!cell.equals(earlier)
            && !(draft.found(column).isMostlyNumbers(draft.profile.records())
                && (isGap(cell, row, column) || isGap(earlier, before, column)))) {
          changing.set(column);
          if (rise == 0) {
            agentsOwn.set(column);
          }
        }
      }
    } else if (runs.size() < Math.min(MAX_RUNS, MAX_CELLS / draft.names.size())) {
      sameStep += before != null && rise == 0 && step >= 0 ? 1 : 0;
      if (key != null) {
        latest.put(key, runs.size());
      }
      runs.add(row);
      ends.add(row);
    } else {
      whole = false;
      latest.remove(key);
    }
  }

  /** One empty or spoilt cell does not make a setting a result. */
  private boolean isGap(String cell, List<String> row, int column) {
    return Double.isNaN(draft.profile.number(row, column))
        && !ColumnProfile.isBoolean(ColumnProfile.clean(cell));
  }

  /**
   * Whether rows of different runs with the same ids are interleaved, so no run can be followed.
   */
  boolean isShuffled() {
    return shuffled;
  }

  int size() {
    return runs.size();
  }

  /** False if the file has more runs than these. */
  boolean isWhole() {
    return whole;
  }

  boolean changesWithinRuns(int column) {
    return changing.get(column);
  }

  boolean differsAmongAgents(int column) {
    return agentsOwn.get(column);
  }

  int[] codes(int column) {
    return codes.computeIfAbsent(
        column,
        first -> {
          Map<Object, Integer> known = new HashMap<>();
          return runs.stream()
              .mapToInt(
                  row -> {
                    double number = draft.profile.number(row, column);
                    String text = ColumnProfile.clean(RowReader.cell(row, column));
                    return known.computeIfAbsent(
                        Double.isNaN(number) || text.length() > 15 ? text : number,
                        fresh -> known.size());
                  })
              .toArray();
        });
  }

  int distinct(int column) {
    return count(codes(column));
  }

  double[] numbers(int column) {
    return runs.stream().mapToDouble(row -> draft.profile.number(row, column)).toArray();
  }

  double[] lastNumbers(int column) {
    return ends.stream().mapToDouble(row -> draft.profile.value(row, column)).toArray();
  }

  boolean isMonotonic(int column) {
    double[] values = numbers(column);
    return IntStream.range(1, values.length)
        .allMatch(index -> (values[index] - values[index - 1]) * (values[1] - values[0]) > 0);
  }

  /** The ids that start afresh for each combination. */
  List<Integer> repeatingIds() {
    return draft.columns(ColumnRole::identifies).stream()
        .filter(column -> distinct(column) > 1 && distinct(column) < size())
        .toList();
  }

  /** How many combinations these columns make. */
  int count(List<Integer> columns) {
    return count(groups(columns));
  }

  /** The share of their full grid that has runs. */
  double fill(List<Integer> columns) {
    return count(columns) / columns.stream().mapToDouble(this::distinct).reduce(1, (a, b) -> a * b);
  }

  /** Whether a column never varies within a combination of others. */
  boolean follows(int column, List<Integer> others) {
    return count(split(groups(others), codes(column))) == count(others);
  }

  /** For each run, the number of its group when runs are grouped by these columns. */
  int[] groups(List<Integer> columns) {
    int[] groups = new int[size()];
    for (int column : columns) {
      groups = split(groups, codes(column));
    }
    return groups;
  }

  static int[] split(int[] groups, int[] codes) {
    Map<Long, Integer> known = new HashMap<>();
    long width = count(codes);
    int[] finer = new int[groups.length];
    Arrays.setAll(
        finer,
        run -> known.computeIfAbsent(groups[run] * width + codes[run], fresh -> known.size()));
    return finer;
  }

  static int count(int[] codes) {
    return Arrays.stream(codes).max().orElse(-1) + 1;
  }

  /** Whole numbers from 0 or 1 up, each once, in any order. */
  static boolean isIndex(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return sorted.length > 1
        && (sorted[0] == 0 || sorted[0] == 1)
        && IntStream.range(0, sorted.length).allMatch(index -> sorted[index] == sorted[0] + index);
  }

  /** How many runs the combinations of these columns have. */
  IntSummaryStatistics groupSizes(List<Integer> columns) {
    return IntStream.of(groups(columns))
        .boxed()
        .collect(Collectors.groupingBy(group -> group, Collectors.counting()))
        .values()
        .stream()
        .mapToInt(Long::intValue)
        .summaryStatistics();
  }
}
