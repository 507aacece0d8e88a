package org.dovecote.model.trust;

import static org.dovecote.model.Parameter.Section.GAME;
import static org.dovecote.model.Parameter.Section.MORE;

import java.util.List;
import org.dovecote.model.Parameter;
import org.dovecote.model.Parameter.Choice;
import org.dovecote.model.Settings;
import org.dovecote.model.When;
import org.dovecote.model.topology.Topology;

/** The settings of the built-in model. */
final class TrustParameters {
  static final List<Parameter> ALL =
      List.of(
          Parameter.number(
                  "T",
                  "Temptation to defect (T)",
                  "What a defector (hawk) earns from a cooperator (dove).",
                  1.5)
              .in(GAME),
          Parameter.number(
                  "S",
                  "Sucker's payoff (S)",
                  "What a cooperator (dove) earns from a defector (hawk).",
                  0.5)
              .in(GAME),
          Parameter.number(
                  "R", "Reward for cooperating (R)", "What each of two cooperators earns.", 1)
              .in(GAME),
          Parameter.number(
                  "P", "Punishment for defecting (P)", "What each of two defectors earns.", 0)
              .in(GAME),
          Parameter.number(
                  "q",
                  "Rewiring rate (q)",
                  "How often an agent thinks about changing a partner rather than its strategy. At"
                      + " 0 the links stay fixed.",
                  0.5)
              .between(0, 1),
          Parameter.wholeNumber(
                  "agents",
                  "Number of agents",
                  "How many agents play. Time grows in step with it.",
                  1000)
              .between(2, 10_000_000)
              .onlyWhen(When.isNot("network", "file")),
          Parameter.number(
                  "degree",
                  "Starting degree",
                  "How many neighbours an agent has at the start, on average.",
                  10)
              .between(0, 100_000)
              .onlyWhen(When.isNot("network", "complete", "file")),
          Parameter.number(
                  "initial_cooperation",
                  "Starting share of doves",
                  "The share of agents that cooperate at the start, from 0 (none) to 1 (all).",
                  0.5)
              .between(0, 1),
          Parameter.wholeNumber(
                  "max_steps",
                  "Step limit",
                  "A run stops after this many steps at the latest. After a shock it may take as"
                      + " many again.",
                  10_000)
              .between(0, 100_000_000)
              .in(MORE),
          Parameter.wholeNumber(
                  "quiet_steps",
                  "Quiet steps before stopping",
                  "A run stops once nobody has changed strategy for this many steps. 0 turns this"
                      + " off.",
                  150)
              .between(0, 100_000_000)
              .in(MORE),
          Parameter.number(
                  "shock",
                  "Size of the shock",
                  "Once a run has settled, this share of the agents, the best connected first,"
                      + " switch strategy, and the run goes on. 0 means no shock.",
                  0)
              .between(0, 1)
              .in(MORE),
          Parameter.choice(
                  "refusal",
                  "Cutting a link",
                  "Whether mutual trust protects a link, as the paper's text says, or makes it"
                      + " easier to cut, as its formula is printed.",
                  List.of(
                      new Choice("trust", "Trust protects it"),
                      new Choice("printed", "As printed")))
              .in(MORE),
          Parameter.choice(
              "network",
              "Starting network",
              "Who is linked to whom when a run begins.",
              Topology.all().stream().map(Topology::choice).toList()),
          Parameter.networkFile(
                  "network_file",
                  "Network file",
                  "A list of links, a matrix, or a file from Gephi, Pajek, UCINET or yEd. The study"
                      + " keeps a copy.")
              .onlyWhen(When.is("network", "file")),
          Parameter.number(
                  "shortcuts",
                  "Share of shortcuts",
                  "The chance that each link of the ring is moved to a random agent.",
                  0.1)
              .between(0, 1)
              .onlyWhen(When.is("network", "small_world")),
          Parameter.choice(
              "rule",
              "Imitation rule",
              "How an agent decides which strategy to take up.",
              List.of(
                  new Choice("replicator", "Replicator"),
                  new Choice("fermi", "Fermi"),
                  new Choice("best", "Copy the best"),
                  new Choice("death_birth", "Death-birth"))),
          Parameter.number(
                  "noise",
                  "Noise in imitation",
                  "The higher it is, the more often agents copy a neighbour who earns less.",
                  0.1)
              .between(0, Double.POSITIVE_INFINITY)
              .onlyWhen(When.is("rule", "fermi")),
          Parameter.number(
                  "selection",
                  "Strength of selection",
                  "How much earnings count when neighbours compete to pass on their strategy, from"
                      + " 0 (not at all) to 1.",
                  0.01)
              .between(0, 1)
              .onlyWhen(When.is("rule", "death_birth")),
          Parameter.choice(
                  "payoff",
                  "Adding up earnings",
                  "Whether an agent's score is its total above what it could guarantee itself, its"
                      + " plain total, or its average per partner.",
                  List.of(
                      new Choice("shifted", "Shifted total"),
                      new Choice("accumulated", "Plain total"),
                      new Choice("average", "Average")))
              .in(MORE),
          Parameter.choice(
                  "timing",
                  "Timing of turns",
                  "Whether agents act one at a time in random order, or all at once (which needs q"
                      + " = 0).",
                  List.of(
                      new Choice("asynchronous", "Asynchronous"),
                      new Choice("synchronous", "Synchronous")))
              .in(MORE),
          Parameter.flag(
                  "self_play",
                  "Agents also play themselves",
                  "Whether an agent's score includes one game against its own strategy.")
              .in(MORE),
          Parameter.number(
                  "mutation",
                  "Mutation rate",
                  "The chance that an agent switches to the other strategy instead of imitating.",
                  0)
              .between(0, 1)
              .in(MORE),
          Parameter.wholeNumber(
                  "window",
                  "Steps to average over",
                  "Cooperation is reported as its average over this many last steps.",
                  1)
              .between(1, 1_000_000)
              .in(MORE));

  private TrustParameters() {}

  static boolean synchronous(Settings settings) {
    return settings.choice("timing").equals("synchronous");
  }
}
