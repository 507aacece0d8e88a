package org.dovecote.formats.network;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;

/**
 * A table seen as a matrix.
 *
 * @param names the line of the columns' names, if it has one
 * @param rowsNamed whether each row begins with its name
 */
record MatrixTable(
    NetworkTable table,
    Optional<NetworkTable.Line> names,
    boolean rowsNamed,
    List<NetworkTable.Line> body) {

  /** Empty if the first lines hold more than numbers and names. */
  static Optional<MatrixTable> of(NetworkTable table) {
    List<NetworkTable.Line> lines =
        table.first.stream().dropWhile(line -> line.cells().size() < 2).toList();
    if (lines.size() < 2) {
      return Optional.empty();
    }
    NetworkTable.Line top = lines.get(0);
    List<NetworkTable.Line> rest = lines.subList(1, lines.size());
    boolean oneShort =
        rest.stream().allMatch(line -> line.cells().size() == top.cells().size() + 1);
    // pandas numbers the columns, also where it leaves the rows' numbers out.
    boolean numbered =
        top.cells().size() > 2
            && rest.size() <= top.cells().size()
            && IntStream.of(0, 1)
                .anyMatch(
                    from ->
                        IntStream.range(0, top.cells().size())
                            .allMatch(column -> top.cell(column).equals("" + (column + from))))
            && table.countBelow(top.number()) == top.cells().size();
    boolean named =
        numbered
            || top.cell(0).isEmpty()
            || oneShort
            || IntStream.range(1, top.cells().size()).anyMatch(column -> !isEntry(top.cell(column)))
            || (!isEntry(top.cell(0))
                && rest.stream()
                    .map(line -> line.cell(0))
                    .toList()
                    .equals(top.cells().stream().skip(1).limit(rest.size()).toList()));
    List<NetworkTable.Line> body = named ? rest : lines;
    boolean rowsNamed =
        (named && (top.cell(0).isEmpty() || oneShort))
            || body.stream().anyMatch(line -> !isEntry(line.cell(0)))
            || (named
                && !numbered
                && body.stream().map(line -> line.cell(0)).allMatch(top.cells()::contains));
    MatrixTable matrix =
        new MatrixTable(table, Optional.of(top).filter(line -> named), rowsNamed, body);
    return matrix.entries().allMatch(MatrixTable::isEntry) ? Optional.of(matrix) : Optional.empty();
  }

  private static boolean isEntry(String cell) {
    return cell.isEmpty()
        || Numbers.parse(cell).isPresent()
        || NetworkBuilder.MISSING.matcher(cell).matches();
  }

  private static boolean isNoLink(String cell) {
    return Numbers.parse(cell).map(number -> number.signum() == 0).orElse(true);
  }

  private int skipped() {
    return rowsNamed ? 1 : 0;
  }

  private Stream<String> entries() {
    return body.stream().flatMap(line -> line.cells().stream().skip(skipped()));
  }

  private int widest() {
    return body.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
  }

  /** The columns' names, or their numbers from 1 if the table has no line of names. */
  private List<String> columnNames() {
    return names
        .map(
            top ->
                top.cells()
                    .subList(
                        rowsNamed && (top.cell(0).isEmpty() || top.cells().size() >= widest())
                            ? 1
                            : 0,
                        top.cells().size()))
        .orElseGet(
            () ->
                IntStream.rangeClosed(1, widest() - skipped())
                    .mapToObj(Integer::toString)
                    .toList());
  }

  private long heading() {
    return body.get(0).number() - 1;
  }

  private boolean isSquare() {
    return body.size() <= columnNames().size()
        && (table.isWhole() ? body.size() : table.countBelow(heading())) == columnNames().size();
  }

  private boolean namesAgree() {
    return rowsNamed
        && names.isPresent()
        && Set.copyOf(columnNames()).containsAll(body.stream().map(line -> line.cell(0)).toList());
  }

  /** The kind of matrix that this clearly is; empty if it could also be a list of links. */
  Optional<NetworkShape> evidentShape() {
    int width = columnNames().size();
    if (namesAgree() && isSquare()) {
      return Optional.of(NetworkShape.MATRIX);
    }
    if (names.isEmpty() && body.stream().anyMatch(line -> line.cells().size() != widest())) {
      return Optional.empty();
    }
    boolean binary = entries().allMatch(cell -> isNoLink(cell) || cell.matches("1([.,]0*)?"));
    boolean sparse = 4 * entries().filter(MatrixTable::isNoLink).count() >= entries().count();
    boolean noLoops =
        IntStream.range(0, body.size())
            .allMatch(row -> isNoLink(body.get(row).cell(row + skipped())));
    boolean corner = names.filter(top -> top.cell(0).isEmpty()).isPresent();
    if (width > 2
        && (noLoops || (binary && (names.isEmpty() || !rowsNamed)) || (width > 5 && !rowsNamed))
        && isSquare()) {
      return Optional.of(NetworkShape.MATRIX);
    }
    return (binary && (width > 2 || corner))
            || (width > 4 && sparse)
            || (corner && !body.get(0).isNumber(0))
        ? Optional.of(NetworkShape.TWO_MODE_MATRIX)
        : Optional.empty();
  }

  void read(boolean twoMode, NetworkBuilder links) {
    List<String> given = columnNames();
    if (!twoMode && !isSquare()) {
      throw new InputException(
          "A matrix needs as many rows as its "
              + Numbers.count(given.size(), "column")
              + "; correct it, or read it as a two-mode matrix.");
    }
    boolean byName = !twoMode && namesAgree() && Set.copyOf(given).size() == given.size();
    List<String> columns =
        IntStream.range(0, given.size())
            .mapToObj(
                column ->
                    twoMode
                        ? links.secondKind("" + (column + 1))
                        : byName ? given.get(column) : "" + (column + 1))
            .toList();
    columns.forEach(links::agent);
    AtomicInteger rows = new AtomicInteger();
    table.forEachBelow(
        heading(),
        links,
        line -> {
          if (line.cells().size() > columns.size() + skipped()) {
            throw new InputException(
                "Line " + line.number() + " is longer than the matrix is wide; correct it.");
          }
          String row = byName ? line.cell(0) : "" + rows.incrementAndGet();
          links.agent(row);
          for (int column = 0; column < columns.size(); column++) {
            links.cell(row, columns.get(column), line.cell(column + skipped()), line.number());
          }
        });
  }
}
