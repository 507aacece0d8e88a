package org.dovecote.model.games;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.model.Passage;
import org.dovecote.model.Settings;
import org.dovecote.model.Simulation;
import org.dovecote.model.Strategy;
import org.dovecote.model.Value;
import org.dovecote.model.topology.Topology;
import org.jspecify.annotations.Nullable;

/** Any game that is typed in; docs/games.md states its rules. */
public final class GamesModel implements Model {
  public static final String ID = "games";
  private static final long MAX_LINKS = 50_000_000;
  private static final int BYTES_PER_LINK = 220;

  /** No number may be named like a setting, a measure or a column of the tables. */
  private static final Set<String> TAKEN =
      Stream.of(
              Stream.of(true, false)
                  .flatMap(inGroups -> GamesParameters.own(inGroups).stream())
                  .map(Parameter::id),
              GamesParameters.measures(List.of()).stream().map(Measure::id),
              Stream.of("run", "runs", "repetition", "seed", "step", "study"))
          .flatMap(some -> some)
          .collect(Collectors.toUnmodifiableSet());

  private final GameRules rules;
  private final List<Strategy> strategies;
  private final List<Parameter> parameters;
  private final List<Measure> measures;

  /** With the first of the ready-made games. */
  public GamesModel() {
    this(GameCard.ALL.get(0).game());
  }

  /** Throws a {@link GameMistake}. */
  public GamesModel(Game game) {
    rules = new GameRules(game, TAKEN);
    strategies =
        IntStream.range(0, game.strategies().size())
            .mapToObj(
                kind ->
                    new Strategy(
                        game.strategies().get(kind),
                        game.colour(kind),
                        "share_" + game.symbol(kind)))
            .toList();
    parameters = GamesParameters.of(game);
    measures = GamesParameters.measures(strategies);
  }

  /**
   * The size of a group under these settings, or of the average one on a network; 0 if they do not
   * tell.
   */
  public static int usualGroupSize(Map<String, Value> settings) {
    Value drawn = settings.get("group_size");
    Value degree = settings.get("degree");
    return drawn != null
        ? (int) drawn.asDouble()
        : degree != null ? (int) Math.round(degree.asDouble()) + 1 : 0;
  }

  public Game game() {
    return rules.game();
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String name() {
    return "Any game that you type in";
  }

  @Override
  public String description() {
    return "Agents play a game of up to twelve strategies whose payoffs you type in, in pairs or in"
        + " groups, on a network or well mixed. They take up the strategies that earn more,"
        + " and in a game of pairs they may also rewire by trust.";
  }

  @Override
  public List<Passage> passages() {
    return GamesPassages.of(game());
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public List<Measure> measures() {
    return measures;
  }

  @Override
  public List<Strategy> strategies() {
    return strategies;
  }

  @Override
  public Optional<String> conflict(Settings settings) {
    boolean mixed = GamesParameters.isMixed(settings);
    boolean rewires = settings.number("q") > 0;
    int agents = agents(settings);
    if (rewires && (mixed || game().inGroups() || GamesParameters.isSynchronous(settings))) {
      return Optional.of(
          "Rewiring needs a game of pairs on a network, with asynchronous timing; set q to 0.");
    }
    if (GamesParameters.isSynchronous(settings) && settings.choice("rule").equals("birth_death")) {
      return Optional.of(
          "Births come one at a time, so birth-death cannot be synchronous; use asynchronous"
              + " timing.");
    }
    if (settings.number("mutants") >= agents) {
      return Optional.of(
          "There must be fewer mutants than the " + agents + " agents; lower their number.");
    }
    if (settings.number("mutants") == 0
        && Arrays.stream(StartingStrategies.weights(game(), settings)).sum() == 0) {
      return Optional.of("Every starting weight is 0, so nobody has a strategy; raise one.");
    }
    return (mixed ? mixedConflict(settings) : networkConflict(settings))
        .or(() -> undefinedPayoff(settings));
  }

  private static int agents(Settings settings) {
    return GamesParameters.isMixed(settings)
        ? settings.wholeNumber("agents")
        : Topology.of(settings).agents(settings);
  }

  private Optional<String> mixedConflict(Settings settings) {
    if (game().inGroups() && settings.number("group_size") > agents(settings)) {
      return Optional.of(
          "A group cannot be larger than the " + agents(settings) + " agents; lower its size.");
    }
    return game().inGroups() && settings.choice("rule").equals("best")
        ? Optional.of(
            "In well-mixed groups each score is a fresh draw, so nobody is the best; choose another"
                + " rule.")
        : Optional.empty();
  }

  private static Optional<String> networkConflict(Settings settings) {
    Topology topology = Topology.of(settings);
    return topology.links(settings) > MAX_LINKS
        ? Optional.of(
            "A network may have at most 50,000,000 links; use fewer agents, a lower degree or the"
                + " well-mixed population.")
        : topology.conflict(settings);
  }

  private Optional<String> undefinedPayoff(Settings settings) {
    double[] numbers = rules.numbers(settings);
    return mistakeOf(
        () -> {
          if (game().inGroups()) {
            Arrays.stream(GroupTable.distinctSizes(strategies.size(), groupSizes(settings)))
                .forEach(size -> rules.checkTable(numbers, size));
          } else {
            rules.matrix(numbers);
          }
        });
  }

  /**
   * Where they depend on chance, only the usual one; {@link #check} and the runs meet the others.
   */
  private static IntStream groupSizes(Settings settings) {
    return GamesParameters.isMixed(settings)
        ? IntStream.of(settings.wholeNumber("group_size"))
        : Topology.of(settings).degrees(settings).map(degree -> degree + 1);
  }

  @Override
  public Optional<String> check(Settings settings) {
    return game().inGroups() ? mistakeOf(() -> start(settings, 1, Set.of())) : Optional.empty();
  }

  private static Optional<String> mistakeOf(Runnable attempt) {
    try {
      attempt.run();
      return Optional.empty();
    } catch (GameMistake mistake) {
      return Optional.ofNullable(mistake.getMessage());
    }
  }

  @Override
  public long memoryBytes(Settings settings) {
    long tables = game().inGroups() ? Double.BYTES * GroupTable.MAX_CELLS : 0;
    if (GamesParameters.isMixed(settings)) {
      return tables + 4L * agents(settings);
    }
    Topology topology = Topology.of(settings);
    return tables
        + topology.links(settings) * (BYTES_PER_LINK + topology.buildingBytesPerLink())
        + agents(settings) * (100L + 8L * strategies.size());
  }

  @Override
  public Simulation start(Settings settings, long seed, Set<String> wanted) {
    return new GamesSimulation(rules, strategies, settings, seed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GamesModel model && game().equals(model.game());
  }

  @Override
  public int hashCode() {
    return game().hashCode();
  }
}
