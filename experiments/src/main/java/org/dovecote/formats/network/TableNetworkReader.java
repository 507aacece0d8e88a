package org.dovecote.formats.network;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;

/** Tells a table's shape, unless the user has, and reads it accordingly. */
record TableNetworkReader(NetworkTable table, NetworkBuilder links) {
  private static final int SHOWN_ROWS = 8;
  private static final int SHOWN_COLUMNS = 30;

  TableReading read(ReadingChoice choice, String ending) {
    table.source.notices().forEach(links::note);
    NetworkShape shape =
        choice
            .shape()
            .orElseGet(() -> choice.ends().isEmpty() ? evidentShape(ending) : NetworkShape.LINKS);
    Optional<NamedMatrix> named =
        shape == NetworkShape.MATRIX ? NamedMatrix.of(table) : Optional.empty();
    if (shape == NetworkShape.ADJACENCY) {
      readAdjacency();
    } else if (named.isPresent()) {
      named.get().read(links);
    } else if (!shape.hasEnds()) {
      MatrixTable.of(table)
          .orElseThrow(
              () ->
                  new InputException(
                      "A matrix needs numbers in all its cells, apart from the names; choose"
                          + " another shape."))
          .read(shape == NetworkShape.TWO_MODE_MATRIX, links);
    } else {
      LinkColumns columns =
          LinkColumns.find(table, choice.ends(), shape == NetworkShape.CONTACTS, links);
      new EdgeListReader(table, columns, links).read(shape == NetworkShape.TWO_MODE_LINKS);
      if (columns.timed()) {
        links.note("The times are dropped: two agents are linked if they were ever in contact.");
      }
      return reading(
          table,
          choice.shape().isEmpty() && shape == NetworkShape.LINKS && columns.timed()
              ? NetworkShape.CONTACTS
              : shape,
          columns.headings(),
          columns.source(),
          columns.target());
    }
    if (choice.shape().isEmpty()) {
      links.note("It is read as " + shape.label().toLowerCase(Locale.ROOT) + ".");
    }
    return reading(table, shape, List.of(), 0, 1);
  }

  static TableReading reading(
      NetworkTable table, NetworkShape shape, List<String> headings, int source, int target) {
    List<List<String>> rows =
        table.first.stream()
            .limit(SHOWN_ROWS)
            .map(line -> line.cells().stream().limit(SHOWN_COLUMNS).toList())
            .toList();
    int width =
        Math.max(1 + Math.max(source, target), rows.stream().mapToInt(List::size).max().orElse(0));
    return new TableReading(
        shape,
        IntStream.range(0, width)
            .mapToObj(
                column ->
                    RowReader.cell(headings, column).isEmpty()
                        ? "Column " + (column + 1)
                        : headings.get(column))
            .toList(),
        source,
        target,
        rows);
  }

  private NetworkShape evidentShape(String ending) {
    if (Konect.isOne(table)) {
      return Konect.isTwoMode(table) ? NetworkShape.TWO_MODE_LINKS : NetworkShape.LINKS;
    }
    if (ending.equals("adjlist")) {
      return NetworkShape.ADJACENCY;
    }
    if (table.first.stream()
        .limit(30)
        .anyMatch(
            line ->
                LinkColumns.namedEnds(line.cells())
                    .filter(ends -> line.cell(ends.get(0)).length() > 1)
                    .isPresent())) {
      return NetworkShape.LINKS;
    }
    if (NamedMatrix.of(table).isPresent()) {
      return NetworkShape.MATRIX;
    }
    return MatrixTable.of(table)
        .flatMap(MatrixTable::evidentShape)
        .orElseGet(() -> isAdjacency() ? NetworkShape.ADJACENCY : NetworkShape.LINKS);
  }

  /**
   * Whether this is an adjacency list: one line per agent, with further names after the first
   * neighbour rather than attributes such as weights.
   */
  private boolean isAdjacency() {
    List<NetworkTable.Line> lines = table.first;
    Set<String> owners = lines.stream().map(line -> line.cell(0)).collect(Collectors.toSet());
    if (lines.size() > 1 && owners.stream().allMatch(owner -> owner.endsWith(":"))) {
      return true;
    }
    List<String> further = lines.stream().flatMap(line -> line.cells().stream().skip(2)).toList();
    if (owners.size() < lines.size()
        || further.isEmpty()
        || lines.stream()
            .anyMatch(
                line ->
                    line.cell(0).isEmpty()
                        || Set.copyOf(line.cells()).size() < line.cells().size())) {
      return false;
    }
    Set<String> names = new HashSet<>(owners);
    lines.forEach(line -> names.add(line.cell(1)));
    double known = (double) further.stream().filter(names::contains).count() / further.size();
    Set<Integer> widths =
        lines.stream().map(line -> line.cells().size()).collect(Collectors.toSet());
    if (!lines.stream().allMatch(line -> line.isNumber(0))) {
      return known >= 0.3
          && !(owners.stream().filter(owner -> Numbers.parse(owner).isPresent()).count() > 1);
    }
    if (!further.stream().allMatch(cell -> cell.matches("\\d+"))) {
      return false;
    }
    boolean evident =
        widths.size() > 2
            || (widths.contains(1) && known > 0)
            || (Collections.max(widths) > 3
                && (widths.size() > 1 || further.stream().allMatch(owners::contains)));
    if (!evident && (widths.size() > 1 || further.stream().allMatch(owners::contains))) {
      links.note("It could also be an adjacency list; if so, choose that shape.");
    }
    return evident;
  }

  /** The line number of a heading such as "name, friend1, friend2", or 0 if there is none. */
  private long adjacencyHeading() {
    Optional<NetworkTable.Line> heading =
        table.first.stream()
            .limit(1)
            .filter(
                top ->
                    top.cells().size() > 2
                        && IntStream.range(1, top.cells().size())
                            .allMatch(column -> top.cell(column).matches("\\p{L}.*\\d+"))
                        && !table.anyBelow(
                            top.number(),
                            line -> line.cells().stream().anyMatch(top.cells()::contains)))
            .findFirst();
    heading.ifPresent(top -> links.note("Line " + top.number() + " is taken for headings."));
    return heading.map(NetworkTable.Line::number).orElse(0L);
  }

  private void readAdjacency() {
    table.forEachBelow(
        adjacencyHeading(),
        links,
        line -> {
          List<String> names =
              line.cells().stream()
                  .flatMap(
                      cell ->
                          cell.equals(line.cell(0))
                              ? Pattern.compile(":(\\s+|$)").splitAsStream(cell)
                              : Stream.of(cell))
                  .filter(name -> !name.isEmpty())
                  .toList();
          names.forEach(links::agent);
          names.stream().skip(1).forEach(other -> links.link(names.get(0), other));
        });
  }
}
