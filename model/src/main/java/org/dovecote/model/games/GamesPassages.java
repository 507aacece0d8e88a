package org.dovecote.model.games;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dovecote.model.Passage;
import org.dovecote.model.When;
import org.dovecote.model.trust.TrustModel;

/**
 * A game and its rules in words. The first passage on each choice is a plain one, as the wizard
 * shows it.
 */
final class GamesPassages {
  private static final Set<String> AS_IN_TRUST = Set.of("network", "timing", "rule", "self_play");

  private GamesPassages() {}

  static List<Passage> of(Game game) {
    List<Passage> all =
        new ArrayList<>(
            List.of(
                Passage.of(payoffs(game)),
                Passage.of(
                    "A step gives as many turns as there are agents. A run ends when one strategy"
                        + " is left and no other can come back, when no strategy has changed for"
                        + " the set number of quiet steps, or at the step limit."),
                Passage.of(
                    "In a mutation, an agent takes one of the other strategies at random.",
                    When.isNot("mutation", "0")),
                Passage.of(
                    "A run with mutants starts with that many of "
                        + game.strategies().get(0)
                        + " among residents of "
                        + game.strategies().get(game.strategies().size() - 1)
                        + ".",
                    When.isNot("mutants", "0")),
                Passage.of(
                    "With probability q an agent considers cutting a link that it distrusts and"
                        + " linking to a friend of a friend instead, as in Tomassini et al. (2010)."
                        + " Trust grows where a partner's strategy serves an agent better than the"
                        + " partner's other strategies would on average.",
                    When.isNot("q", "0")),
                Passage.of("A star links one hub to everyone else.", When.is("network", "star")),
                Passage.of(
                    "A random regular network gives every agent the same number of neighbours.",
                    When.is("network", "regular")),
                Passage.of(
                    "In a well-mixed population everyone meets everyone"
                        + (game.inGroups() ? ", and a group is drawn afresh for each score." : "."),
                    When.is("network", "mixed")),
                Passage.of(
                    "An agent's shifted score Π adds up what it earns in each game beyond what it"
                        + " could guarantee itself.",
                    When.is("payoff", "shifted")),
                Passage.of(
                    "An agent's total score Π adds up what it earns in each game.",
                    When.is("payoff", "accumulated")),
                Passage.of(
                    "An agent's average score Π is what it earns per game.",
                    When.is("payoff", "average"))));
    if (game.inGroups()) {
      all.add(
          Passage.of(
              "An agent earns from the group that it hosts, and from each neighbour's.",
              When.is("groups", "all"),
              When.isNot("network", "mixed")));
      all.add(
          Passage.of(
              "An agent earns only from the group that it hosts.",
              When.is("groups", "own"),
              When.isNot("network", "mixed")));
    }
    new TrustModel()
        .passages().stream()
            .filter(
                passage ->
                    passage.conditions().size() == 1
                        && AS_IN_TRUST.contains(passage.conditions().get(0).parameter()))
            .filter(
                passage ->
                    !game.inGroups()
                        || !passage.conditions().get(0).parameter().equals("self_play"))
            .forEach(all::add);
    all.addAll(
        List.of(
            Passage.of(
                "Under the birth-death rule, a parent is drawn from everyone, favouring those who"
                    + " earn more, and a random neighbour takes its strategy.",
                When.is("rule", "birth_death")),
            Passage.of(
                "Its weight is max(0, 1 − w + wΠ), where w is the strength of selection; if all"
                    + " weights are 0, everyone is as likely.",
                When.is("rule", "birth_death")),
            Passage.of(
                "Under the logit rule, an agent picks among all strategies, favouring those that"
                    + " would earn it more.",
                When.is("rule", "logit")),
            Passage.of(
                "One that would score Π has the weight exp(Π / K), where K is the noise in"
                    + " imitation.",
                When.is("rule", "logit"))));
    return List.copyOf(all);
  }

  private static String payoffs(Game game) {
    String rows = game.payoffsInWords();
    return game.inGroups()
        ? "Agents play in groups, in which "
            + rows
            + ". There a strategy's name counts such members, the agent included, and size counts"
            + " all."
        : "Agents play with each neighbour. Against ("
            + String.join(", ", game.strategies())
            + "), "
            + rows
            + ".";
  }
}
