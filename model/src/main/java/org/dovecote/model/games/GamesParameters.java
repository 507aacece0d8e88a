package org.dovecote.model.games;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.model.Settings;
import org.dovecote.model.Strategy;
import org.dovecote.model.When;
import org.dovecote.model.structure.NetworkMeasures;
import org.dovecote.model.topology.Topology;
import org.dovecote.model.trust.TrustModel;

/**
 * The settings and measures of a game. Those that the model of trust has too are taken from there.
 */
final class GamesParameters {
  private static final Model TRUST = new TrustModel();
  private static final When LINKED = When.isNot("network", "mixed");
  private static final When INVADED = When.isNot("mutants", "0");

  private GamesParameters() {}

  static boolean isMixed(Settings settings) {
    return settings.choice("network").equals("mixed");
  }

  static boolean isSynchronous(Settings settings) {
    return settings.choice("timing").equals("synchronous");
  }

  static String startId(Game game, int strategy) {
    return "start_" + game.symbol(strategy);
  }

  static List<Parameter> of(Game game) {
    List<Parameter> all = new ArrayList<>();
    game.numbers()
        .forEach(
            (name, value) ->
                all.add(
                    Parameter.number(name, name, "A number in the payoffs.", value.asDouble())
                        .in(Parameter.Section.GAME)));
    all.addAll(own(game.inGroups()));
    for (int kind = 0; kind < game.strategies().size(); kind++) {
      all.add(
          Parameter.number(
                  startId(game, kind),
                  "Starting weight of " + game.strategies().get(kind),
                  "The strategies start in proportion to their weights.",
                  1)
              .between(0, 1e9)
              .in(Parameter.Section.MORE)
              .onlyWhen(When.is("mutants", "0")));
    }
    return List.copyOf(all);
  }

  /** Those that do not depend on what was typed. */
  static List<Parameter> own(boolean inGroups) {
    Stream<Parameter> meeting =
        inGroups
            ? Stream.of(
                Parameter.choice(
                        "groups",
                        "Groups that pay",
                        "Each agent hosts a group of itself and its neighbours.",
                        List.of(
                            new Parameter.Choice("all", "All that it is in"),
                            new Parameter.Choice("own", "Only its own")))
                    .onlyWhen(LINKED),
                Parameter.wholeNumber(
                        "group_size",
                        "Size of a group",
                        "How many agents are drawn for each game.",
                        5)
                    .between(2, 100_000)
                    .onlyWhen(When.is("network", "mixed")))
            : Stream.of(shared("self_play"));
    Parameter q = shared("q");
    return Stream.of(
            Stream.of(
                withChoices(
                    "network",
                    Stream.concat(
                        Topology.extended().stream().map(Topology::choice),
                        Stream.of(new Parameter.Choice("mixed", "Well mixed")))),
                shared("network_file"),
                shared("shortcuts"),
                shared("agents"),
                shared("degree")
                    .onlyWhen(When.isNot("network", "complete", "file", "star", "mixed"))),
            meeting,
            Stream.of(
                withChoices(
                    "rule",
                    Stream.concat(
                        shared("rule").choices().stream(),
                        Stream.of(
                            new Parameter.Choice("birth_death", "Birth-death"),
                            new Parameter.Choice("logit", "Logit")))),
                shared("noise").onlyWhen(When.is("rule", "fermi", "logit")),
                shared("selection").onlyWhen(When.is("rule", "death_birth", "birth_death")),
                Parameter.number("q", q.label(), q.help(), 0)
                    .between(0, 1)
                    .in(inGroups ? Parameter.Section.MORE : Parameter.Section.MAIN),
                Parameter.wholeNumber(
                        "mutants",
                        "Number of mutants",
                        "If above 0, so many of the first strategy start among residents of the"
                            + " last. Their mean final share is their chance of fixation.",
                        0)
                    .between(0, 10_000_000)
                    .in(Parameter.Section.MORE),
                Parameter.number(
                        "mutation",
                        "Mutation rate",
                        "The chance that an agent takes another strategy at random instead of"
                            + " following the rule.",
                        0)
                    .between(0, 1)
                    .in(Parameter.Section.MORE),
                shared("payoff"),
                shared("timing"),
                shared("max_steps"),
                shared("quiet_steps"),
                Parameter.wholeNumber(
                        "window",
                        "Steps to average over",
                        "Shares are reported as their averages over this many last steps.",
                        1)
                    .between(1, 1_000_000)
                    .in(Parameter.Section.MORE)))
        .flatMap(some -> some)
        .toList();
  }

  private static Parameter shared(String id) {
    return TRUST.parameters().stream()
        .filter(parameter -> parameter.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static Parameter withChoices(String id, Stream<Parameter.Choice> choices) {
    return Parameter.choice(id, shared(id).label(), shared(id).help(), choices.toList());
  }

  static List<Measure> measures(List<Strategy> strategies) {
    return Stream.of(
            strategies.stream()
                .map(
                    strategy ->
                        Measure.of(
                                strategy.measure(),
                                "Share of " + strategy.name(),
                                "The share of agents that play " + strategy.name() + ".")
                            .asShare()),
            Stream.of(
                Measure.of(
                    "survivors", "Strategies left", "How many strategies some agent still has."),
                Measure.of(
                    "mean_earnings",
                    "Mean earnings",
                    "What an agent earns, in total or on average as scores are added up, with no"
                        + " shift."),
                Measure.of("steps", "Steps taken", "How many steps the run took."),
                Measure.of(
                        "neutral_fixation",
                        "Neutral chance of fixation",
                        "The mutants' starting share, which is their chance if earnings do not"
                            + " count.")
                    .asShare()
                    .onlyWhen(INVADED),
                Measure.of(
                        "mixing_fixation",
                        "Well-mixed chance of fixation",
                        "The mutants' exact chance if everyone met everyone; for pairs under the"
                            + " Fermi, birth-death and death-birth rules.")
                    .asShare()
                    .onlyWhen(INVADED)),
            TRUST.measures().stream()
                .filter(measure -> measure.id().equals("satisfaction"))
                .map(measure -> measure.onlyWhen(When.isNot("q", "0"))),
            // A fixed network's measures say nothing of the game, and can cost more than the run.
            TRUST.measures().stream()
                .filter(measure -> NetworkMeasures.IDS.contains(measure.id()))
                .map(measure -> measure.optional().onlyWhen(LINKED)))
        .flatMap(some -> some)
        .toList();
  }
}
