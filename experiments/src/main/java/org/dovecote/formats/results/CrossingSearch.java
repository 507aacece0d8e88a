package org.dovecote.formats.results;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Looks for the columns that group the runs as a design's settings would: each group holds each
 * repetition once, or the groups are equally large, or they fill a grid. Columns of results do so
 * only by chance.
 */
final class CrossingSearch {
  /** The search's budget, in rows examined. Adjacent columns are tried first. */
  private static final long EFFORT = 20_000_000;

  /** Low enough for a grid of which a condition keeps a triangle. */
  static final double MIN_FILL = 0.4;

  private final RunTable runs;
  private final List<Integer> eligible;
  private final int[] repetitions;
  private final Predicate<List<Integer>> leavesAResult;
  private List<Integer> best = List.of();
  private int bestGroups = 1;
  private boolean bestFitsRepetitions;
  private long effort;

  private CrossingSearch(
      RunTable runs, List<Integer> eligible, Predicate<List<Integer>> leavesAResult) {
    this.runs = runs;
    this.eligible = eligible;
    this.leavesAResult = leavesAResult;
    repetitions = runs.groups(runs.repeatingIds());
  }

  /** Empty if no columns do. */
  static List<Integer> find(
      RunTable runs, List<Integer> eligible, Predicate<List<Integer>> leavesAResult) {
    CrossingSearch search = new CrossingSearch(runs, eligible, leavesAResult);
    search.extend(List.of(), new int[runs.size()], 0);
    return search.best;
  }

  private void extend(List<Integer> chosen, int[] groups, int from) {
    for (int next = from; next < eligible.size() && effort < EFFORT; next++) {
      effort += runs.size();
      int[] finer = RunTable.split(groups, runs.codes(eligible.get(next)));
      List<Integer> more = Stream.concat(chosen.stream(), Stream.of(eligible.get(next))).toList();
      if (RunTable.count(finer) > RunTable.count(groups) && leavesAResult.test(more)) {
        judge(more, finer);
        extend(more, finer, next + 1);
      }
    }
  }

  private void judge(List<Integer> columns, int[] groups) {
    int count = RunTable.count(groups);
    boolean fits = fitsRepetitions(groups);
    if (!fits && (bestFitsRepetitions || !isEven(columns, groups))) {
      return;
    }
    // For equally many groups, prefer more columns if they form a full grid.
    if (fits != bestFitsRepetitions
        || count > bestGroups
        || (count == bestGroups && columns.size() > best.size() && fill(columns, count) == 1)) {
      best = columns;
      bestGroups = count;
      bestFitsRepetitions = fits;
    }
  }

  /** Every group has the first repetition, and none has any twice. */
  private boolean fitsRepetitions(int[] groups) {
    return RunTable.count(repetitions) > 1
        && Arrays.stream(repetitions).filter(code -> code == 0).count() == RunTable.count(groups)
        && RunTable.count(RunTable.split(groups, repetitions)) == runs.size();
  }

  private boolean isEven(List<Integer> columns, int[] groups) {
    int[] sizes = new int[RunTable.count(groups)];
    for (int group : groups) {
      sizes[group]++;
    }
    Map.Entry<Integer, Integer> usual =
        Arrays.stream(sizes)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    size -> size, TreeMap::new, Collectors.summingInt(size -> size)))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .orElseThrow();
    double share = (double) usual.getValue() / runs.size();
    boolean grid = fill(columns, sizes.length) >= MIN_FILL;
    return usual.getKey() == 1
        ? share == 1 && grid
        : (share >= 0.8 && grid) || (share >= 0.95 && usual.getKey() > 2);
  }

  private double fill(List<Integer> columns, int groups) {
    return groups / columns.stream().mapToDouble(runs::distinct).reduce(1, (a, b) -> a * b);
  }
}
