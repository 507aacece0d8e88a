package org.dovecote.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.jspecify.annotations.Nullable;

/** The ways of writing a table. None depends on the locale. */
public enum TableFormat {
  CSV("CSV", "csv"),
  /** Semicolons, decimal commas and a byte-order mark, as Excel expects in much of Europe. */
  DECIMAL_COMMA("CSV for Excel with decimal commas", "csv"),
  XLSX("Excel workbook", "xlsx");

  /** Below the header. */
  public static final int EXCEL_ROWS = 1_048_575;

  private static final int EXCEL_CELL = 32_767;
  private static final Pattern LONG_WHOLE = Pattern.compile("-?\\d{16,}");

  private final String label;
  private final String ending;

  TableFormat(String label, String ending) {
    this.label = label;
    this.ending = ending;
  }

  public String label() {
    return label;
  }

  public String ending() {
    return ending;
  }

  /** For a table of which nothing can be lost in this format. */
  public long write(Table table, OutputStream out) throws IOException {
    return write(table, out, notice -> {});
  }

  /** Leaves the stream open, and returns the number of rows. */
  public long write(Table table, OutputStream out, Consumer<String> notices) throws IOException {
    if (this == XLSX) {
      return workbook(table, out, notices);
    }
    boolean comma = this == DECIMAL_COMMA;
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    text.write(comma ? "\ufeff" : "");
    CsvWriter csv =
        CsvWriter.builder()
            .fieldSeparator(comma ? ';' : ',')
            .lineDelimiter(comma ? LineDelimiter.CRLF : LineDelimiter.LF)
            .build(text);
    AtomicLong rows = new AtomicLong();
    csv.writeRecord(
        table.header().stream().map(name -> CellText.forSpreadsheet(name, '.')).toList());
    table.forEachRow(
        row -> {
          String[] cells = new String[row.size()];
          Arrays.setAll(
              cells, column -> CellText.forSpreadsheet(row.get(column), comma ? ',' : '.'));
          csv.writeRecord(cells);
          rows.incrementAndGet();
        });
    csv.flush();
    return rows.get();
  }

  public static boolean fitsExcel(Table table) {
    return table.forFirstRows(EXCEL_ROWS, row -> {});
  }

  private static long workbook(Table table, OutputStream out, Consumer<String> notices)
      throws IOException {
    if (!fitsExcel(table)) {
      throw new InputException(
          "The table has more than the "
              + Numbers.count(EXCEL_ROWS)
              + " rows that Excel can hold; export the summary instead, or use CSV.");
    }
    Workbook book = new Workbook(out, "Dovecote", "1.0");
    Worksheet sheet = book.newWorksheet("Results");
    AtomicLong cut = new AtomicLong();
    UnaryOperator<String> fitted =
        text -> {
          if (text.length() <= EXCEL_CELL) {
            return text;
          }
          cut.incrementAndGet();
          return text.substring(
                  0, EXCEL_CELL - (Character.isLowSurrogate(text.charAt(EXCEL_CELL - 1)) ? 2 : 1))
              + "…";
        };
    List<String> header = table.header();
    sheet.freezePane(0, 1);
    for (int column = 0; column < header.size(); column++) {
      sheet.value(0, column, fitted.apply(header.get(column)));
      sheet.style(0, column).bold().set();
      sheet.width(
          column, Math.min(60, Math.max(column < 3 ? 18 : 10, header.get(column).length() + 3)));
    }
    AtomicInteger rows = new AtomicInteger();
    table.forEachRow(cells -> addRow(sheet, rows.incrementAndGet(), cells, fitted));
    book.finish();
    if (cut.get() > 0) {
      notices.accept(
          Numbers.count(cut.get(), "cell")
              + " longer than Excel's "
              + Numbers.count(EXCEL_CELL, "character")
              + " had to be cut; a CSV file keeps the whole text.");
    }
    return rows.get();
  }

  private static void addRow(
      Worksheet sheet, int row, List<@Nullable Object> cells, UnaryOperator<String> fitted) {
    for (int column = 0; column < cells.size(); column++) {
      Object cell = cells.get(column);
      if (isTooLongForExcel(cell)) {
        sheet.value(row, column, String.valueOf(cell));
      } else if (cell instanceof Long whole) {
        sheet.value(row, column, whole);
        // Excel would show a seed as 1.23E+14.
        sheet.style(row, column).format("0").set();
      } else if (CellText.isNumber(cell)) {
        sheet.value(row, column, CellText.number(cell));
      } else if (cell != null) {
        sheet.value(row, column, fitted.apply(cell.toString()));
      }
    }
    try {
      if (row % 1000 == 0) {
        sheet.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Excel keeps 15 digits of a number, so a longer seed or setting goes in as text. */
  private static boolean isTooLongForExcel(@Nullable Object cell) {
    return cell instanceof BigDecimal
        || ((cell instanceof Long || cell instanceof Value)
            && LONG_WHOLE.matcher(cell.toString()).matches());
  }
}
