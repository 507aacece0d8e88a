package org.dovecote.model.games;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovecote.model.Network;
import org.dovecote.model.Settings;

/**
 * The rules of docs/games.md word for word, as the whole Markov chain of a few agents with three
 * strategies.
 */
final class ExactChain {
  static final int KINDS = 3;
  static final double[][] MATRIX = {{1, -0.5, 0.25}, {1.5, 0, -0.25}, {0.5, 0.75, 0.25}};
  static final String[] FORMULAS = {"3 * A / size - 1", "3 * A / size - C / 2", "0.25 * B"};

  private final Network network;
  private final Settings settings;
  private final boolean inGroups;
  private final int agents;

  ExactChain(Network network, Settings settings, boolean inGroups) {
    this.network = network;
    this.settings = settings;
    this.inGroups = inGroups;
    agents = network.agents();
  }

  static int code(int[] state) {
    return Arrays.stream(state).reduce(0, (code, kind) -> KINDS * code + kind);
  }

  int[] state(int code) {
    return IntStream.range(0, agents)
        .map(agent -> code / (int) Math.pow(KINDS, agents - 1 - agent) % KINDS)
        .toArray();
  }

  /**
   * The chance of each state after so many steps from a shuffle of 2, 1 and 2 of the strategies.
   */
  double[] after(int steps) {
    double[] chances = new double[(int) Math.pow(KINDS, agents)];
    Arrays.setAll(
        chances,
        code ->
            Arrays.equals(Arrays.stream(state(code)).sorted().toArray(), new int[] {0, 0, 1, 2, 2})
                ? 1 / 30.0
                : 0);
    boolean together = settings.choice("timing").equals("synchronous");
    double[][] moves =
        IntStream.range(0, chances.length)
            .mapToObj(code -> together ? together(state(code)) : oneTurn(state(code)))
            .toArray(double[][]::new);
    for (int turn = 0; turn < steps * (together ? 1 : agents); turn++) {
      double[] before = chances.clone();
      Arrays.setAll(
          chances,
          to ->
              IntStream.range(0, before.length)
                  .mapToDouble(from -> before[from] * moves[from][to])
                  .sum());
    }
    return chances;
  }

  private double[] together(int[] state) {
    double[][] next =
        IntStream.range(0, agents)
            .mapToObj(agent -> withMutation(state, agent))
            .toArray(double[][]::new);
    return IntStream.range(0, (int) Math.pow(KINDS, agents))
        .mapToDouble(
            to ->
                IntStream.range(0, agents)
                    .mapToDouble(agent -> next[agent][state(to)[agent]])
                    .reduce(1, (a, b) -> a * b))
        .toArray();
  }

  private double[] oneTurn(int[] state) {
    double[] to = new double[(int) Math.pow(KINDS, agents)];
    double mutation = settings.number("mutation");
    double[] parents =
        normalised(
            IntStream.range(0, agents).mapToDouble(agent -> fitness(state, agent)).toArray());
    for (int agent = 0; agent < agents; agent++) {
      if (!settings.choice("rule").equals("birth_death")) {
        for (int kind = 0; kind < KINDS; kind++) {
          to[code(with(state, agent, kind))] += withMutation(state, agent)[kind] / agents;
        }
        continue;
      }
      for (int victim : neighbours(agent)) {
        to[code(with(state, victim, state[agent]))] +=
            (1 - mutation) * parents[agent] / network.degree(agent);
      }
      for (int kind = 0; kind < KINDS; kind++) {
        to[code(with(state, agent, kind))] +=
            kind == state[agent] ? 0 : mutation / (KINDS - 1) / agents;
      }
    }
    return to;
  }

  private double[] withMutation(int[] state, int agent) {
    double mutation = settings.number("mutation");
    double[] byRule = byRule(state, agent);
    return IntStream.range(0, KINDS)
        .mapToDouble(
            kind ->
                (1 - mutation) * byRule[kind] + (kind == state[agent] ? 0 : mutation / (KINDS - 1)))
        .toArray();
  }

