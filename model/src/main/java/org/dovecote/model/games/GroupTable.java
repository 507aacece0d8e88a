package org.dovecote.model.games;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** What each strategy earns in every make-up of a group of one size. */
final class GroupTable {
  /** For all the sizes of one run together. */
  static final long MAX_CELLS = 10_000_000;

  private final int strategies;
  private final double[] payoffs;

  /** By strategy and by the members left for the later ones, how many make-ups come before. */
  private final int[][] before;

  private final int size;
  private double smallest = Double.POSITIVE_INFINITY;
  private double largest = Double.NEGATIVE_INFINITY;
  private final double[] worst;

  /** Asked only of a strategy that is among the members. */
  interface Source {
    double payoff(int[] members, int strategy);
  }

  GroupTable(int strategies, int size, Source source) {
    requireRoom(cells(strategies, size), strategies, size);
    this.strategies = strategies;
    this.size = size;
    payoffs = new double[(int) cells(strategies, size)];
    before = new int[strategies - 1][size + 1];
    for (int kind = 0; kind < strategies - 1; kind++) {
      int later = strategies - kind;
      Arrays.setAll(before[kind], left -> left == 0 ? 0 : (int) makeUps(later, left - 1));
    }
    worst = new double[strategies];
    Arrays.fill(worst, Double.POSITIVE_INFINITY);
    forEachMakeUp(strategies, size, members -> fill(members, source));
  }

  private void fill(int[] members, Source source) {
    int row = row(members, 0);
    for (int strategy = 0; strategy < strategies; strategy++) {
      if (members[strategy] > 0) {
        double payoff = source.payoff(members, strategy);
        payoffs[row + strategy] = payoff;
        smallest = Math.min(smallest, payoff);
        largest = Math.max(largest, payoff);
        worst[strategy] = Math.min(worst[strategy], payoff);
      }
    }
  }

  /**
   * Those that need a table, in order. Throws a {@link GameMistake} if the tables would be too
   * large together.
   */
  static int[] distinctSizes(int strategies, IntStream sizes) {
    int[] present = sizes.filter(size -> size > 1).distinct().sorted().toArray();
    requireRoom(
        Arrays.stream(present).mapToDouble(size -> cells(strategies, size)).sum(),
        strategies,
        Arrays.stream(present).max().orElse(0));
    return present;
  }

  private static void requireRoom(double cells, int strategies, int size) {
    if (cells > MAX_CELLS) {
      throw new GameMistake(
          GameMistake.NONE,
          GameMistake.NONE,
          "Groups of "
              + size
              + " with "
              + strategies
              + " strategies need more than the 10,000,000 payoffs that a run can hold; use fewer"
              + " strategies, or a network without such hubs.");
    }
  }

  static double cells(int strategies, int size) {
    return strategies * makeUps(strategies, size);
  }

  private static double makeUps(int strategies, int size) {
    double count = 1;
    for (int kind = 1; kind < strategies; kind++) {
      count = count * (size + kind) / kind;
    }
    return count;
  }

  static void forEachMakeUp(int strategies, int size, Consumer<int[]> action) {
    share(new int[strategies], 0, size, action);
  }

  private static void share(int[] members, int kind, int left, Consumer<int[]> action) {
    if (kind == members.length - 1) {
      members[kind] = left;
      action.accept(members);
      return;
    }
    for (members[kind] = 0; members[kind] <= left; members[kind]++) {
      share(members, kind + 1, left - members[kind], action);
    }
  }

  /**
   * Where the payoffs of a make-up begin; its counts stand in {@code members} from {@code from} on.
   */
  int row(int[] members, int from) {
    int rank = 0;
    int left = size;
    for (int kind = 0; kind < strategies - 1; kind++) {
      left -= members[from + kind];
      rank += before[kind][left];
    }
    return rank * strategies;
  }

  double payoff(int row, int strategy) {
    return payoffs[row + strategy];
  }

  double smallest() {
    return smallest;
  }

  double largest() {
    return largest;
  }

  double worst(int strategy) {
    return worst[strategy];
  }
}
