package org.dovecote.formats.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dovecote.model.Network;
import org.dovecote.model.Snapshot;
import org.dovecote.model.Strategy;
import org.dovecote.model.structure.JGraphs;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.ExportException;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jgrapht.nio.graphml.GraphMLExporter.AttributeCategory;

/** Writes a run's network with each agent's strategy and the trust in both directions. */
public final class GraphMlWriter {
  /** Gephi colours a node by these. */
  private static final List<String> CHANNELS = List.of("r", "g", "b");

  private GraphMlWriter() {}

  public static void write(Snapshot state, OutputStream out) throws IOException {
    Network network = state.network();
    Graph<Integer, DefaultEdge> graph = JGraphs.of(network);
    Map<DefaultEdge, Map<String, Attribute>> trusts = new HashMap<>();
    for (int agent = 0; state.hasTrust() && agent < network.agents(); agent++) {
      for (int end = network.firstEnd(agent); end < network.firstEnd(agent + 1); end++) {
        DefaultEdge link = graph.getEdge(agent, network.neighbour(end));
        trusts
            .computeIfAbsent(link, same -> new TreeMap<>())
            .put(
                graph.getEdgeSource(link) == agent ? "source_trust" : "target_trust",
                DefaultAttribute.createAttribute(state.trust(end)));
      }
    }
    GraphMLExporter<Integer, DefaultEdge> exporter =
        new GraphMLExporter<>(agent -> Integer.toString(agent + 1));
    exporter.registerAttribute("strategy", AttributeCategory.NODE, AttributeType.STRING);
    if (!state.strategies().isEmpty()) {
      CHANNELS.forEach(
          channel ->
              exporter.registerAttribute(channel, AttributeCategory.NODE, AttributeType.INT));
    }
    if (state.hasTrust()) {
      exporter.registerAttribute("source_trust", AttributeCategory.EDGE, AttributeType.DOUBLE);
      exporter.registerAttribute("target_trust", AttributeCategory.EDGE, AttributeType.DOUBLE);
    }
    exporter.setVertexAttributeProvider(agent -> attributes(state, agent));
    exporter.setEdgeAttributeProvider(link -> trusts.getOrDefault(link, Map.of()));
    Writer text = new OutputStreamWriter(out, UTF_8);
    try {
      exporter.exportGraph(graph, text);
    } catch (ExportException e) {
      throw new IOException(
          Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
              .reduce((outer, inner) -> inner)
              .orElseThrow()
              .getMessage(),
          e);
    }
    text.flush();
  }

  private static Map<String, Attribute> attributes(Snapshot state, int agent) {
    if (state.strategies().isEmpty()) {
      return Map.of(
          "strategy", DefaultAttribute.createAttribute(state.cooperates(agent) ? "C" : "D"));
    }
    Strategy own = state.strategies().get(state.strategy(agent));
    Map<String, Attribute> attributes =
        new LinkedHashMap<>(Map.of("strategy", DefaultAttribute.createAttribute(own.name())));
    CHANNELS.forEach(
        channel ->
            attributes.put(
                channel,
                DefaultAttribute.createAttribute(
                    (own.colour() >> (16 - 8 * CHANNELS.indexOf(channel))) & 0xff)));
    return attributes;
  }
}
