package org.dovecote.formats.network;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;

/** Reads GDF, which Gephi and NetLogo write: a table of nodes, and then one of links. */
final class GdfReader {
  private static final Pattern CELL =
      Pattern.compile("\\G(?:^|,)\\s*+(?:'([^']*+)'|\"([^\"]*+)\")?+([^,]*+)");

  private final NetworkBuilder links;
  private List<String> columns = List.of();
  private boolean edges;
  private int line;

  private GdfReader(NetworkBuilder links) {
    this.links = links;
  }

  static void read(String text, NetworkBuilder links) {
    text.lines().map(String::strip).forEach(new GdfReader(links)::accept);
  }

  private void accept(String text) {
    line++;
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.startsWith("nodedef>") || lower.startsWith("edgedef>")) {
      edges = lower.startsWith("edge");
      columns =
          cells(lower.substring(lower.indexOf('>') + 1)).stream()
              .map(column -> column.replaceFirst("\\s.*", ""))
              .toList();
    } else if (!text.isEmpty() && !columns.isEmpty()) {
      List<String> cells = cells(text);
      if (edges) {
        link(cells);
      } else {
        links.agent(cell(cells, "name", 0));
      }
    }
  }

  private void link(List<String> cells) {
    String from = cell(cells, "node1", 0);
    String to = cell(cells, "node2", 1);
    if (from.isEmpty() || to.isEmpty()) {
      throw new InputException(
          "Line " + line + " does not name the two ends of a link; correct or remove it.");
    }
    links.link(from, to, cell(cells, "weight", -1));
    links.sawDirection(cell(cells, "directed", -1).equalsIgnoreCase("true"));
    links.sawWeights(columns.size() > (columns.contains("directed") ? 3 : 2));
  }

  private String cell(List<String> cells, String column, int otherwise) {
    return RowReader.cell(cells, columns.contains(column) ? columns.indexOf(column) : otherwise);
  }

  private static List<String> cells(String text) {
    return CELL.matcher(text)
        .results()
        .map(
            cell ->
                (Objects.toString(cell.group(1), "")
                        + Objects.toString(cell.group(2), "")
                        + cell.group(3))
                    .strip())
        .toList();
  }
}
