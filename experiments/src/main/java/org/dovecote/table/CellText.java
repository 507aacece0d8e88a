package org.dovecote.table;

import java.util.Objects;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.jspecify.annotations.Nullable;

/** A table's cells as text. */
public final class CellText {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private CellText() {}

  public static boolean isNumber(@Nullable Object cell) {
    return cell instanceof Number || (cell instanceof Value value && value.isNumber());
  }

  /** NaN unless the cell is a number. */
  public static double number(@Nullable Object cell) {
    return cell instanceof Number number
        ? number.doubleValue()
        : cell instanceof Value value ? value.asDouble() : Double.NaN;
  }

  /** Rounded for reading; settings stay exact. */
  public static String rounded(@Nullable Object cell) {
    return cell instanceof Double number ? Numbers.rounded(number, 4) : Objects.toString(cell, "");
  }

  /** Exact, and safe in a spreadsheet: text that looks like a formula gets a leading apostrophe. */
  public static String forSpreadsheet(@Nullable Object cell, char decimalMark) {
    String text =
        cell instanceof Double number ? Numbers.exact(number) : Objects.toString(cell, "");
    if (isNumber(cell)) {
      return text.replace('.', decimalMark);
    }
    return looksLikeFormula(text, 0) ? "'" + text : text;
  }

  /** Undoes the apostrophe of {@link #forSpreadsheet}. */
  public static String unescaped(String text) {
    return text.startsWith("'") && looksLikeFormula(text, 1) ? text.substring(1) : text;
  }

  private static boolean looksLikeFormula(String text, int from) {
    return text.length() > from && FORMULA_STARTS.indexOf(text.charAt(from)) >= 0;
  }
}
