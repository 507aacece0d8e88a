package org.dovecote.model.games;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Where the replicator equation takes three strategies in an endless, well-mixed population. A
 * place is the first two shares.
 */
public final class ReplicatorFlow {
  private static final int SCAN = 200;
  private static final double NUDGE = 1e-6;

  private final UnaryOperator<double[]> payoffs;
  private final double scale;

  /** A place at which nothing changes; it is stable if every small push dies away. */
  public record RestPoint(double first, double second, boolean stable) {}

  /** Throws a {@link GameMistake} if a payoff is undefined. */
  public ReplicatorFlow(Game game, ToDoubleFunction<String> numberOf, int groupSize) {
    GameRules rules = new GameRules(game, Set.of());
    double[] numbers = game.numbers().keySet().stream().mapToDouble(numberOf).toArray();
    if (game.inGroups()) {
      GroupTable table = rules.table(numbers, groupSize);
      payoffs = shares -> inGroups(table, groupSize, shares);
      scale = table.largest() - table.smallest();
    } else {
      double[] matrix = rules.matrix(numbers);
      payoffs =
          shares ->
              IntStream.range(0, 3)
                  .mapToDouble(
                      own ->
                          IntStream.range(0, 3)
                              .mapToDouble(other -> matrix[3 * own + other] * shares[other])
                              .sum())
                  .toArray();
      scale = Arrays.stream(matrix).max().orElseThrow() - Arrays.stream(matrix).min().orElseThrow();
    }
  }

  /** Averaged over the company that a member may draw. */
  private static double[] inGroups(GroupTable table, int size, double[] shares) {
    double[] expected = new double[3];
    GroupTable.forEachMakeUp(
        3,
        size - 1,
        company -> {
          double chance = 1;
          int drawn = 0;
          for (int kind = 0; kind < 3; kind++) {
            for (int member = 1; member <= company[kind]; member++) {
              chance *= shares[kind] * ++drawn / member;
            }
          }
          for (int own = 0; own < 3; own++) {
            int[] members = company.clone();
            members[own]++;
            expected[own] += chance * table.payoff(table.row(members, 0), own);
          }
        });
    return expected;
  }

  /** In units of the gap between the largest and the smallest payoff. */
  private double[] earnings(double first, double second) {
    return Arrays.stream(payoffs.apply(new double[] {first, second, 1 - first - second}))
        .map(payoff -> scale == 0 ? 0 : payoff / scale)
        .toArray();
  }

  /** How fast the first two shares change. */
  public double[] velocity(double first, double second) {
    double[] earned = earnings(first, second);
    double mean = first * earned[0] + second * earned[1] + (1 - first - second) * earned[2];
    return new double[] {first * (earned[0] - mean), second * (earned[1] - mean)};
  }

  /** Those that stand alone: a whole line of rest points is left out. */
  public List<RestPoint> restPoints() {
    List<double[]> found =
        new ArrayList<>(List.of(new double[] {1, 0}, new double[] {0, 1}, new double[] {0, 0}));
    IntStream.range(0, 3).forEach(kind -> onEdge(kind, (kind + 1) % 3, found));
    for (int first = 1; first < 8; first++) {
      for (int second = 1; first + second < 8; second++) {
        inside(first / 8.0, second / 8.0)
            .filter(
                at ->
                    found.stream()
                        .noneMatch(known -> Math.hypot(known[0] - at[0], known[1] - at[1]) < 1e-4))
            .ifPresent(found::add);
      }
    }
    return found.stream().map(at -> new RestPoint(at[0], at[1], isStable(at))).toList();
  }

  private void onEdge(int one, int other, List<double[]> found) {
    DoubleFunction<double[]> place =
        share ->
            IntStream.range(0, 2)
                .mapToDouble(kind -> kind == one ? share : kind == other ? 1 - share : 0)
                .toArray();
    DoubleUnaryOperator lead =
        share -> {
          double[] at = place.apply(share);
          double[] earned = earnings(at[0], at[1]);
          return earned[one] - earned[other];
        };
    // Off the round numbers, where a rest point is likeliest to lie.
    for (int step = 0; step < SCAN - 1; step++) {
      double low = (step + 0.37) / SCAN;
      double high = low + 1.0 / SCAN;
      if (lead.applyAsDouble(low) * lead.applyAsDouble(high) < -1e-24) {
        for (int halving = 0; halving < 40; halving++) {
          double middle = (low + high) / 2;
          if (lead.applyAsDouble(low) * lead.applyAsDouble(middle) <= 0) {
            high = middle;
          } else {
            low = middle;
          }
        }
        found.add(place.apply(low));
      }
    }
  }

  /** Newton's method, for a place where all three earn alike. */
  private Optional<double[]> inside(double first, double second) {
    UnaryOperator<double[]> gaps =
        at -> {
          double[] earned = earnings(at[0], at[1]);
          return new double[] {earned[0] - earned[2], earned[1] - earned[2]};
        };
    double[] at = {first, second};
    for (int step = 0;
        step < 40 && Math.min(Math.min(at[0], at[1]), 1 - at[0] - at[1]) > 1e-3;
        step++) {
      double[] gap = gaps.apply(at);
      double[] slope = jacobian(gaps, at);
      double determinant = slope[0] * slope[3] - slope[1] * slope[2];
      if (Math.abs(determinant) < 1e-8) {
        break;
      }
      if (Math.hypot(gap[0], gap[1]) < 1e-11) {
        return Optional.of(at);
      }
      at[0] -= (slope[3] * gap[0] - slope[1] * gap[1]) / determinant;
      at[1] -= (slope[0] * gap[1] - slope[2] * gap[0]) / determinant;
    }
    return Optional.empty();
  }

  private boolean isStable(double[] at) {
    double[] slope = jacobian(place -> velocity(place[0], place[1]), at);
    return slope[0] + slope[3] < -1e-7 && slope[0] * slope[3] - slope[1] * slope[2] > 1e-9;
  }

  /** Row by row. */
  private static double[] jacobian(UnaryOperator<double[]> function, double[] at) {
    return IntStream.range(0, 4)
        .mapToDouble(
            index -> {
              double[] above = at.clone();
              double[] below = at.clone();
              above[index % 2] += NUDGE;
              below[index % 2] -= NUDGE;
              return (function.apply(above)[index / 2] - function.apply(below)[index / 2])
                  / (2 * NUDGE);
            })
        .toArray();
  }
}
