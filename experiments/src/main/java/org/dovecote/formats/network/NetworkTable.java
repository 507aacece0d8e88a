package org.dovecote.formats.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.files.FileChecks;
import org.dovecote.files.TextFile;
import org.dovecote.formats.behaviorspace.BehaviorSpaceVariable;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.Numbers;

/**
 * The lines of a table that holds a network, with its first ones at hand. Comments are set apart.
 */
final class NetworkTable {
  private static final int MAX_FIRST_CELLS = 20_000;
  private static final int MIN_FIRST_LINES = 30;

  /** A quoted name, one such as (0, 1), NetworkX's braces of attributes, or a word. */
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\([^()]*+\\)|\\{.*|\\S+");

  private static final Pattern NETWORKX =
      Pattern.compile("\\([^()]*+\\)(\\s.*)?|[^\\s,;]++\\s++[^\\s,;]++\\s++\\{.*");

  final RowReader.Source source;

  /** The first lines of the table, without comments. */
  final List<Line> first = new ArrayList<>();

  final List<String> firstComments = new ArrayList<>();
  private final boolean whole;
  private Set<String> hashNames = Set.of();
  private long hashNamesBelow = Long.MAX_VALUE;
  private int width;

  record Line(long number, List<String> cells) {
    String cell(int column) {
      return RowReader.cell(cells, column);
    }

    boolean isNumber(int column) {
      return Numbers.parse(cell(column)).isPresent();
    }
  }

  NetworkTable(Path file) {
    boolean networkx =
        !FileChecks.ending(file).equals("xlsx")
            && TextFile.of(file)
                .start()
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(3)
                .allMatch(line -> NETWORKX.matcher(line.strip()).matches());
    source = networkx ? RowReader.ofLines(file) : RowReader.of(file);
    List<Line> start = new ArrayList<>();
    AtomicLong cells = new AtomicLong();
    AtomicBoolean more = new AtomicBoolean();
    forEachLine(
        line -> {
          start.add(line);
          more.set(
              cells.addAndGet(line.cells().size()) > MAX_FIRST_CELLS
                  && start.size() > MIN_FIRST_LINES);
          return !more.get();
        });
    whole = !more.get();
    allowHashNames(start);
    start.forEach(
        line -> {
          if (isComment(line)) {
            firstComments.add(String.join(" ", line.cells()));
          } else {
            first.add(line);
          }
        });
    // R's write.table numbers the rows, and gives that column no heading.
    if (first.size() > 2
        && first.get(0).cells().size() > 1
        && !first.get(0).isNumber(0)
        && IntStream.range(1, first.size())
            .allMatch(
                row ->
                    first.get(row).cells().size() == first.get(0).cells().size() + 1
                        && first.get(row).cell(0).equals("" + row))) {
      first.set(
          0,
          new Line(
              first.get(0).number(),
              Stream.concat(Stream.of(""), first.get(0).cells().stream()).toList()));
    }
  }

  /**
   * Lets a line that starts with # count as data, since agents may be named by hashtags. This
   * applies only if the table's names are words rather than numbers.
   */
  private void allowHashNames(List<Line> start) {
    List<Line> plain = start.stream().filter(line -> !isMarked(line)).toList();
    width = commonWidth(plain.isEmpty() ? start : plain);
    if (plain.stream().skip(1).anyMatch(line -> !line.isNumber(0) || !line.isNumber(1))
        || plain.size() < 2) {
      hashNamesBelow = plain.isEmpty() ? Long.MAX_VALUE : plain.get(0).number();
      hashNames =
          start.stream()
              .map(line -> line.cell(1))
              .filter(name -> name.startsWith("#"))
              .collect(Collectors.toSet());
    }
  }

  private static boolean isMarked(Line line) {
    return line.cell(0).startsWith("#") || line.cell(0).startsWith("%");
  }

  private boolean isComment(Line line) {
    return isMarked(line)
        && !(line.cell(0).matches("#[^\\s#]+")
            && line.cells().size() == width
            && (line.number() > hashNamesBelow
                || hashNames.contains(line.cell(0))
                || hashNames.contains(line.cell(1))));
  }

  /** The commonest number of cells among the lines that have more than one. */
  static int commonWidth(List<Line> lines) {
    return lines.stream()
        .filter(line -> line.cells().size() > 1)
        .collect(
            Collectors.groupingBy(line -> line.cells().size(), TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(2);
  }

  /** Whether the first lines are all that there are. */
  boolean isWhole() {
    return whole;
  }

  /** Visits the lines below {@code heading}, noting any skipped comments or cut-off last line. */
  void forEachBelow(long heading, NetworkBuilder links, Consumer<Line> action) {
    AtomicLong comments = new AtomicLong();
    long start = first.isEmpty() ? 0 : Math.max(heading, first.get(0).number());
    boolean cutOff =
        forEachLine(
            line -> {
              if (isComment(line)) {
                comments.addAndGet(line.number() > start ? 1 : 0);
              } else if (line.number() > heading) {
                action.accept(line);
              }
              return true;
            });
    if (comments.get() > 0) {
      links.note(
          "Passed over "
              + Numbers.count(comments.get(), "line")
              + " among the others that began with # or %, as comments.");
    }
    if (cutOff) {
      links.note("The last line is incomplete and is left out; the file may be cut off.");
    }
  }

  /** Whether any line below {@code heading} passes the test; it stops at the first that does. */
  boolean anyBelow(long heading, Predicate<Line> test) {
    AtomicBoolean found = new AtomicBoolean();
    forEachLine(
        line -> {
          found.set(line.number() > heading && !isComment(line) && test.test(line));
          return !found.get();
        });
    return found.get();
  }

  long countBelow(long heading) {
    AtomicLong count = new AtomicLong();
    anyBelow(heading, line -> count.incrementAndGet() < 0);
    return count.get();
  }

  /** Goes on for as long as the action returns true; returns whether the file is cut off. */
  private boolean forEachLine(Predicate<Line> action) {
    try (RowReader rows = source.open()) {
      for (List<String> row = rows.next(); row != null; row = rows.next()) {
        List<String> cells =
            row.size() > 1 || source.hasSeparator()
                ? row.stream().map(BehaviorSpaceVariable::unquoted).toList()
                : WORD.matcher(row.get(0))
                    .results()
                    .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                    .filter(word -> !word.equals("{}"))
                    .toList();
        if (!cells.isEmpty() && !action.test(new Line(rows.line(), cells))) {
          break;
        }
      }
      return rows.cutOff();
    }
  }
}
