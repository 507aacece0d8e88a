package org.dovecote.formats.network;

import static java.util.stream.Collectors.joining;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.text.StringEscapeUtils;
import org.dovecote.formats.XmlSanitizer;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.jgrapht.nio.graphml.SimpleGraphMLEventDrivenImporter;

/** Reads GraphML and GEXF with JGraphT, which is given just their nodes and edges. */
final class GraphMlReader {
  private GraphMlReader() {}

  static void read(String text, NetworkBuilder links) {
    SimpleGraphMLEventDrivenImporter importer = new SimpleGraphMLEventDrivenImporter();
    importer.setSchemaValidation(false);
    importer.addVertexConsumer(links::agent);
    importer.addEdgeConsumer(edge -> links.link(edge.getFirst(), edge.getSecond()));
    try {
      GmlReader.load(importer, structureOf(XmlSanitizer.checked(text), links), "GraphML");
    } catch (XMLStreamException e) {
      throw new InputException(
          "It is not valid GraphML; export it again from the program that made it.", e);
    }
  }

  /**
   * Reduces the XML to nodes and edges, since JGraphT rejects yEd's unnamed keys and its groups,
   * which are graphs within nodes.
   */
  private static String structureOf(String xml, NetworkBuilder links) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
    List<List<String>> items = new ArrayList<>();
    Deque<String> open = new ArrayDeque<>();
    Set<String> groups = new HashSet<>();
    String lastNode = "";
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      }
      if (event != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      String tag = reader.getLocalName().replaceFirst(".*:", "");
      links.sawWeights(
          "edge".equals(open.peek())
              || (tag.equals("edge") && !attribute(reader, "weight").isEmpty()));
      links.sawDirection(
          Stream.of("edgedefault", "defaultedgetype", "type")
                  .anyMatch(name -> attribute(reader, name).equals("directed"))
              || attribute(reader, "directed").equals("true"));
      if (!open.contains("data")) {
        switch (tag) {
          case "node" -> {
            lastNode = required(reader, "id");
            items.add(List.of(lastNode));
          }
          case "edge" -> items.add(List.of(required(reader, "source"), required(reader, "target")));
          case "graph", "nodes" -> {
            if ("node".equals(open.peek())) {
              groups.add(lastNode);
            }
          }
          case "hyperedge" ->
              links.note("Links among more than two agents (hyperedges) are dropped.");
          default -> {}
        }
      }
      open.push(tag);
    }
    if (!groups.isEmpty()) {
      links.note(
          Numbers.count(groups.size(), "group")
              + " of nodes opened up; a group is an agent only if it has a link of its own.");
    }
    return items.stream()
        .filter(item -> item.size() > 1 || !groups.contains(item.get(0)))
        .map(item -> item.stream().map(StringEscapeUtils::escapeXml10).toList())
        .map(
            ids ->
                ids.size() == 1
                    ? "<node id=\"" + ids.get(0) + "\"/>"
                    : "<edge source=\"" + ids.get(0) + "\" target=\"" + ids.get(1) + "\"/>")
        .collect(joining("\n", "<graphml><graph>", "</graph></graphml>"));
  }

  private static String attribute(XMLStreamReader reader, String name) {
    return Objects.toString(reader.getAttributeValue(null, name), "");
  }

  private static String required(XMLStreamReader reader, String name) {
    if (attribute(reader, name).isEmpty()) {
      throw new InputException(
          "The "
              + reader.getLocalName()
              + " near line "
              + reader.getLocation().getLineNumber()
              + " has no "
              + name
              + "; correct it or export the file again.");
    }
    return attribute(reader, name);
  }
}
