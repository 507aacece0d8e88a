package org.dovecote.formats.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.Numbers;
import org.dovecote.model.Network;

/** Reads and writes Pajek's .net format, for which JGraphT has no importer. */
final class PajekFormat {
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private final NetworkBuilder links;
  private String section = "";
  private long vertices;

  /** In two-mode data, how many of the vertices are of the first kind; otherwise 0. */
  private long firstKind;

  private long matrixCells;
  private int line;
  private int networks;

  private PajekFormat(NetworkBuilder links) {
    this.links = links;
  }

  static void read(String text, NetworkBuilder links) {
    PajekFormat reader = new PajekFormat(links);
    text.lines().map(String::strip).forEach(reader::accept);
    if (reader.networks > 1) {
      links.note(
          "It holds "
              + reader.networks
              + " networks, of which the first is read; save another in a file of its own to use"
              + " that.");
    }
  }

  /** It keeps every agent's number, so the network reads back exactly. */
  static void write(Network network, OutputStream out) throws IOException {
    out.write(("*Vertices " + network.agents() + "\n*Edges\n").getBytes(UTF_8));
    int[] pairs = network.pairs();
    for (int index = 0; index < pairs.length; index += 2) {
      out.write((pairs[index] + 1 + " " + (pairs[index + 1] + 1) + "\n").getBytes(UTF_8));
    }
  }

  private void accept(String text) {
    line++;
    if (text.isEmpty() || text.startsWith("%") || text.startsWith("#")) {
      return;
    }
    List<String> words = SPACE.splitAsStream(text).toList();
    if (text.startsWith("*")) {
      begin(words);
      return;
    }
    if (networks > 1) {
      return;
    }
    switch (section) {
      case "*edges", "*arcs" -> {
        links.link(
            vertex(words.get(0)), vertex(RowReader.cell(words, 1)), RowReader.cell(words, 2));
        links.sawWeights(words.size() > 2);
      }
      case "*edgeslist", "*arcslist" ->
          words.stream().skip(1).forEach(other -> links.link(vertex(words.get(0)), vertex(other)));
      case "*matrix" -> addMatrixRow(words);
      default -> {}
    }
    links.sawDirection(section.startsWith("*arcs"));
  }

  private void begin(List<String> words) {
    String before = section;
    section = words.get(0).toLowerCase(Locale.ROOT);
    matrixCells = 0;
    // A partition or a vector has a line of vertices too.
    networks +=
        section.equals("*vertices")
                && !before.matches("\\*(partition|vector|permutation|cluster|hierarchy)")
            ? 1
            : 0;
    if (section.equals("*vertices") && vertices == 0) {
      vertices =
          Numbers.whole(
              "The number of vertices", RowReader.cell(words, 1), 1, NetworkBuilder.MAX_AGENTS);
      firstKind =
          words.size() > 2
              ? Numbers.whole("The number of vertices of the first kind", words.get(2), 0, vertices)
              : 0;
      links.numberedAgents(vertices, number -> name(Long.parseLong(number)));
    }
  }

  /** A long row may go on over several lines. */
  private void addMatrixRow(List<String> words) {
    long width = Math.max(1, vertices - firstKind);
    for (String word : words) {
      links.cell(
          vertex("" + (matrixCells / width + 1)),
          name(firstKind + matrixCells % width + 1),
          word,
          line);
      matrixCells++;
    }
  }

  private String name(long number) {
    return firstKind > 0 && number > firstKind ? links.secondKind("" + number) : "" + number;
  }

  private String vertex(String word) {
    return name(Numbers.whole("A vertex in line " + line, word, 1, vertices));
  }
}
