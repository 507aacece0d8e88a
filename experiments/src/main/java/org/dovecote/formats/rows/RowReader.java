package org.dovecote.formats.rows;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.dovecote.files.FileChecks;
import org.dovecote.files.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table file, one at a time. Cells are trimmed, empty cells at a row's end are
 * dropped, and empty rows are passed over.
 */
public interface RowReader extends AutoCloseable {
  /** The endings of files that hold a table, of results or of links. */
  List<String> ENDINGS = List.of("csv", "tsv", "txt", "dat", "xlsx");

  int MAX_COLUMNS = 1_000_000;

  /** A CSV of any dialect, or the first sheet of a workbook. */
  static Source of(Path file) {
    FileChecks.requireReadable(file);
    return FileChecks.ending(file).equals("xlsx")
        ? () -> new WorkbookRowReader(file)
        : CsvDialect.detect(TextFile.of(file));
  }

  /** A text file with each line as one cell. */
  static Source ofLines(Path file) {
    return new CsvDialect(TextFile.of(file), CsvDialect.NONE, CsvDialect.NONE);
  }

  /** Rows that can be read any number of times. */
  interface Source {
    RowReader open();

    /** Whether the cells are parted by semicolons, as where the comma is the decimal mark. */
    default boolean semicolons() {
      return false;
    }

    /** Whether they are parted by commas, which a decimal comma could be mistaken for. */
    default boolean commas() {
      return false;
    }

    /** False if no separator was found, so that each line is one cell. */
    default boolean hasSeparator() {
      return true;
    }

    /** Anything that was assumed in order to read it. */
    default List<String> notices() {
      return List.of();
    }
  }

  /** Null after the last row. */
  @Nullable List<String> next();

  /** The line of the row last returned, from 1. */
  long line();

  /** How much of the file has been read, from 0 to 1. */
  double fraction();

  /** At the end: whether the file stopped within a row, which was then left out. */
  default boolean cutOff() {
    return false;
  }

  @Override
  void close();

  /** The cell in a column, which is empty beyond the row's end. */
  static String cell(List<String> row, int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }

  static List<String> normalized(List<String> cells) {
    List<String> row = new ArrayList<>(cells.size());
    cells.forEach(cell -> row.add(plain(cell).strip()));
    while (!row.isEmpty() && row.get(row.size() - 1).isEmpty()) {
      row.remove(row.size() - 1);
    }
    return row;
  }

  /** Composes accents (NFC), and turns full-width characters and unusual spaces into ASCII. */
  private static String plain(String cell) {
    for (int index = 0; index < cell.length(); index++) {
      if (cell.charAt(index) > 127) {
        return Normalizer.normalize(cell, Normalizer.Form.NFC)
            .codePoints()
            .map(
                letter ->
                    letter >= '！' && letter <= '～'
                        ? letter - '！' + '!'
                        : Character.isSpaceChar(letter) ? ' ' : letter)
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
      }
    }
    return cell;
  }
}
