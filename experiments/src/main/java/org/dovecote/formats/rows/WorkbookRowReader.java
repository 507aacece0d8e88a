package org.dovecote.formats.rows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dovecote.input.InputException;
import org.jspecify.annotations.Nullable;

/** The rows of a workbook's first sheet, streamed. */
final class WorkbookRowReader implements RowReader {
  /**
   * The limit on a workbook's unpacked size. Parts other than sheets count tenfold, as shared
   * strings are held in memory.
   */
  private static final long MAX_UNPACKED_BYTES = 1_000_000_000;

  private final ReadableWorkbook book;
  private final Iterator<Row> rows;
  private long line;

  WorkbookRowReader(Path file) {
    checkUnpackedSize(file);
    try {
      book = new ReadableWorkbook(file.toFile());
    } catch (IOException | RuntimeException e) {
      throw unreadable(e);
    }
    try {
      rows = book.getFirstSheet().openStream().iterator();
    } catch (IOException | RuntimeException e) {
      close();
      throw unreadable(e);
    }
  }

  private static void checkUnpackedSize(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.stream()
              .mapToDouble(
                  entry -> entry.getSize() * (entry.getName().contains("worksheets/") ? 1.0 : 10.0))
              .sum()
          > MAX_UNPACKED_BYTES) {
        throw new InputException(
            "The workbook unpacks to more than the limit of 1 GB; save its sheet as CSV.");
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private static InputException unreadable(Exception cause) {
    return new InputException(
        "It is not a readable Excel workbook; save it again as .xlsx without a password, or as"
            + " CSV.",
        cause);
  }

  @Override
  public @Nullable List<String> next() {
    try {
      while (rows.hasNext()) {
        Row row = rows.next();
        line = row.getRowNum();
        List<String> cells =
            RowReader.normalized(row.stream().map(WorkbookRowReader::text).toList());
        if (!cells.isEmpty()) {
          return cells;
        }
      }
      return null;
    } catch (RuntimeException e) {
      throw unreadable(e);
    }
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getType() == CellType.BOOLEAN) {
      return String.valueOf(cell.asBoolean());
    }
    String text = Objects.toString(cell.getRawValue(), "");
    // Pad 1.234 to 1.2340, so that its point cannot be mistaken for a thousands separator.
    return cell.getType() == CellType.NUMBER && text.matches("-?\\d+\\.\\d{3}") ? text + "0" : text;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public double fraction() {
    return line / (line + 50_000.0);
  }

  @Override
  public void close() {
    try {
      book.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}
