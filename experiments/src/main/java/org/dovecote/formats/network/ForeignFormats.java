package org.dovecote.formats.network;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;

/** Knows the network formats that Dovecote does not read, so that a refusal can name them. */
final class ForeignFormats {
  private static final Map<String, String> BY_ENDING =
      Map.ofEntries(
          Map.entry("gephi", "a Gephi project"),
          Map.entry("cys", "a Cytoscape session"),
          Map.entry("rds", "an R object"),
          Map.entry("rdata", "an R workspace"),
          Map.entry("rda", "an R workspace"),
          Map.entry("mat", "a MATLAB file"),
          Map.entry("pickle", "a Python pickle"),
          Map.entry("gpickle", "a Python pickle"),
          Map.entry("pkl", "a Python pickle"),
          Map.entry("npz", "a NumPy file"),
          Map.entry("npy", "a NumPy file"),
          Map.entry("gt", "a graph-tool file"),
          Map.entry("##h", "UCINET's own binary format"),
          Map.entry("##d", "UCINET's own binary format"),
          Map.entry("g6", "graph6"),
          Map.entry("s6", "sparse6"),
          Map.entry("sif", "Cytoscape's SIF"),
          Map.entry("lgl", "LGL"),
          Map.entry("tgf", "TGF"),
          Map.entry("xls", "an old Excel workbook"),
          Map.entry("ods", "an OpenDocument sheet"));

  private static final List<Map.Entry<String, String>> BY_START =
      List.of(
          Map.entry("(strict\\s+)?(di)?graph\\b[^\\[{]{0,200}\\{", "Graphviz's DOT"),
          Map.entry("\\{\\s*\"|\\[\\s*[\\[{]", "JSON"),
          Map.entry("\\*(node|tie) (data|properties)", "NetDraw's VNA"),
          Map.entry("\\(tlp\\b", "Tulip's TLP"),
          Map.entry("LEDA\\.GRAPH", "LEDA's format"),
          Map.entry(">>graph6<<", "graph6"),
          Map.entry("p (edge|col|sp|max) \\d+ \\d", "DIMACS"));

  private ForeignFormats() {}

  static void refuseByEnding(Path file) {
    String name = BY_ENDING.get(FileChecks.ending(file));
    if (name != null) {
      throw refusal(name);
    }
  }

  static void refuseByContent(String start) {
    String text =
        start
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.matches("(#|//|/\\*|c ).*|c"))
            .limit(5)
            .collect(joining("\n"));
    for (Map.Entry<String, String> format : BY_START) {
      if (Pattern.compile(format.getKey(), Pattern.CASE_INSENSITIVE).matcher(text).lookingAt()) {
        throw refusal(format.getValue());
      }
    }
  }

  static InputException refusal(String name) {
    return new InputException(
        "It is "
            + name
            + ", which Dovecote does not read; export the network as GraphML, or as a CSV list of"
            + " links.");
  }

  static boolean hasEnding(String ending) {
    return List.of("dot", "gv", "json", "vna", "tlp", "xgmml").contains(ending)
        || (BY_ENDING.containsKey(ending) && !List.of("xls", "ods").contains(ending));
  }
}
