package org.dovecote.formats.network;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dovecote.input.InputException;

/** Reads a table with one link, or one contact, to a row. */
record EdgeListReader(NetworkTable table, LinkColumns columns, NetworkBuilder links) {
  private static final Pattern ZERO = Pattern.compile("0+([.,]0*)?");

  void read(boolean twoMode) {
    int weight = columns.weight();
    if (!twoMode && columns.namesTwoKinds()) {
      links.note(
          "If the two columns number different kinds of thing, read it as a two-mode list, or equal"
              + " numbers are one agent.");
    }
    table.forEachBelow(
        lastLineOfHeading(),
        links,
        line -> {
          List<String> cells = line.cells();
          if (cells.equals(columns.headings())) {
            links.note("The headings are repeated among the links, and are passed over there.");
            return;
          }
          String from = line.cell(columns.source());
          String to = line.cell(columns.target());
          if (from.isEmpty() || to.isEmpty() || cells.size() > columns.width() + 1) {
            throw new InputException(
                "Line "
                    + line.number()
                    + " does not name the two ends of one link as the others do; correct or remove"
                    + " it, or read the file as an adjacency list.");
          }
          links.link(from, twoMode ? links.secondKind(to) : to, line.cell(weight));
          links.sawWeights(cells.size() > 2 && !columns.timed());
          if (ZERO.matcher(line.cell(weight)).matches()) {
            links.note("Rows of weight 0 count as links too; remove them if they mean none.");
          }
          links.sawDirection(cells.stream().skip(2).anyMatch("directed"::equalsIgnoreCase));
        });
    if (Konect.isOne(table)) {
      Konect.complete(table, twoMode, links);
    }
  }

  /**
   * The last line before the links. It may be a second row of headings or, in a table without
   * headings, a line of counts.
   */
  private long lastLineOfHeading() {
    List<NetworkTable.Line> body =
        table.first.stream()
            .filter(line -> line.number() > columns.headingLine())
            .limit(2)
            .toList();
    boolean skip =
        body.size() == 2
            && (columns.headings().isEmpty()
                ? isCounts(body.get(0))
                : isSecondHeading(body.get(0), body.get(1)));
    return skip ? body.get(0).number() : columns.headingLine();
  }

  private boolean isSecondHeading(NetworkTable.Line line, NetworkTable.Line next) {
    List<Integer> ends = List.of(columns.source(), columns.target());
    if (ends.stream().anyMatch(line::isNumber) || LinkColumns.isMentioned(table, line, ends)) {
      return false;
    }
    boolean sure =
        LinkColumns.namedEnds(line.cells()).isPresent()
            || line.cell(columns.source()).equals(line.cell(columns.target()))
            || IntStream.range(0, columns.width())
                .anyMatch(column -> next.isNumber(column) && !line.isNumber(column));
    links.note(
        "Line "
            + line.number()
            + (sure
                ? " is taken for a second row of headings."
                : " links two agents that no other line names; remove it if it is a second row of"
                    + " headings."));
    return sure;
  }

  /** Such as "34 78": the agents, and then as many links as follow. */
  private boolean isCounts(NetworkTable.Line line) {
    if (line.cells().size() > 3
        || !line.cells().stream().allMatch(cell -> cell.matches("\\d{1,9}"))
        || (line.cells().size() == 3 && !line.cell(0).equals(line.cell(1)))) {
      return false;
    }
    long announced = Long.parseLong(line.cell(line.cells().size() - 1));
    if (announced < table.first.size() / 2 || table.countBelow(line.number()) != announced) {
      return false;
    }
    Set<String> names = new HashSet<>();
    table.anyBelow(
        line.number(),
        later -> {
          names.add(later.cell(0));
          names.add(later.cell(1));
          return names.size() > NetworkBuilder.MAX_AGENTS;
        });
    long agents = Long.parseLong(line.cell(0));
    if (names.size() > agents) {
      return false;
    }
    boolean sure =
        line.cells().size() == 3
            || (!names.contains(line.cell(1))
                && (announced > agents
                    || (names.size() == agents && !names.contains(line.cell(0)))));
    links.note(
        "Line "
            + line.number()
            + (sure
                ? " is taken for the counts of agents and links"
                    + (names.size() < agents ? "; agents with no link are left out." : ".")
                : " is read as a link, but may be a count of agents and links; remove it if so."));
    return sure;
  }
}
