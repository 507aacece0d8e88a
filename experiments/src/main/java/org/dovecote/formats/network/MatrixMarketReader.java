package org.dovecote.formats.network;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;

/** Reads Matrix Market, in which a line of sizes comes before the entries. */
final class MatrixMarketReader {
  private static final Pattern SPACE = Pattern.compile("[\\s,]+");

  private final NetworkBuilder links;
  private final String banner;
  private int line;
  private long rows;
  private long columns;
  private long expected;
  private long entries;
  private long row = 1;
  private long column = 1;

  private MatrixMarketReader(NetworkBuilder links, String banner) {
    this.links = links;
    this.banner = banner;
  }

  static void read(String text, NetworkBuilder links) {
    MatrixMarketReader reader =
        new MatrixMarketReader(
            links, text.strip().lines().findFirst().orElse("").toLowerCase(Locale.ROOT));
    text.lines().map(String::strip).forEach(reader::accept);
    if (reader.expected > 0 && reader.entries != reader.expected) {
      links.note(
          "It announces "
              + Numbers.count(reader.expected)
              + " entries and holds "
              + Numbers.count(reader.entries)
              + ", so it may be cut off or edited.");
    }
  }

  private void accept(String text) {
    line++;
    if (text.isEmpty() || text.startsWith("%") || text.startsWith("#")) {
      return;
    }
    List<String> words = SPACE.splitAsStream(text).toList();
    if (rows == 0) {
      rows =
          Numbers.whole(
              "The number of rows", RowReader.cell(words, 0), 1, NetworkBuilder.MAX_AGENTS);
      columns =
          Numbers.whole(
              "The number of columns", RowReader.cell(words, 1), 1, NetworkBuilder.MAX_AGENTS);
      expected =
          words.size() > 2
              ? Numbers.whole("The number of entries", words.get(2), 0, Long.MAX_VALUE)
              : 0;
      links.numberedAgents(rows, name -> name);
      links.numberedAgents(columns, this::columnName);
      row = banner.contains("skew") ? 2 : 1;
    } else if (banner.contains("array")) {
      words.forEach(this::addNext);
    } else {
      entries++;
      add(
          Numbers.whole("A row in line " + line, RowReader.cell(words, 0), 1, rows),
          Numbers.whole("A column in line " + line, RowReader.cell(words, 1), 1, columns),
          words.size() > 2 ? words.get(2) : "1");
    }
  }

  /**
   * Adds the next entry of the array format, which lists column by column. In a symmetric matrix
   * each column starts at the diagonal.
   */
  private void addNext(String value) {
    if (column > columns) {
      throw new InputException(
          "Line " + line + " is past the end of the matrix; correct its sizes.");
    }
    add(row, column, value);
    if (++row > rows) {
      column++;
      row = banner.contains("general") ? 1 : column + (banner.contains("skew") ? 1 : 0);
    }
  }

  private void add(long from, long to, String value) {
    links.cell(Long.toString(from), columnName(Long.toString(to)), value, line);
  }

  private String columnName(String number) {
    return rows == columns ? number : links.secondKind(number);
  }
}
