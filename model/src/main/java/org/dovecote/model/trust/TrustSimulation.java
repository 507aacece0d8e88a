package org.dovecote.model.trust;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.apache.commons.rng.sampling.ArraySampler;
import org.dovecote.model.Network;
import org.dovecote.model.Settings;
import org.dovecote.model.Simulation;
import org.dovecote.model.Snapshot;
import org.dovecote.model.StopReason;
import org.dovecote.model.engine.Dice;
import org.dovecote.model.engine.RecentCounts;
import org.dovecote.model.engine.TrustNetwork;
import org.dovecote.model.game.Payoffs;
import org.dovecote.model.structure.NetworkMeasures;
import org.dovecote.model.topology.Topology;
import org.jspecify.annotations.Nullable;

/** One run: its start, when it stops, the shock, and its measures. */
final class TrustSimulation implements Simulation {
  private final Settings settings;
  private final Payoffs payoffs;
  private final Dice dice;
  private final Population population;
  private final Turns turns;
  private final int maxSteps;
  private final int quietSteps;
  private final boolean mutates;

  private RecentCounts recentCooperators;
  private boolean shockPending;
  private boolean shockedUnsettled;
  private int steps;
  private int stepsSinceSwitch;
  private int lastShockStep;
  private OptionalInt shockStep = OptionalInt.empty();
  private double cooperationBeforeShock = Double.NaN;
  private double lowestCooperation = Double.NaN;

  // Shared by the measures taken after one step.
  private @Nullable NetworkMeasures network;

  TrustSimulation(Settings settings, long seed, Set<String> measures) {
    this.settings = settings;
    payoffs = Payoffs.of(settings::value).aligned();
    dice = new Dice(seed);
    maxSteps = settings.wholeNumber("max_steps");
    quietSteps = settings.wholeNumber("quiet_steps");
    mutates = settings.number("mutation") > 0;
    shockPending = settings.number("shock") > 0;
    recentCooperators = new RecentCounts(settings.wholeNumber("window"));

    Network start = Topology.of(settings).build(settings, dice.source());
    byte[] strategies = new byte[start.agents()];
    Arrays.fill(
        strategies, 0, shareOf(settings.number("initial_cooperation"), start.agents()), (byte) 1);
    ArraySampler.shuffle(dice.source(), strategies);
    boolean fixed = settings.number("q") == 0;
    population =
        new Population(
            start, strategies, payoffs, fixed, !fixed || TrustMeasures.readTrust(measures));
    Rule rule = Rule.of(settings, population, new Scores(population, payoffs, settings), dice);
    turns = Turns.of(settings, population, rule, dice);
  }

  /** Rounds in decimals, so that 0.285 of 100 is 29 and not 28. */
  private static int shareOf(double share, int agents) {
    return BigDecimal.valueOf(share)
        .multiply(BigDecimal.valueOf(agents))
        .setScale(0, RoundingMode.HALF_UP)
        .intValue();
  }

  @Override
  public boolean step() {
    if (shockPending && stopped()) {
      shockPending = false;
      shockedUnsettled = !settled();
      shockStep = OptionalInt.of(steps);
      shock(settings.number("shock"));
    }
    if (stopped()) {
      return false;
    }
    long switches = population.switches();
    turns.playStep();
    steps++;
    stepsSinceSwitch = population.switches() == switches ? stepsSinceSwitch + 1 : 0;
    recentCooperators.add(population.cooperators());
    lowestCooperation = Math.min(lowestCooperation, presentCooperation());
    network = null;
    return true;
  }

  private boolean stopped() {
    return settled() || steps - lastShockStep >= maxSteps;
  }

  private boolean settled() {
    return absorbed() || (quietSteps > 0 && stepsSinceSwitch >= quietSteps);
  }

  @Override
  public StopReason stopReason() {
    return settled() && !shockedUnsettled ? StopReason.SETTLED : StopReason.STEP_LIMIT;
  }

  private boolean absorbed() {
    return !mutates
        && (population.cooperators() == 0 || population.cooperators() == population.agents());
  }

  @Override
  public OptionalInt shockStep() {
    return shockPending && stopped() ? OptionalInt.of(steps) : shockStep;
  }

  @Override
  public boolean canShock() {
    return true;
  }

  @Override
  public void shock(double share) {
    cooperationBeforeShock = cooperation();
    Shock.apply(population, shareOf(share, population.agents()), dice);
    lowestCooperation = presentCooperation();
    lastShockStep = steps;
    stepsSinceSwitch = 0;
    recentCooperators = new RecentCounts(settings.wholeNumber("window"));
  }

  @Override
  public double measure(String id) {
    return switch (id) {
      case "cooperation" -> cooperation();
      case "all_defect" -> population.cooperators() == 0 ? 1 : 0;
      case "steps" -> steps;
      case "satisfaction" -> trusting().meanSatisfaction();
      case "mixing_cooperation" -> mixingCooperation();
      case "cooperation_gain" -> cooperation() - mixingCooperation();
      case "cooperation_before_shock" -> cooperationBeforeShock;
      case "lowest_cooperation" -> lowestCooperation;
      default -> network().measure(id);
    };
  }

  @Override
  public double measureAtStep(String id) {
    return switch (id) {
      case "cooperation" -> presentCooperation();
      case "cooperation_gain" -> presentCooperation() - mixingCooperation();
      default -> measure(id);
    };
  }

  @Override
  public double[] levels(String id) {
    double[] shares = new double[TrustMeasures.SATISFACTION_LEVELS];
    double[] satisfactions = trusting().satisfactions();
    for (double satisfaction : satisfactions) {
      shares[(int) Math.round(satisfaction * (shares.length - 1))]++;
    }
    return Arrays.stream(shares).map(count -> count / satisfactions.length).toArray();
  }

  @Override
  public Optional<Snapshot> snapshot() {
    return Optional.of(
        population.snapshot(network().network(), Topology.of(settings).gridWidth(settings)));
  }

  /**
   * The mean over the last steps once the run has stopped. Before that, or if only one strategy is
   * left, the present share.
   */
  private double cooperation() {
    return !stopped() || absorbed() || recentCooperators.isEmpty()
        ? presentCooperation()
        : recentCooperators.mean() / population.agents();
  }

  private double presentCooperation() {
    return (double) population.cooperators() / population.agents();
  }

  private double mixingCooperation() {
    return payoffs.mixingCooperation(settings.number("initial_cooperation"));
  }

  private TrustNetwork trusting() {
    if (!population.keepsTrust()) {
      throw new IllegalStateException("Satisfaction was not among the measures asked for");
    }
    return population;
  }

  private NetworkMeasures network() {
    if (network == null) {
      network = new NetworkMeasures(population.links.toNetwork());
    }
    return network;
  }
}
