package org.dovecote.formats.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovecote.formats.behaviorspace.BehaviorSpaceVariable;
import org.dovecote.formats.behaviorspace.TableLayout;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;

/** Reads a table of links: two names to a row, with or without headings, or Gephi's edge table. */
final class EdgeListReader {
  private static final List<String> SOURCES = List.of("source", "from", "src", "ego");
  private static final List<String> TARGETS = List.of("target", "to", "dst", "alter");
  private static final List<String> WEIGHTS = List.of("weight", "weights", "value", "strength");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|[^\\s]+");
  private static final int FIRST_ROWS = 30;

  private EdgeListReader() {}

  /** Where the links stand: below a line, in two columns. */
  private record Layout(long headingLine, int source, int target, int width) {}

  private record Line(long number, List<String> cells) {}

  /** Whether a heading names the two ends of a link. */
  static boolean isHeading(List<String> cells) {
    return column(cells, SOURCES) >= 0 && column(cells, TARGETS) >= 0;
  }

  static void read(Path file, NetworkBuilder links) {
    RowReader.Source source = RowReader.of(file);
    Layout layout = layout(source, links);
    boolean cutOff =
        forEach(
            source,
            line -> {
              List<String> cells = line.cells();
              if (line.number() > layout.headingLine() && !isHeading(cells)) {
                if (RowReader.cell(cells, layout.source()).isEmpty()
                    || RowReader.cell(cells, layout.target()).isEmpty()
                    || cells.size() > layout.width() + 1) {
                  throw new InputException(
                      "Line "
                          + line.number()
                          + " does not name the two ends of one link as the others do; correct or"
                          + " remove it.");
                }
                links.link(cells.get(layout.source()), cells.get(layout.target()));
                links.sawWeights(cells.size() > 2);
                links.sawDirection(cells.stream().skip(2).anyMatch("directed"::equalsIgnoreCase));
              }
              return true;
            });
    if (cutOff) {
      links.note("The last line is incomplete and is left out; the file may be cut off.");
    }
  }

  /** Goes on for as long as the action returns true; returns whether the file is cut off. */
  private static boolean forEach(RowReader.Source source, Predicate<Line> action) {
    try (RowReader rows = source.open()) {
      for (List<String> row = rows.next(); row != null; row = rows.next()) {
        List<String> cells =
            row.size() > 1 || source.hasSeparator()
                ? row.stream().map(BehaviorSpaceVariable::unquoted).toList()
                : WORD.matcher(row.get(0))
                    .results()
                    .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                    .toList();
        if (!row.get(0).startsWith("#")
            && !row.get(0).startsWith("%")
            && !action.test(new Line(rows.line(), cells))) {
          break;
        }
      }
      return rows.cutOff();
    }
  }

  private static Layout layout(RowReader.Source source, NetworkBuilder links) {
    List<Line> first = new ArrayList<>();
    forEach(source, line -> first.add(line) && first.size() < FIRST_ROWS);
    for (Line line : first) {
      if (isHeading(line.cells())) {
        return new Layout(
            line.number(),
            column(line.cells(), SOURCES),
            column(line.cells(), TARGETS),
            line.cells().size());
      }
    }
    int width =
        first.stream()
            .filter(line -> line.cells().size() > 1)
            .collect(
                Collectors.groupingBy(
                    line -> line.cells().size(), TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(2);
    List<Line> table =
        first.stream()
            .dropWhile(
                line ->
                    line.cells().size() < 2
                        || (!source.hasSeparator()
                            && line.cells().size() != width
                            && !isNumber(line, 0)))
            .toList();
    if (table.isEmpty()) {
      return new Layout(Long.MAX_VALUE, 0, 1, width);
    }
    Line top = table.get(0);
    refuseOtherTables(top, table, width);
    if (table.size() < first.size()) {
      links.note(
          "Passed over " + Numbers.count(first.size() - table.size(), "line") + " of title.");
    }
    int weight = column(top.cells(), WEIGHTS);
    List<Integer> ends =
        IntStream.range(0, top.cells().size()).filter(column -> column != weight).boxed().toList();
    if (ends.size() < 2) {
      throw new InputException(
          "It has one column of names, and a link needs two; add the other end of each link.");
    }
    boolean heading =
        weight >= 0 || (table.size() > 1 && looksLikeHeading(source, top, table.get(1)));
    if (heading) {
      links.note(
          "Line "
              + top.number()
              + " is taken for headings, and "
              + InputException.quote(top.cells().get(ends.get(0)))
              + " and "
              + InputException.quote(top.cells().get(ends.get(1)))
              + " for the ends of each link.");
    }
    return new Layout(
        heading ? top.number() : top.number() - 1,
        ends.get(0),
        ends.get(1),
        Math.max(width, top.cells().size()));
  }

  private static void refuseOtherTables(Line top, List<Line> table, int width) {
    if (TableLayout.isTitle(top.cells()) || top.cells().get(0).equals("min-pxcor")) {
      throw new InputException(
          "It holds BehaviorSpace results rather than a network; import it instead.");
    }
    if (top.cells().get(0).equalsIgnoreCase("id") && top.cells().get(1).equalsIgnoreCase("label")) {
      throw new InputException("It is Gephi's table of nodes; export the table of edges instead.");
    }
    boolean square =
        width > 2
            && table.size() == width
            && table.stream()
                .allMatch(line -> line.cells().stream().allMatch(cell -> cell.matches("[01]")));
    if (top.cells().get(0).isEmpty() || width > 4 || square) {
      throw new InputException(
          "It has "
              + width
              + " columns and none is called Source or Target; name those two, and save a matrix as"
              + " a list of links.");
    }
  }

  /** Words above numbers; or else two words that no link ever mentions again. */
  private static boolean looksLikeHeading(RowReader.Source source, Line top, Line next) {
    if (isNumber(top, 0) || isNumber(top, 1) || (isNumber(top, 2) && isNumber(next, 2))) {
      return false;
    }
    if (isNumber(next, 0) || isNumber(next, 1) || (top.cells().size() > 2 && isNumber(next, 2))) {
      return true;
    }
    AtomicBoolean mentioned = new AtomicBoolean();
    forEach(
        source,
        line -> {
          mentioned.set(
              line.number() > top.number()
                  && line.cells().stream().limit(2).anyMatch(top.cells().subList(0, 2)::contains));
          return !mentioned.get();
        });
    return !mentioned.get();
  }

  private static boolean isNumber(Line line, int column) {
    return Numbers.parse(RowReader.cell(line.cells(), column)).isPresent();
  }

  private static int column(List<String> cells, List<String> names) {
    return IntStream.range(0, cells.size())
        .filter(column -> names.contains(Names.normalize(cells.get(column))))
        .findFirst()
        .orElse(-1);
  }
}
