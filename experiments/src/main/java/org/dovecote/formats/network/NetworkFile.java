package org.dovecote.formats.network;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.files.FileChecks;
import org.dovecote.files.TextFile;
import org.dovecote.input.InputException;
import org.dovecote.model.Network;
import org.dovecote.model.structure.Clustering;
import org.dovecote.model.structure.Degrees;
import org.dovecote.model.structure.PathLength;
import org.dovecote.table.Table;

/**
 * A network read from a file.
 *
 * @param notices what was merged, dropped or assumed
 */
public record NetworkFile(Network network, List<String> notices) {
  public static final List<String> ENDINGS =
      List.of("graphml", "gml", "net", "paj", "edges", "edgelist", "el");

  private static final int MAX_MEGABYTES = 100;
  private static final int MAX_MARKUP_MEGABYTES = 50;
  private static final Pattern PAJEK = Pattern.compile("(?im)^\\s*\\*vertices\\b");
  private static final Pattern GML = Pattern.compile("(?i)\\bgraph\\s*\\[");

  /** The format is told from the content, whatever the file is called. */
  public static NetworkFile read(Path file) {
    FileChecks.requireAtMost(file, MAX_MEGABYTES, "a network file");
    String start = FileChecks.ending(file).equals("xlsx") ? "" : TextFile.of(file).start();
    NetworkBuilder links = new NetworkBuilder();
    Supplier<String> text = () -> TextFile.read(file, MAX_MARKUP_MEGABYTES, "such a network file");
    try {
      if (start.stripLeading().startsWith("<")) {
        GraphMarkupReader.readGraphMl(text.get(), links);
      } else if (PAJEK.matcher(start).find()) {
        PajekFormat.read(text.get(), links);
      } else if (GML.matcher(start).find()) {
        GraphMarkupReader.readGml(text.get(), links);
      } else {
        EdgeListReader.read(file, links);
      }
      return links.finish();
    } catch (InputException e) {
      throw e.in(FileChecks.name(file));
    }
  }

  /** Whether a table's headings are those of a list of links. */
  public static boolean isEdgeTable(List<String> headings) {
    return EdgeListReader.isHeading(headings);
  }

  /** One row: its size and structure. */
  public Table statistics() {
    return Table.<Network>of(
        List.of(
            new Table.Column<>("agents", Network::agents),
            new Table.Column<>("links", Network::links),
            new Table.Column<>("mean_degree", Degrees::mean),
            new Table.Column<>("clustering", Clustering::mean),
            new Table.Column<>("path_length", PathLength::mean),
            new Table.Column<>("assortativity", Degrees::assortativity)),
        List.of(network)::forEach);
  }

  /**
   * A design with every network that it names in hand, and each path made whole. One that it
   * already holds, as a study's design does, is not read again.
   */
  public static Design attach(Design design, Function<Path, NetworkFile> reader) {
    DesignBuilder attached = design.edit();
    return attached
        .mapFiles(
            value -> {
              if (value.isEmpty() || design.networks().containsKey(value)) {
                return value;
              }
              Path file = Path.of(value).toAbsolutePath().normalize();
              attached.network(file.toString(), reader.apply(file).network());
              return file.toString();
            })
        .build();
  }
}
