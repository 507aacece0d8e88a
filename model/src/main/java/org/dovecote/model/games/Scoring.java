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
    double[] worst = new double[strategies];
    if (inGroups) {
      matrix = new double[0];
      int[] present = sizes.filter(size -> size > 1).distinct().sorted().toArray();
      tables = new GroupTable[present.length == 0 ? 0 : present[present.length - 1] + 1];
      GroupTable.requireRoom(
          Arrays.stream(present).mapToDouble(size -> GroupTable.cells(strategies, size)).sum(),
          strategies,
          tables.length - 1);
      Arrays.stream(present).forEach(size -> tables[size] = rules.table(numbers, size));
      Arrays.setAll(
          worst,
          strategy ->
              Arrays.stream(present)
                  .mapToDouble(size -> tables[size].worst(strategy))
                  .min()
                  .orElse(0));
      largest = Arrays.stream(present).mapToDouble(size -> tables[size].largest()).max().orElse(0);
    } else {
      tables = new GroupTable[0];
      matrix = rules.matrix(numbers);
      Arrays.setAll(
          worst,
          row ->
              Arrays.stream(matrix, row * strategies, (row + 1) * strategies).min().orElseThrow());
      largest = Arrays.stream(matrix).max().orElseThrow();
    }
    smallest = Arrays.stream(worst).min().orElseThrow();
    shift =
        settings.choice("payoff").equals("shifted") ? Arrays.stream(worst).max().orElseThrow() : 0;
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
