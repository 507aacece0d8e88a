package org.dovecote.formats.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dovecote.formats.XmlSanitizer;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;

/**
 * Reads GraphML and GEXF. JGraphT's importer rejects yEd's unnamed keys and its groups, which are
 * graphs within nodes, and its parser's limits cannot be set.
 */
final class GraphMlReader {
  private GraphMlReader() {}

  static void read(String text, NetworkBuilder links) {
    try {
      read(XmlSanitizer.reader(XmlSanitizer.checked(text)), links);
    } catch (XMLStreamException e) {
      throw new InputException(
          "It is not valid GraphML; export it again from the program that made it.", e);
    }
  }

  private static void read(XMLStreamReader reader, NetworkBuilder links) throws XMLStreamException {
    // A node's id; or an edge's ends and weight.
    List<String[]> items = new ArrayList<>();
    Set<String> weightKeys = new HashSet<>();
    boolean inWeight = false;
    Deque<String> open = new ArrayDeque<>();
    Set<String> groups = new HashSet<>();
    String lastNode = "";
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
        inWeight = false;
      }
      if (inWeight && reader.isCharacters()) {
        items.get(items.size() - 1)[2] += reader.getText().strip();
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
            items.add(new String[] {lastNode});
          }
          case "edge" ->
              items.add(
                  new String[] {
                    required(reader, "source"),
                    required(reader, "target"),
                    attribute(reader, "weight")
                  });
          case "key" -> {
            if (NetworkBuilder.namesAWeight(attribute(reader, "attr.name"))) {
              weightKeys.add(attribute(reader, "id"));
            }
          }
          case "data" ->
              inWeight =
                  "edge".equals(open.peek())
                      && weightKeys.contains(attribute(reader, "key"))
                      && items.get(items.size() - 1).length > 1;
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
    for (String[] item : items) {
      if (item.length > 1) {
        links.link(item[0], item[1], item[2]);
      } else if (!groups.contains(item[0])) {
        links.agent(item[0]);
      }
    }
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
