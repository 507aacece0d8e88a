package org.dovecote.model.trust;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.model.Passage;
import org.dovecote.model.Preset;
import org.dovecote.model.Settings;
import org.dovecote.model.Simulation;
import org.dovecote.model.When;
import org.dovecote.model.topology.Topology;

/** The model of Tomassini, Pestelacci and Luthi; docs/model.md states its rules. */
public final class TrustModel implements Model {
  public static final String ID = "trust";

  private static final long MAX_LINKS = 50_000_000;
  private static final int BYTES_PER_LINK = 220;
  private static final int BYTES_PER_AGENT = 200;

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

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String name() {
    return "Games on a network of trust";
  }

  @Override
  public String description() {
    return String.join(" ", GAME, REWIRING, STEP, ENDING);
  }

  @Override
  public List<Passage> passages() {
    return List.of(
        new Passage(GAME, When.ALWAYS),
        new Passage(REWIRING, When.isNot("q", "0")),
        new Passage(
            "With q = 0 the links stay fixed, and on its turn an agent only considers copying a"
                + " neighbour's strategy.",
            When.is("q", "0")),
        new Passage(STEP, When.ALWAYS),
        new Passage(ENDING, When.is("mutation", "0")),
        new Passage(
            "With mutation, a run ends when no strategy has changed for the set number of quiet"
                + " steps, or at the step limit.",
            When.isNot("mutation", "0")));
  }

  @Override
  public String citation() {
    return "Tomassini, M., Pestelacci, E. and Luthi, L. (2010). Mutual trust and cooperation in the"
        + " evolutionary hawks-doves game. BioSystems. doi:10.1016/j.biosystems.2009.08.008";
  }

  @Override
  public int revision() {
    return 1;
  }

  @Override
  public List<Parameter> parameters() {
    return TrustParameters.ALL;
  }

  @Override
  public List<Measure> measures() {
    return TrustMeasures.ALL;
  }

  @Override
  public List<Preset> presets() {
    return List.of(
        plane(
            "Hawks-Doves",
            "The paper's game: meeting a hawk is bad, and worst of all for another hawk.",
            "1:0.1:2",
            "0:0.1:1",
            "T + S <= 2"),
        plane(
            "Prisoner's Dilemma",
            "Defecting always pays more, yet two cooperators beat two defectors.",
            "1:0.1:2",
            "-1:0.1:0",
            ""),
        plane(
            "Stag Hunt",
            "Cooperating pays most, but only if the partner cooperates too.",
            "0:0.1:1",
            "-1:0.1:0",
            ""),
        plane(
            "The whole T-S plane",
            "All four classic games side by side, one in each quadrant.",
            "0:0.2:2",
            "-1:0.2:1",
            ""));
  }

  @Override
  public List<String> watchedMeasures() {
    return List.of("cooperation", "satisfaction");
  }

  @Override
  public Map<String, String> aliases() {
    return Map.ofEntries(
        Map.entry("n", "agents"),
        Map.entry("population", "agents"),
        Map.entry("num_agents", "agents"),
        Map.entry("num_nodes", "agents"),
        Map.entry("number_of_nodes", "agents"),
        Map.entry("k", "degree"),
        Map.entry("average_node_degree", "degree"),
        Map.entry("temptation", "T"),
        Map.entry("sucker", "S"));
  }

  private static Preset plane(
      String name, String description, String temptation, String sucker, String condition) {
    return new Preset(
        name,
        description,
        // Most runs on fixed links never settle, so the step limit decides how long they take.
        Map.of(
            "T",
            temptation,
            "S",
            sucker,
            "R",
            "1",
            "P",
            "0",
            "q",
            "0,0.2,0.8",
            "max_steps",
            "1000"),
        condition);
  }

  @Override
  public Optional<String> conflict(Settings settings) {
    Topology topology = Topology.of(settings);
    if (TrustParameters.synchronous(settings) && settings.number("q") > 0) {
      return Optional.of(
          "Synchronous timing cannot be combined with rewiring, because links change one at a time;"
              + " set q to 0 or use asynchronous timing.");
    }
    if (topology.links(settings) > MAX_LINKS) {
      return Optional.of(
          "A network may have at most 50,000,000 links; use fewer agents or a lower degree.");
    }
    return topology.conflict(settings);
  }

  @Override
  public long memoryBytes(Settings settings) {
    Topology topology = Topology.of(settings);
    return topology.links(settings) * (BYTES_PER_LINK + topology.buildingBytesPerLink())
        + (long) topology.agents(settings) * BYTES_PER_AGENT;
  }

  @Override
  public Simulation start(Settings settings, long seed, Set<String> measures) {
    return new TrustSimulation(settings, seed, measures);
  }
}