  private double[] byRule(int[] state, int agent) {
    double[] next = new double[KINDS];
    int[] around = neighbours(agent);
    double own = score(state, agent);
    switch (settings.choice("rule")) {
      case "logit" ->
          Arrays.setAll(
              next,
              kind -> Math.exp(score(with(state, agent, kind), agent) / settings.number("noise")));
      case "death_birth" -> {
        double[] weights =
            normalised(Arrays.stream(around).mapToDouble(other -> fitness(state, other)).toArray());
        IntStream.range(0, around.length)
            .forEach(place -> next[state[around[place]]] += weights[place]);
      }
      case "best" -> {
        double top =
            Math.max(
                    own,
                    Arrays.stream(around)
                        .mapToDouble(other -> score(state, other))
                        .max()
                        .orElseThrow())
                - 1e-9;
        IntStream.concat(IntStream.of(agent), Arrays.stream(around))
            .filter(other -> score(state, other) >= top)
            .forEach(other -> next[state[other]] = 1);
        if (next[state[agent]] > 0) {
          Arrays.setAll(next, kind -> kind == state[agent] ? 1 : 0);
        }
      }
      default -> {
        for (int other : around) {
          double lead = score(state, other) - own;
          double copies =
              settings.choice("rule").equals("fermi")
                  ? 1 / (1 + Math.exp(-lead / settings.number("noise")))
                  : Math.max(
                      0,
                      lead
                          / (scaled(games(other) * payoffs().max().orElseThrow(), other)
                              - scaled(games(agent) * payoffs().min().orElseThrow(), agent)));
          next[state[other]] += copies;
          next[state[agent]] += 1 - copies;
        }
      }
    }
    return normalised(next);
  }

  private static double[] normalised(double[] weights) {
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights)
        .map(weight -> total == 0 ? 1.0 / weights.length : weight / total)
        .toArray();
  }

  private double fitness(int[] state, int agent) {
    return Math.max(
        0, 1 - settings.number("selection") + settings.number("selection") * score(state, agent));
  }

  private double score(int[] state, int agent) {
    int own = state[agent];
    if (!inGroups) {
      return scaled(
          Arrays.stream(neighbours(agent)).mapToDouble(other -> MATRIX[own][state[other]]).sum()
              + (settings.flag("self_play") ? MATRIX[own][own] : 0),
          agent);
    }
    return scaled(
        (settings.choice("groups").equals("own") ? IntStream.of(agent) : group(agent))
            .mapToDouble(host -> inGroup(own, group(host).map(member -> state[member]).toArray()))
            .sum(),
        agent);
  }

  private static double inGroup(int own, int[] members) {
    IntToDoubleFunction count =
        kind -> (double) Arrays.stream(members).filter(member -> member == kind).count();
    double pot = 3 * count.applyAsDouble(0) / members.length;
    return own == 0
        ? pot - 1
        : own == 1 ? pot - count.applyAsDouble(2) / 2 : 0.25 * count.applyAsDouble(1);
  }

  private int games(int agent) {
    return inGroups
        ? (settings.choice("groups").equals("own") ? 1 : network.degree(agent) + 1)
        : network.degree(agent) + (settings.flag("self_play") ? 1 : 0);
  }

  private double scaled(double total, int agent) {
    return switch (settings.choice("payoff")) {
      case "average" -> total / games(agent);
      case "shifted" ->
          total
              - games(agent)
                  * IntStream.range(0, KINDS)
                      .mapToDouble(kind -> payoffsOf(kind).min().orElseThrow())
                      .max()
                      .orElseThrow();
      default -> total;
    };
  }

  private DoubleStream payoffs() {
    return IntStream.range(0, KINDS).boxed().flatMapToDouble(this::payoffsOf);
  }

  /** All that a strategy could earn in one game on this network. */
  private DoubleStream payoffsOf(int kind) {
    return !inGroups
        ? Arrays.stream(MATRIX[kind])
        : IntStream.range(0, agents)
            .map(network::degree)
            .distinct()
            .boxed()
            .flatMapToDouble(
                degree ->
                    IntStream.range(0, (int) Math.pow(KINDS, degree))
                        .mapToDouble(
                            code ->
                                inGroup(
                                    kind,
                                    IntStream.concat(
                                            IntStream.of(kind),
                                            Arrays.stream(state(code)).skip(agents - degree))
                                        .toArray())));
  }

  private IntStream group(int host) {
    return IntStream.concat(IntStream.of(host), Arrays.stream(neighbours(host)));
  }

  private int[] neighbours(int agent) {
    return IntStream.range(network.firstEnd(agent), network.firstEnd(agent + 1))
        .map(network::neighbour)
        .toArray();
  }

  private static int[] with(int[] state, int agent, int kind) {
    int[] changed = state.clone();
    changed[agent] = kind;
    return changed;
  }
}
