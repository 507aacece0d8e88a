package org.dovecote.model.trust;

import java.util.List;
import org.dovecote.model.Passage;
import org.dovecote.model.When;

/** The model in words. The first passage on each choice is a plain one, as the wizard shows it. */
final class TrustPassages {
  private static final String GAME =
      "Agents on a network play a game with each neighbour, either as a cooperator (a dove) or as a"
          + " defector (a hawk).";
  private static final String REWIRING =
      "On its turn an agent either considers copying a neighbour's strategy or, with probability q,"
          + " considers cutting a link that it distrusts and linking to a friend of a friend"
          + " instead. Trust grows on a link where the partner's strategy serves an agent well, and"
          + " fades where it does not.";
  private static final String STEP = "A step gives as many turns as there are agents.";
  private static final String ENDING =
      "A run ends when one strategy is left, when no strategy has changed for the set number of"
          + " quiet steps, or at the step limit.";
  private static final When REWIRES = When.isNot("q", "0");

  static final String SUMMARY = String.join(" ", GAME, REWIRING, STEP, ENDING);

  static final List<Passage> ALL =
      List.of(
          Passage.of(GAME),
          Passage.of(
              "Two cooperators earn R each, and two defectors P; a defector earns T from a"
                  + " cooperator, who earns S."),
          Passage.of(REWIRING, REWIRES),
          Passage.of(
              "With q = 0 the links stay fixed, and on its turn an agent only considers copying a"
                  + " neighbour's strategy.",
              When.is("q", "0")),
          Passage.of(STEP),
          Passage.of(ENDING, When.is("mutation", "0")),
          Passage.of(
              "With mutation, an agent may switch strategy at random instead, and a run ends when"
                  + " no strategy has changed for the set number of quiet steps, or at the step"
                  + " limit.",
              When.isNot("mutation", "0")),
          Passage.of(
              "With a shock, the best connected agents then switch strategy, and the run goes on"
                  + " until it ends again.",
              When.isNot("shock", "0")),
          network(
              "random",
              "A random network links pairs of agents by chance, so all have about as many"
                  + " neighbours."),
          network(
              "lattice",
              "A square lattice links each agent to its 4 or 8 nearest, on a grid that wraps"
                  + " around."),
          network("ring", "A ring links each agent to its nearest on a circle."),
          network(
              "small_world",
              "A small world is a ring in which some links are moved to random agents."),
          network(
              "scale_free",
              "A scale-free network grows by linking newcomers to the well connected, so it has"
                  + " hubs."),
          network("complete", "With everyone linked, each agent plays all the others."),
          network("file", "A network from a file is the same at the start of every run."),
          Passage.of(
              "With asynchronous timing, each turn goes to a random agent.",
              When.is("timing", "asynchronous")),
          Passage.of(
              "With synchronous timing, all agents decide at once, on the same state.",
              When.is("timing", "synchronous")),
          Passage.of(
              "An agent's shifted score Π adds up what it earns on each link beyond what it could"
                  + " guarantee itself.",
              When.is("payoff", "shifted")),
          Passage.of("That guarantee is max(min(R, S), min(T, P)).", When.is("payoff", "shifted")),
          Passage.of(
              "An agent's total score Π adds up what it earns on each link.",
              When.is("payoff", "accumulated")),
          Passage.of(
              "An agent's average score Π is what it earns per game.",
              When.is("payoff", "average")),
          Passage.of(
              "With self-play, a score includes one game against the agent's own strategy.",
              When.is("self_play", "true")),
          rule(
              "replicator",
              "Under the replicator rule, an agent may copy a random neighbour, but only one who"
                  + " earns more."),
          rule(
              "replicator",
              "If that neighbour scores Π′, the probability is (Π′ − Π) / D, where D is the"
                  + " greatest value that Π′ − Π could have for the two."),
          rule(
              "fermi",
              "Under the Fermi rule, an agent may copy a random neighbour, now and then even one"
                  + " who earns less."),
          rule(
              "fermi",
              "If that neighbour scores Π′, the probability is 1 / (1 + exp((Π − Π′) / K)), where K"
                  + " is the noise in imitation."),
          rule(
              "best",
              "In copying the best, an agent takes the strategy of whoever earns most among itself"
                  + " and its neighbours."),
          rule("best", "On a tie it keeps its own."),
          rule(
              "death_birth",
              "Under the death-birth rule, an agent always copies some neighbour, favouring those"
                  + " who earn more."),
          rule(
              "death_birth",
              "One who scores Π′ is drawn with weight max(0, 1 − w + wΠ′), where w is the strength"
                  + " of selection."),
          Passage.of(
              "A link that is up for cutting goes with probability 1 − f, where f is the mean trust"
                  + " of its two ends.",
              When.is("refusal", "trust"),
              REWIRES),
          Passage.of(
              "A link that is up for cutting goes with probability f, where f is the mean trust of"
                  + " its two ends.",
              When.is("refusal", "printed"),
              REWIRES));

  private TrustPassages() {}

  private static Passage network(String id, String text) {
    return Passage.of(text, When.is("network", id));
  }

  private static Passage rule(String id, String text) {
    return Passage.of(text, When.is("rule", id));
  }
}
