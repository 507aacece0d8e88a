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
import org.dovecote.model.topology.Topology;

/** The model of Tomassini, Pestelacci and Luthi; docs/model.md states its rules. */
public final class TrustModel implements Model {
  public static final String ID = "trust";

  private static final long MAX_LINKS = 50_000_000;
  private static final int BYTES_PER_LINK = 220;
  private static final int BYTES_PER_AGENT = 200;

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
    return TrustPassages.SUMMARY;
  }

  @Override
  public List<Passage> passages() {
    return TrustPassages.ALL;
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
