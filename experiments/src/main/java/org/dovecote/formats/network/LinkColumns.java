package org.dovecote.formats.network;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.formats.behaviorspace.TableLayout;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;

/**
 * Where a list's links stand: below a line, in two columns.
 *
 * @param headings empty if the columns have none
 * @param timed whether another column holds the time of each contact
 */
record LinkColumns(
    long headingLine, List<String> headings, int source, int target, int width, boolean timed) {
  private static final List<List<String>> END_NAMES =
      Stream.of(
              "source target",
              "from to",
              "src dst",
              "src dest",
              "ego alter",
              "sender receiver",
              "i j",
              "u v")
          .map(pair -> List.of(pair.split(" ", -1)))
          .toList();
  private static final Pattern FIRST_OF_TWO = Pattern.compile("(.*\\p{L}.*)(1|[_.]a)");
  private static final List<String> TIMES = List.of("t", "time", "timestamp", "date", "datetime");
  private static final List<String> OTHERS = List.of("weight", "weights", "value", "strength");

  /** The columns that a heading names as the two ends of a link. */
  static Optional<List<Integer>> namedEnds(List<String> cells) {
    List<String> names = cells.stream().map(Names::normalize).toList();
    return END_NAMES.stream()
        .filter(names::containsAll)
        .findFirst()
        .map(pair -> pair.stream().map(names::indexOf).toList());
  }

  /**
   * Finds a pair of columns such as person1 and person2. Agents can have such names too, so call
   * this only on a line known to hold headings.
   */
  private static Optional<List<Integer>> twinEnds(List<String> cells) {
    List<String> names = cells.stream().map(Names::normalize).toList();
    return names.stream()
        .filter(name -> FIRST_OF_TWO.matcher(name).matches())
        .map(
            name ->
                List.of(
                    names.indexOf(name),
                    names.indexOf(
                        name.substring(0, name.length() - 1) + (name.endsWith("1") ? "2" : "b"))))
        .filter(pair -> pair.get(1) >= 0)
        .findFirst();
  }

  /** Notes whatever it assumes. */
  static LinkColumns find(
      NetworkTable table, List<String> wanted, boolean timed, NetworkBuilder links) {
    int width = NetworkTable.commonWidth(table.first);
    Optional<NetworkTable.Line> named =
        table.first.stream().limit(30).filter(line -> isHeading(table, line)).findFirst();
    List<NetworkTable.Line> lines =
        table.first.stream()
            .dropWhile(
                line ->
                    named
                        .map(top -> line.number() < top.number())
                        .orElse(
                            line.cells().size() < 2
                                || (!table.source.hasSeparator()
                                    && line.cells().size() != width
                                    && !line.isNumber(0))))
            .toList();
    if (lines.isEmpty()) {
      return new LinkColumns(Long.MAX_VALUE, List.of(), 0, 1, width, false);
    }
    if (lines.size() < table.first.size() && named.isEmpty()) {
      links.note(
          "Passed over " + Numbers.count(table.first.size() - lines.size(), "line") + " of title.");
    }
    NetworkTable.Line top = lines.get(0);
    List<NetworkTable.Line> rest = lines.subList(1, lines.size());
    if (named.isEmpty() && wanted.isEmpty()) {
      refuseOtherTables(top);
    }
    boolean headed =
        named.isPresent()
            || column(top.cells(), OTHERS) >= 0
            || (!wanted.isEmpty() && wanted.stream().noneMatch(name -> name.matches("\\d+")))
            || (!rest.isEmpty() && looksLikeHeading(table, top, rest.get(0)));
    List<String> headings = headed ? top.cells() : List.of();
    int widest = Math.max(width, top.cells().size());
    List<NetworkTable.Line> body = headed ? rest : lines;
    List<Integer> ends =
        !wanted.isEmpty()
            ? wanted.stream().map(name -> chosen(name, headings, widest)).toList()
            : namedEnds(headings)
                .or(() -> twinEnds(headings))
                .orElseGet(() -> likelyEnds(table, body, headings, widest, timed));
    if (ends.get(0).equals(ends.get(1))) {
      throw new InputException(
          "A link's two ends cannot be in one column; choose two different ones.");
    }
    LinkColumns found =
        new LinkColumns(
            headed ? top.number() : top.number() - 1,
            headings,
            ends.get(0),
            ends.get(1),
            widest,
            timed
                || column(headings, TIMES) >= 0
                || (!headed && !ends.contains(0) && !isRowNumber(body)));
    if (named.isEmpty() && wanted.isEmpty() && (headed || widest > 2)) {
      links.note(
          (headed
                  ? "Line " + top.number() + " is taken for headings, and "
                  : "It has no headings; ")
              + found.name(found.source)
              + " and "
              + found.name(found.target)
              + (headed ? "" : " are taken")
              + " for the ends of each link.");
    }
    return found;
  }

  /**
   * Whether a line's headings name the ends of a link. One-letter headings could be agents' names,
   * so they count only on the first line and if no later line mentions them.
   */
  private static boolean isHeading(NetworkTable table, NetworkTable.Line line) {
    return namedEnds(line.cells())
        .filter(
            ends ->
                line.cell(ends.get(0)).length() > 1
                    || (line.equals(table.first.get(0)) && !isMentioned(table, line, ends)))
        .isPresent();
  }

  /** The column of weights, or -1. */
  int weight() {
    return column(headings, OTHERS);
  }

  /** Such as userId and movieId. */
  boolean namesTwoKinds() {
    return Stream.of(source, target)
        .allMatch(
            column ->
                RowReader.cell(headings, column).matches("(?i)\\p{L}+[_ ]?id")
                    && !RowReader.cell(headings, column)
                        .matches("(?i)(source|target|from|to|ego|alter).*"));
  }

  private String name(int column) {
    return headings.isEmpty()
        ? "column " + (column + 1)
        : InputException.quote(RowReader.cell(headings, column));
  }

  private static int chosen(String typed, List<String> headings, int width) {
    return typed.matches("\\d+") || headings.isEmpty()
        ? (int) Numbers.whole("A column's number", typed, 1, width) - 1
        : headings.indexOf(Names.find("column", typed, headings, name -> name));
  }

  private static void refuseOtherTables(NetworkTable.Line top) {
    if (TableLayout.isTitle(top.cells()) || top.cell(0).equals("min-pxcor")) {
      throw new InputException(
          "It holds BehaviorSpace results rather than a network; import it instead.");
    }
    if (top.cell(0).equalsIgnoreCase("id") && top.cell(1).equalsIgnoreCase("label")) {
      throw new InputException("It is Gephi's table of nodes; export the table of edges instead.");
    }
  }

  /**
   * Guesses the two columns that hold a link's ends: the first two candidates, or the second and
   * third if the first looks like a time or a row id.
   */
  private static List<Integer> likelyEnds(
      NetworkTable table,
      List<NetworkTable.Line> body,
      List<String> headings,
      int width,
      boolean timed) {
    List<Integer> open =
        IntStream.range(0, width)
            .filter(
                column ->
                    column != column(headings, OTHERS)
                        && column != column(headings, TIMES)
                        && !(width > 2 && column == column(headings, List.of("", "id"))))
            .boxed()
            .toList();
    if (open.size() < 2) {
      throw new InputException(
          "It has one column of names, and a link needs two; add the other end of each link.");
    }
    if (open.size() > 2 && !Konect.isOne(table)) {
      double early = overlap(body, open.get(0), open.get(1));
      double late = overlap(body, open.get(1), open.get(2));
      boolean clock =
          body.stream()
              .allMatch(
                  line -> line.cell(open.get(0)).matches("\\d{10,13}|\\d{4}-\\d\\d-\\d\\d.*"));
      if ((late >= 0.2 && late > 2.5 * early)
          || (early == 0 && clock)
          || (timed && open.size() == width && late >= early)) {
        return open.subList(1, 3);
      }
      if (width > 4 && early == 0) {
        throw new InputException(
            "It has "
                + width
                + " columns, and no two of them are plainly the ends of a link; choose them, or"
                + " call them Source and Target.");
      }
    }
    return open.subList(0, 2);
  }

  /** Of the names in either of two columns, the share that is in both. */
  private static double overlap(List<NetworkTable.Line> body, int one, int other) {
    Set<String> first = body.stream().map(line -> line.cell(one)).collect(Collectors.toSet());
    Set<String> second = body.stream().map(line -> line.cell(other)).collect(Collectors.toSet());
    long both = first.stream().filter(second::contains).count();
    return (double) both / Math.max(1, first.size() + second.size() - both);
  }

  private static boolean isRowNumber(List<NetworkTable.Line> body) {
    return IntStream.of(0, 1)
        .anyMatch(
            start ->
                IntStream.range(0, body.size())
                    .allMatch(row -> body.get(row).cell(0).equals("" + (row + start))));
  }

  /** Whether the top line holds words above numbers, or two words that no later line mentions. */
  private static boolean looksLikeHeading(
      NetworkTable table, NetworkTable.Line top, NetworkTable.Line next) {
    if (top.cell(0).isEmpty()) {
      return true;
    }
    if (top.isNumber(0)
        || top.isNumber(1)
        || (top.isNumber(2) && next.isNumber(2))
        || top.cell(0).matches("\\d{4}-.*")) {
      return false;
    }
    return next.isNumber(0)
        || next.isNumber(1)
        || (top.cells().size() > 2 && next.isNumber(2))
        || !isMentioned(table, top, List.of(0, 1));
  }

  /** Whether a later line has any of the names in these columns of a line. */
  static boolean isMentioned(NetworkTable table, NetworkTable.Line line, List<Integer> columns) {
    List<String> names = columns.stream().map(line::cell).toList();
    return table.anyBelow(
        line.number(), later -> columns.stream().map(later::cell).anyMatch(names::contains));
  }

  private static int column(List<String> cells, List<String> names) {
    return IntStream.range(0, cells.size())
        .filter(column -> names.contains(Names.normalize(cells.get(column))))
        .findFirst()
        .orElse(-1);
  }
}
