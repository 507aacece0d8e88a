package org.dovecote.formats.network;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;

/**
 * Reads UCINET's DL: a header of keywords, and then a matrix, a list of links or lists of
 * neighbours.
 */
final class DlReader {
  private static final Pattern DATA = Pattern.compile("(?i)\\bdata\\s*:");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|[^\\s,]+");
  private static final Pattern LABELS =
      Pattern.compile(
          "(?i)\\b(row|col(?:umn)?|matrix|level)?\\s{0,9}labels\\s{0,9}(:|=?\\s{0,9}embedded:?)");
  private static final List<String> FORMATS =
      List.of(
          "fullmatrix",
          "edgelist1",
          "edgelist2",
          "nodelist1",
          "nodelist2",
          "upperhalf",
          "lowerhalf");
  private static final Map<String, String> SHORT =
      Map.of(
          "fm",
          "fullmatrix",
          "el1",
          "edgelist1",
          "el2",
          "edgelist2",
          "nl1",
          "nodelist1",
          "nl2",
          "nodelist2",
          "uh",
          "upperhalf",
          "lh",
          "lowerhalf");

  private final NetworkBuilder links;
  private final String header;
  private final String format;
  private final int rows;
  private final int columns;
  private final boolean twoMode;
  private final long firstLine;
  private boolean rowsNamed;
  private boolean columnsNamed;

  private DlReader(String header, NetworkBuilder links) {
    this.header = header;
    this.links = links;
    String typed = value("format").orElse("fullmatrix");
    format = Names.find("DL format", SHORT.getOrDefault(typed, typed), FORMATS, name -> name);
    twoMode = value("n").isEmpty() && (format.endsWith("2") || !value("nr").equals(value("nc")));
    rows = size("nr");
    columns = size("nc");
    firstLine = header.lines().count();
    LABELS
        .matcher(header)
        .results()
        .filter(labels -> labels.group(2).length() > 1)
        .map(labels -> Objects.toString(labels.group(1), "").toLowerCase(Locale.ROOT))
        .forEach(
            which -> {
              rowsNamed |= !which.startsWith("col");
              columnsNamed |= !which.equals("row");
            });
  }

  static void read(String text, NetworkBuilder links) {
    Matcher data = DATA.matcher(text);
    if (!data.find()) {
      throw new InputException("Its DL has no line \"data:\"; export it again from UCINET.");
    }
    DlReader reader = new DlReader(text.substring(0, data.start()), links);
    String body = text.substring(data.end());
    if (reader.format.contains("list")) {
      reader.readLists(body);
    } else {
      reader.readMatrices(words(body).iterator());
    }
  }

  private Optional<String> value(String key) {
    return Pattern.compile("(?i)\\b" + key + "\\s{0,99}[=\\s]\\s{0,99}(\\w+)")
        .matcher(header)
        .results()
        .findFirst()
        .map(found -> found.group(1).toLowerCase(Locale.ROOT));
  }

  private int size(String key) {
    return (int)
        Numbers.whole(
            "The number of nodes (n)",
            value(key).or(() -> value("n")).orElse(""),
            1,
            NetworkBuilder.MAX_AGENTS);
  }

  private static Stream<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(word -> Objects.requireNonNullElse(word.group(1), word.group()));
  }

  private String second(String name) {
    return twoMode ? links.secondKind(name) : name;
  }

  private void readLists(String body) {
    Map<String, Integer> rowNames = new HashMap<>();
    Map<String, Integer> columnNames = twoMode ? new HashMap<>() : rowNames;
    links.numberedAgents(rows, name -> name);
    links.numberedAgents(columns, this::second);
    long line = firstLine - 1;
    for (String text : body.lines().toList()) {
      line++;
      List<String> words = words(text).toList();
      if (words.isEmpty() || words.get(0).equals("!")) {
        continue;
      }
      boolean edge = format.startsWith("edge");
      String from = node(words.get(0), rowsNamed, rowNames, rows, line);
      for (String word :
          edge ? List.of(RowReader.cell(words, 1)) : words.subList(1, words.size())) {
        links.cell(
            from,
            second(node(word, columnsNamed, columnNames, columns, line)),
            edge && words.size() > 2 ? words.get(2) : "1",
            line);
      }
    }
  }

  /** UCINET ignores the case of names, and numbers them as they come. */
  private static String node(
      String word, boolean named, Map<String, Integer> names, int total, long line) {
    if (!named) {
      return Long.toString(Numbers.whole("A node in line " + line, word, 1, total));
    }
    int number = names.computeIfAbsent(word.toLowerCase(Locale.ROOT), fresh -> names.size() + 1);
    if (word.isEmpty() || number > total) {
      throw new InputException(
          "Line "
              + line
              + " lacks a name, or has one more than the header's "
              + total
              + "; correct the line or the header.");
    }
    return Integer.toString(number);
  }

  private void readMatrices(Iterator<String> words) {
    links.numberedAgents(rows, name -> name);
    links.numberedAgents(columns, this::second);
    boolean diagonal = !value("diagonal").orElse("").equals("absent");
    int matrices = 0;
    do {
      for (int column = 0; columnsNamed && column < columns; column++) {
        next(words);
      }
      for (int row = 1; row <= rows; row++) {
        if (rowsNamed) {
          next(words);
        }
        for (int column = format.equals("upperhalf") ? row : 1;
            column <= (format.equals("lowerhalf") ? row : columns);
            column++) {
          if (diagonal || twoMode || row != column) {
            links.cell("" + row, second("" + column), next(words), firstLine + row);
          }
        }
      }
      matrices++;
    } while (words.hasNext() && rows * (long) columns > 1);
    if (matrices > 1) {
      links.note("It holds " + matrices + " matrices, and a link in any of them counts.");
    }
  }

  private static String next(Iterator<String> words) {
    if (!words.hasNext()) {
      throw new InputException(
          "Its matrix does not have the size that its header gives; correct the header, or export"
              + " it again.");
    }
    return words.next();
  }
}
