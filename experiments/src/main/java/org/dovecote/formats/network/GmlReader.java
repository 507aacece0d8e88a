package org.dovecote.formats.network;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.dovecote.formats.XmlSanitizer;
import org.dovecote.formats.behaviorspace.BehaviorSpaceVariable;
import org.dovecote.input.InputException;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.gml.GmlEventDrivenImporter;

/** Reads GML with JGraphT, after making sure that it is safe for it. */
final class GmlReader {
  private static final Pattern GML_TOKEN =
      Pattern.compile("\"[^\"]*+\"|#.*|[\\[\\]]|[^\\s\\[\\]\"]+");
  private static final Set<String> GML_KEPT = Set.of("id", "source", "target");

  private GmlReader() {}

  static void read(String text, NetworkBuilder links) {
    GmlEventDrivenImporter importer = new GmlEventDrivenImporter();
    importer.addVertexConsumer(id -> links.agent(id.toString()));
    Deque<String> weights = new ArrayDeque<>();
    importer.addEdgeConsumer(
        edge ->
            links.link(
                edge.getFirst().toString(),
                edge.getSecond().toString(),
                Objects.toString(weights.poll(), "")));
    try {
      importer.importInput(new StringReader(structureOf(text, links, weights)));
    } catch (ImportException e) {
      throw e.getCause() instanceof InputException refusal
          ? refusal
          : new InputException(
              "It is not valid GML; export it again from the program that made it.", e);
    }
  }

  /**
   * Just the brackets and ids, with the ids as small numbers. JGraphT's grammar rejects what common
   * tools write (underscores in keys, text as ids), and silently skips a link that lacks an end.
   */
  private static String structureOf(String text, NetworkBuilder links, Deque<String> weights) {
    StringBuilder kept = new StringBuilder();
    Map<String, Integer> ids = new HashMap<>();
    Deque<String> open = new ArrayDeque<>();
    int ends = 0;
    Iterator<String> tokens =
        GML_TOKEN
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .filter(token -> !token.startsWith("#"))
            .iterator();
    while (tokens.hasNext()) {
      String key = tokens.next().toLowerCase(Locale.ROOT);
      String value = key.equals("]") || !tokens.hasNext() ? "" : tokens.next();
      if (key.equals("]")
          && (open.isEmpty() || (open.size() == 2 && open.peek().equals("edge") && ends != 2))) {
        throw new InputException(
            "Its GML has a stray ] or an edge without both a source and a target; correct it or"
                + " export it again.");
      } else if (key.equals("]")) {
        kept.append(open.size() <= 2 ? "]\n" : "");
        open.pop();
      } else if (value.equals("[")) {
        open.push(key);
        if (open.size() == 2 && key.equals("edge")) {
          weights.add("");
        }
        ends = open.size() == 2 ? 0 : ends;
        kept.append(open.size() <= 2 ? key.replaceAll("[^a-z]", "x") + " [\n" : "");
      } else if (open.size() == 2 && GML_KEPT.contains(key)) {
        ends += key.equals("id") ? 0 : 1;
        kept.append(key)
            .append(' ')
            .append(ids.computeIfAbsent(BehaviorSpaceVariable.unquoted(value), fresh -> ids.size()))
            .append('\n');
      } else {
        links.sawWeights("edge".equals(open.peek()));
        if (open.size() == 2 && "edge".equals(open.peek()) && NetworkBuilder.namesAWeight(key)) {
          weights.removeLast();
          weights.add(value);
        }
        links.sawDirection(key.equals("directed") && value.equals("1"));
      }
      if (open.size() > XmlSanitizer.MAX_DEPTH) {
        throw new InputException(
            "Its GML is nested past the limit of "
                + XmlSanitizer.MAX_DEPTH
                + " layers; check that it is the right file.");
      }
    }
    if (!open.isEmpty()) {
      throw new InputException(
          "Its GML ends before its brackets close, so it is probably cut off; export it again.");
    }
    return kept.toString();
  }
}
