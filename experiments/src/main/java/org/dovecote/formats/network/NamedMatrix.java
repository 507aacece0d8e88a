package org.dovecote.formats.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;

/**
 * A matrix whose rows and columns carry the same non-numeric names. The names show which lines and
 * columns belong to the matrix, so titles, totals and remarks do no harm.
 *
 * @param nameColumn the column of the rows' names
 */
record NamedMatrix(NetworkTable table, NetworkTable.Line top, int nameColumn) {
  private static final int MAX_TITLE_LINES = 5;
  private static final int MIN_NAMES = 3;

  static Optional<NamedMatrix> of(NetworkTable table) {
    return table.first.stream()
        .limit(MAX_TITLE_LINES)
        .flatMap(
            top ->
                IntStream.of(0, top.cells().size() - 1, top.cells().size())
                    .mapToObj(column -> new NamedMatrix(table, top, column)))
        .filter(NamedMatrix::fits)
        .findFirst();
  }

  private List<NetworkTable.Line> below() {
    return table.first.stream().filter(line -> line.number() > top.number()).toList();
  }

  private boolean isRow(NetworkTable.Line line) {
    return !line.cell(nameColumn).isEmpty()
        && !line.isNumber(nameColumn)
        && top.cells().contains(line.cell(nameColumn));
  }

  private boolean fits() {
    List<NetworkTable.Line> rows = below().stream().filter(this::isRow).toList();
    long words =
        rows.stream()
            .mapToLong(
                line ->
                    IntStream.range(0, line.cells().size())
                        .filter(
                            column ->
                                column != nameColumn
                                    && !line.cell(column).isEmpty()
                                    && !line.isNumber(column))
                        .count())
            .sum();
    return rows.size() >= MIN_NAMES
        && 2 * rows.size() > below().size()
        && 2 * words < (long) rows.size() * (top.cells().size() - 2)
        && rows.stream().map(line -> line.cell(nameColumn)).distinct().count() == rows.size();
  }

  void read(NetworkBuilder links) {
    // R gives the column of names no heading.
    int shift =
        nameColumn == 0
                && isRow(new NetworkTable.Line(0, top.cells()))
                && below().stream().anyMatch(line -> line.cell(0).equals(top.cell(0)))
            ? 1
            : 0;
    Set<String> rows = new HashSet<>();
    table.anyBelow(
        top.number(),
        line -> {
          rows.add(line.cell(nameColumn));
          return false;
        });
    rows.remove("");
    List<Integer> columns =
        IntStream.range(0, top.cells().size())
            .filter(column -> rows.contains(top.cell(column)))
            .boxed()
            .toList();
    Set<String> names = columns.stream().map(top::cell).collect(Collectors.toSet());
    columns.forEach(column -> links.agent(top.cell(column)));
    List<String> others =
        IntStream.range(0, top.cells().size())
            .filter(column -> column + shift != nameColumn && !columns.contains(column))
            .mapToObj(top::cell)
            .toList();
    if (!others.isEmpty()) {
      links.note(
          "Passed over "
              + Numbers.count(others.size(), "column")
              + " with no row of that name, first "
              + InputException.quote(others.get(0))
              + ".");
    }
    List<Long> passed = new ArrayList<>();
    table.forEachBelow(
        top.number(),
        links,
        line -> {
          if (names.contains(line.cell(nameColumn))) {
            columns.forEach(
                column ->
                    links.cell(
                        line.cell(nameColumn),
                        top.cell(column),
                        line.cell(column + shift),
                        line.number()));
          } else {
            passed.add(line.number());
          }
        });
    if (!passed.isEmpty()) {
      links.note(
          "Passed over "
              + Numbers.count(passed.size(), "line")
              + " with no column of that name, first line "
              + passed.get(0)
              + ".");
    }
  }
}
