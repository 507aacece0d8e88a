package org.dovecote.formats.results;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Pattern;
import org.dovecote.input.InputException;

/**
 * Works out from all of a file's numbers whether its decimal mark is a point or a comma. "1,234"
 * alone could be either, so it is read as the other numbers suggest, or else refused.
 */
final class DecimalMarkDetector {
  private static final Pattern COMMA =
      Pattern.compile("[+-]?(\\d*|[1-9]\\d{0,2}([. ']\\d{3})+),\\d+([eE][+-]?\\d+)?");
  private static final Pattern GROUPED_POINT =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([, ']\\d{3})+(\\.\\d+)?");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+");
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final boolean semicolons;
  private boolean points;
  private boolean commas;
  private String doubtfulPoint = "";
  private String doubtfulComma = "";

  DecimalMarkDetector(boolean semicolons) {
    this.semicolons = semicolons;
  }

  /** Takes note of a cell, and returns whether it is a number. */
  boolean add(String cell, long line) {
    boolean plain = isPlain(cell);
    if (plain && cell.indexOf('.') < 0) {
      return true;
    }
    if (cell.length() <= 8 && EITHER.matcher(cell).matches()) {
      String place = InputException.quote(cell) + " in line " + line;
      doubtfulPoint = plain && doubtfulPoint.isEmpty() ? place : doubtfulPoint;
      doubtfulComma = !plain && doubtfulComma.isEmpty() ? place : doubtfulComma;
      return true;
    }
    if (plain || GROUPED_POINT.matcher(cell).matches()) {
      points |= cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
      return true;
    }
    boolean comma = COMMA.matcher(cell).matches();
    commas |= comma;
    return comma || GROUPED_BY_POINTS.matcher(cell).matches();
  }

  /** Call once every cell has been seen. */
  void decide() {
    String doubt =
        points && commas
            ? (doubtfulPoint.isEmpty() ? doubtfulComma : doubtfulPoint)
            : points || commas ? "" : semicolons ? doubtfulPoint : doubtfulComma;
    if (!doubt.isEmpty()) {
      throw new InputException(
          doubt
              + " could be a decimal or a number of thousands; save the file without thousands"
              + " separators, and with one kind of decimal mark.");
    }
    commas |= !points && semicolons;
  }

  /** NaN for anything but a number. */
  double read(String cell) {
    String plain = cell;
    if (commas && !points && GROUPED_BY_POINTS.matcher(cell).matches()) {
      plain = cell.replace(".", "");
    } else if (!isPlain(cell)) {
      if (commas && COMMA.matcher(cell).matches()) {
        plain = cell.replaceAll("[. ']", "").replace(',', '.');
      } else if (GROUPED_POINT.matcher(cell).matches()) {
        plain = cell.replaceAll("[, ']", "");
      } else {
        return Double.NaN;
      }
    }
    double number = NumberInput.parseDouble(plain, true);
    return Double.isFinite(number) ? number : Double.NaN;
  }

  /** Digits with at most a sign, a point and an exponent. It runs for every cell, twice. */
  private static boolean isPlain(String cell) {
    int at = skipSign(cell, 0);
    int end = skipDigits(cell, at);
    int digits = end - at;
    if (end < cell.length() && cell.charAt(end) == '.') {
      at = end + 1;
      end = skipDigits(cell, at);
      digits += end - at;
    }
    if (digits > 0 && end < cell.length() && Character.toLowerCase(cell.charAt(end)) == 'e') {
      at = skipSign(cell, end + 1);
      return at < cell.length() && skipDigits(cell, at) == cell.length();
    }
    return digits > 0 && end == cell.length();
  }

  private static int skipSign(String cell, int at) {
    return at < cell.length() && (cell.charAt(at) == '-' || cell.charAt(at) == '+') ? at + 1 : at;
  }

  private static int skipDigits(String cell, int from) {
    int at = from;
    while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
