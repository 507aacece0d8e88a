package org.dovecote.formats.network;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.files.AtomicFile;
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
 * @param format such as "GraphML" or "A matrix"
 * @param table how it was read, if it is a table
 */
public record NetworkFile(
    Network network,
    List<String> notices,
    String format,
    Optional<TableReading> table,
    boolean hasNegativeTies) {
  public static final List<String> ENDINGS =
      List.of(
          "graphml",
          "gml",
          "net",
          "paj",
          "mat",
          "edges",
          "edgelist",
          "el",
          "adjlist",
          "adj",
          "lst",
          "2sm",
          "mtx",
          "dl",
          "gdf",
          "gexf");

  private static final int MAX_MEGABYTES = 100;
  private static final int MAX_MARKUP_MEGABYTES = 50;
  private static final Pattern PAJEK = Pattern.compile("(?im)^\\s*\\*vertices\\b");
  private static final Pattern DL = Pattern.compile("(?i)\\s*dl[\\s,]+(n[rcm]?|format|labels)\\b");
  private static final Pattern GDF = Pattern.compile("(?im)^(node|edge)def>");
  private static final Pattern GML = Pattern.compile("(?i)\\bgraph\\s*\\[");

  /** The format is told from the content, whatever the file is called. */
  public static NetworkFile read(Path file) {
    return read(file, ReadingChoice.AUTOMATIC);
  }

  /** A shape and columns apply only to tables; every other format defines its own layout. */
  public static NetworkFile read(Path file, ReadingChoice choice) {
    FileChecks.requireAtMost(file, MAX_MEGABYTES, "a network file");
    NetworkBuilder links = new NetworkBuilder(choice.keepsNegative());
    try {
      Optional<Format> format = format(file);
      if (format.isEmpty()) {
        NetworkTable table = new NetworkTable(file);
        TableReading reading =
            new TableNetworkReader(table, links).read(choice, FileChecks.ending(file));
        return links.finish(
            Konect.isOne(table) ? "KONECT" : reading.shape().label(), Optional.of(reading));
      }
      if (choice.shape().isPresent() || !choice.ends().isEmpty()) {
        links.note(
            "It is "
                + format.get().name()
                + " rather than a table, so there is no shape or column to choose.");
      }
      format
          .get()
          .reader()
          .accept(TextFile.read(file, MAX_MARKUP_MEGABYTES, "such a network file"), links);
      return links.finish(format.get().name(), Optional.empty());
    } catch (InputException e) {
      throw e.in(FileChecks.name(file));
    }
  }

  private record Format(String name, BiConsumer<String, NetworkBuilder> reader) {}

  /** Detects the file's format; empty if the file is a plain table. */
  private static Optional<Format> format(Path file) {
    // Pajek gives its matrices the ending of MATLAB's files.
    if (!FileChecks.ending(file).equals("mat") || !startsLikePajek(file)) {
      ForeignFormats.refuseByEnding(file);
    }
    String start =
        FileChecks.ending(file).equals("xlsx") ? "" : TextFile.of(file).start().stripLeading();
    if (start.startsWith("<")) {
      if (!start.contains("graphml") && !start.contains("gexf")) {
        throw ForeignFormats.refusal(
            start.toLowerCase(Locale.ROOT).contains("xgmml")
                ? "Cytoscape's XGMML"
                : "XML of another kind than GraphML or GEXF");
      }
      return Optional.of(
          new Format(start.contains("graphml") ? "GraphML" : "GEXF", GraphMlReader::read));
    }
    ForeignFormats.refuseByContent(start);
    if (start.matches("(?is)%+\\s*MatrixMarket.*")) {
      return Optional.of(new Format("Matrix Market", MatrixMarketReader::read));
    }
    if (DL.matcher(start).lookingAt()) {
      return Optional.of(new Format("UCINET DL", DlReader::read));
    }
    if (GDF.matcher(start).find()) {
      return Optional.of(new Format("GDF", GdfReader::read));
    }
    if (PAJEK.matcher(start).find()) {
      return Optional.of(new Format("Pajek", PajekFormat::read));
    }
    return GML.matcher(start).find()
        ? Optional.of(new Format("GML", GmlReader::read))
        : Optional.empty();
  }

  private static boolean startsLikePajek(Path file) {
    try {
      return PAJEK.matcher(TextFile.of(file).start()).find();
    } catch (InputException noText) {
      return false;
    }
  }

  /**
   * A table's first rows, for choosing how to read one that was refused. Empty for any other file.
   */
  public static Optional<TableReading> peek(Path file) {
    try {
      FileChecks.requireAtMost(file, MAX_MEGABYTES, "a network file");
      return format(file).isPresent()
          ? Optional.empty()
          : Optional.of(
              TableNetworkReader.reading(
                  new NetworkTable(file), NetworkShape.LINKS, List.of(), 0, 1));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  /** Whether a file has the ending of a network format, even one that Dovecote cannot read. */
  public static boolean hasNetworkEnding(Path file) {
    return ENDINGS.contains(FileChecks.ending(file))
        || ForeignFormats.hasEnding(FileChecks.ending(file));
  }

  /** In Pajek's format, which reads back exactly and needs no choices. */
  public void save(Path file) {
    AtomicFile.write(file, out -> PajekFormat.write(network, out));
  }

  /**
   * Whether a table is clearly a network: it has the headings of a list of links, or is a matrix.
   */
  public static boolean isClearlyNetworkTable(Path file) {
    NetworkTable table = new NetworkTable(file);
    return table.first.stream()
            .limit(1)
            .anyMatch(
                line ->
                    LinkColumns.namedEnds(line.cells())
                        .filter(ends -> line.cell(ends.get(0)).length() > 1)
                        .isPresent())
        || MatrixTable.of(table)
            .flatMap(MatrixTable::evidentShape)
            .filter(NetworkShape.MATRIX::equals)
            .isPresent();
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
   * Reads the networks that a design names, and makes their paths absolute. A network that the
   * design already holds, as a study's design does, is not read again.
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
