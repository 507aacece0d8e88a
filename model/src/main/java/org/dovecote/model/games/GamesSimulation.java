package org.dovecote.model.games;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dovecote.model.Network;
import org.dovecote.model.Settings;
import org.dovecote.model.Simulation;
import org.dovecote.model.Snapshot;
import org.dovecote.model.StopReason;
import org.dovecote.model.Strategy;
import org.dovecote.model.engine.Dice;
import org.dovecote.model.engine.Links;
import org.dovecote.model.engine.RecentCounts;
import org.dovecote.model.engine.Rewiring;
import org.dovecote.model.structure.NetworkMeasures;
import org.dovecote.model.topology.Topology;
import org.jspecify.annotations.Nullable;

/** One run: its start, when it stops, and its measures. */
final class GamesSimulation implements Simulation {
  /** In a mixed population, mean earnings are those of at most so many agents. */
  private static final int MAX_SCORED = 10_000;

  private final Settings settings;
  private final List<Strategy> strategies;
  private final Agents agents;
  private final Scoring scoring;
  private final Runnable playStep;
  private final RecentCounts[] recent;
  private final long seed;
  private final int maxSteps;
  private final int quietSteps;
  private final boolean revives;
  private final @Nullable Network start;
  private @Nullable LinkTrust trust;
  private @Nullable NetworkMeasures network;
  private int steps;
  private int stepsSinceSwitch;

  GamesSimulation(GameRules rules, List<Strategy> strategies, Settings settings, long seed) {
    this.settings = settings;
    this.seed = seed;
    this.strategies = strategies;
    maxSteps = settings.wholeNumber("max_steps");
    quietSteps = settings.wholeNumber("quiet_steps");
    revives = settings.number("mutation") > 0 || settings.choice("rule").equals("logit");
    recent = new RecentCounts[strategies.size()];
    Arrays.setAll(recent, kind -> new RecentCounts(settings.wholeNumber("window")));
    Dice dice = new Dice(seed);
    Network links =
        GamesParameters.isMixed(settings)
            ? null
            : Topology.of(settings).build(settings, dice.source());
    start = links;
    agents =
        new Agents(
            StartingStrategies.of(
                rules.game(),
                settings,
                links == null ? settings.wholeNumber("agents") : links.agents(),
                dice),
            strategies.size());
    scoring =
        new Scoring(
            rules,
            settings,
            links == null
                ? IntStream.of(groupSize(rules.game().inGroups()))
                : IntStream.range(0, links.agents()).map(agent -> links.degree(agent) + 1));
    playStep = turns(dice);
  }

  private int groupSize(boolean inGroups) {
    return inGroups ? settings.wholeNumber("group_size") : 0;
  }

  private Runnable turns(Dice dice) {
    double q = settings.number("q");
    boolean together = GamesParameters.isSynchronous(settings);
    if (start != null
        && q == 0
        && !together
        && RegularFermi.suits(settings, start, strategies.size())) {
      return new RegularFermi(start, agents, scoring, settings.number("noise"), dice)::playStep;
    }
    Population population = population(start, dice);
    Turns turns = new Turns(settings, population, agents, scoring, dice);
    if (q > 0 && population instanceof NetworkPopulation linked) {
      LinkTrust kept = new LinkTrust(linked, agents, scoring);
      trust = kept;
      Rewiring rewiring = new Rewiring(kept, dice, true);
      return () -> turns.rewiring(kept, rewiring, q);
    }
    return together ? turns::together : turns::atRandom;
  }

  private Population population(@Nullable Network links, Dice dice) {
    Fitness fitness = new Fitness(settings, scoring);
    return links == null
        ? new MixedPopulation(agents, scoring, fitness, dice, groupSize(scoring.inGroups))
        : new NetworkPopulation(
            new Links(links, settings.number("q") == 0), agents, scoring, fitness, dice);
  }

  @Override
  public boolean step() {
    if (stopped()) {
      return false;
    }
    long switches = agents.switches();
    playStep.run();
    steps++;
    stepsSinceSwitch = agents.switches() == switches ? stepsSinceSwitch + 1 : 0;
    for (int kind = 0; kind < recent.length; kind++) {
      recent[kind].add(agents.counts[kind]);
    }
    if (trust != null) {
      network = null;
    }
    return true;
  }

  private boolean stopped() {
    return settled() || steps >= maxSteps;
  }

  private boolean settled() {
    return absorbed() || (quietSteps > 0 && stepsSinceSwitch >= quietSteps);
  }

  private boolean absorbed() {
    return !revives && agents.survivors() == 1;
  }

  @Override
  public StopReason stopReason() {
    return settled() ? StopReason.SETTLED : StopReason.STEP_LIMIT;
  }

  @Override
  public double measure(String id) {
    int kind = strategyOf(id);
    return kind >= 0 && stopped() && !absorbed() && !recent[kind].isEmpty()
        ? recent[kind].mean() / agents.size()
        : measureAtStep(id);
  }

  private int strategyOf(String measure) {
    for (int kind = 0; kind < strategies.size(); kind++) {
      if (strategies.get(kind).measure().equals(measure)) {
        return kind;
      }
    }
    return -1;
  }

  @Override
  public double measureAtStep(String id) {
    int kind = strategyOf(id);
    if (kind >= 0) {
      return (double) agents.counts[kind] / agents.size();
    }
    return switch (id) {
      case "survivors" -> agents.survivors();
      case "steps" -> steps;
      case "mean_earnings" -> meanEarnings();
      case "neutral_fixation" -> settings.number("mutants") / agents.size();
      case "mixing_fixation" -> MixingFixation.of(settings, scoring, agents.size());
      case "satisfaction" -> trust == null ? Double.NaN : trust.meanSatisfaction();
      default -> network().map(measures -> measures.measure(id)).orElse(Double.NaN);
    };
  }

  /** With dice of its own, since looking at a run must not change its course. */
  private double meanEarnings() {
    Population now =
        population(network().map(NetworkMeasures::network).orElse(null), new Dice(~seed + steps));
    int scored =
        start == null && scoring.inGroups ? Math.min(agents.size(), MAX_SCORED) : agents.size();
    double sum = 0;
    for (int agent = 0; agent < scored; agent++) {
      sum +=
          now.total(agent) / (scoring.average ? Math.max(1, scoring.games(now.degree(agent))) : 1);
    }
    return sum / scored;
  }

  private Optional<NetworkMeasures> network() {
    if (network == null && start != null) {
      network = new NetworkMeasures(trust == null ? start : trust.links().toNetwork());
    }
    return Optional.ofNullable(network);
  }

  @Override
  public Optional<Snapshot> snapshot() {
    return network()
        .map(
            measures ->
                new Snapshot(
                    measures.network(),
                    strategies,
                    agents.strategy.clone(),
                    trust == null
                        ? new double[0]
                        : trust.trustByEnd(2 * measures.network().links()),
                    Topology.of(settings).gridWidth(settings)));
  }
}
