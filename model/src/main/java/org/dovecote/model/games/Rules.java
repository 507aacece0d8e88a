package org.dovecote.model.games;

import java.util.Arrays;
import java.util.Optional;
import org.dovecote.model.Settings;
import org.dovecote.model.engine.Dice;
import org.dovecote.model.engine.Fermi;

/** How an agent with at least one neighbour picks its next strategy. */
final class Rules {
  /** Birth-death is not among them, as there a parent decides. */
  interface Rule {
    /** {@code drawn} is a neighbour drawn uniformly, for rules that compare with one. */
    int next(int agent, int drawn);
  }

  private final Population population;
  private final byte[] strategy;
  private final Scoring scoring;
  private final Dice dice;
  private final double noise;
  private final double[] byStrategy;

  private Rules(Population population, Agents agents, Scoring scoring, Dice dice, double noise) {
    this.population = population;
    strategy = agents.strategy;
    this.scoring = scoring;
    this.dice = dice;
    this.noise = noise;
    byStrategy = new double[scoring.strategies];
  }

  static Optional<Rule> of(
      Settings settings, Population population, Agents agents, Scoring scoring, Dice dice) {
    Rules rules = new Rules(population, agents, scoring, dice, settings.number("noise"));
    return switch (settings.choice("rule")) {
      case "replicator" -> Optional.of(rules::replicator);
      case "fermi" -> Optional.of(rules::fermi);
      case "best" -> Optional.of((agent, drawn) -> rules.best(agent));
      case "death_birth" -> Optional.of(rules::deathBirth);
      case "logit" -> Optional.of((agent, drawn) -> rules.logit(agent));
      case "birth_death" -> Optional.empty();
      default -> throw new IllegalArgumentException("Unknown rule " + settings.choice("rule"));
    };
  }

  private double score(int agent) {
    return scoring.score(population.total(agent), population.degree(agent));
  }

  private int replicator(int agent, int drawn) {
    if (strategy[agent] == strategy[drawn] || scoring.largest == scoring.smallest) {
      return strategy[agent];
    }
    double most = scoring.greatestLead(population.degree(drawn), population.degree(agent));
    return most > 0 && dice.uniform() * most < score(drawn) - score(agent)
        ? strategy[drawn]
        : strategy[agent];
  }

  private int fermi(int agent, int drawn) {
    return strategy[agent] != strategy[drawn]
            && Fermi.copies(dice.uniform(), score(drawn) - score(agent), noise, scoring.tie())
        ? strategy[drawn]
        : strategy[agent];
  }

  /** On a tie it keeps its own strategy, and picks among others alike. */
  private int best(int agent) {
    Arrays.fill(byStrategy, Double.NEGATIVE_INFINITY);
    byStrategy[strategy[agent]] = score(agent);
    population.bestNeighbours(agent, byStrategy);
    double top = top() - scoring.tie();
    if (byStrategy[strategy[agent]] >= top) {
      return strategy[agent];
    }
    Arrays.setAll(byStrategy, kind -> byStrategy[kind] >= top ? 1 : 0);
    return Fitness.draw(byStrategy, dice);
  }

  private double top() {
    double top = Double.NEGATIVE_INFINITY;
    for (double score : byStrategy) {
      top = Math.max(top, score);
    }
    return top;
  }

  private int deathBirth(int agent, int drawn) {
    Arrays.fill(byStrategy, 0);
    population.weighNeighbours(agent, byStrategy);
    int picked = Fitness.draw(byStrategy, dice);
    return picked < 0 ? strategy[drawn] : picked;
  }

  private int logit(int agent) {
    Arrays.setAll(
        byStrategy,
        kind -> scoring.score(population.totalAs(agent, kind), population.degree(agent)));
    double top = top();
    Arrays.setAll(
        byStrategy,
        kind ->
            byStrategy[kind] >= top - scoring.tie()
                ? 1
                : StrictMath.exp((byStrategy[kind] - top) / noise));
    return Fitness.draw(byStrategy, dice);
  }
}
