package org.dovecote.model.games;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dovecote.model.Settings;

/**
 * How payoffs add up to a score in one run: the game's tables for the sizes that occur, and the
 * settings that bear on them.
 */
final class Scoring {
  final int strategies;
  final boolean inGroups;
  final boolean allGroups;
  final boolean average;
  final int selfGames;
  final double smallest;
  final double largest;

  /** Taken off each game's payoff. */
  final double shift;

  private final double[] matrix;
  private final GroupTable[] tables;

  /** {@code sizes} are those of the groups, and are not looked at in a game of pairs. */
  Scoring(GameRules rules, Settings settings, IntStream sizes) {
    strategies = rules.strategies();
    inGroups = rules.game().inGroups();
    allGroups =
        inGroups && !GamesParameters.isMixed(settings) && settings.choice("groups").equals("all");
    average = settings.choice("payoff").equals("average");
    selfGames = !inGroups && settings.flag("self_play") ? 1 : 0;
    double[] numbers = rules.numbers(settings);
    matrix = inGroups ? new double[0] : rules.matrix(numbers);
    tables = inGroups ? tables(rules, numbers, sizes) : new GroupTable[0];

    double[] worst = new double[strategies];
    Arrays.fill(worst, Double.POSITIVE_INFINITY);
    double best = Double.NEGATIVE_INFINITY;
    for (int cell = 0; cell < matrix.length; cell++) {
      worst[cell / strategies] = Math.min(worst[cell / strategies], matrix[cell]);
      best = Math.max(best, matrix[cell]);
    }
    for (GroupTable table : tables) {
      if (table != null) {
        Arrays.setAll(worst, strategy -> Math.min(worst[strategy], table.worst(strategy)));
        best = Math.max(best, table.largest());
      }
    }
    // If nobody has a group, there are no payoffs.
    boolean played = Double.isFinite(best);
    Arrays.sort(worst);
    largest = played ? best : 0;
    smallest = played ? worst[0] : 0;
    shift = played && settings.choice("payoff").equals("shifted") ? worst[strategies - 1] : 0;
  }

  /** By size, with gaps at the sizes that do not occur. */
  private static GroupTable[] tables(GameRules rules, double[] numbers, IntStream sizes) {
    int[] present = GroupTable.distinctSizes(rules.strategies(), sizes);
    GroupTable[] tables = new GroupTable[present.length == 0 ? 0 : present[present.length - 1] + 1];
    Arrays.stream(present).forEach(size -> tables[size] = rules.table(numbers, size));
    return tables;
  }

  double pair(int own, int other) {
    return matrix[own * strategies + other];
  }

  GroupTable table(int size) {
    return tables[size];
  }

  /**
   * The sum of a strategy's payoffs in pairs, against the counts that stand from {@code from} on,
   * one of which is its own self.
   */
  double pairsTotal(int own, int[] members, int from) {
    double total = (selfGames - 1) * pair(own, own);
    for (int other = 0; other < strategies; other++) {
      total += members[from + other] * pair(own, other);
    }
    return total;
  }

  /** How many games an agent with so many neighbours plays. */
  int games(int degree) {
    return !inGroups ? degree + selfGames : degree == 0 ? 0 : allGroups ? degree + 1 : 1;
  }

  double score(double total, int degree) {
    int games = games(degree);
    return average ? total / Math.max(1, games) : total - games * shift;
  }

  /** The most by which one agent could outscore another. */
  double greatestLead(int leaderDegree, int followerDegree) {
    return score(games(leaderDegree) * largest, leaderDegree)
        - score(games(followerDegree) * smallest, followerDegree);
  }

  /** Scores this close differ only by rounding. */
  double tie() {
    return 1e-9 * Math.max(Math.abs(largest), Math.abs(smallest));
  }
}
