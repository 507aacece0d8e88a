package org.dovecote.formats.results;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.dovecote.formats.behaviorspace.BehaviorSpaceVariable;
import org.dovecote.table.CellText;

/** What one pass finds in a column. */
final class ColumnProfile {
  private static final int MAX_DISTINCT = 2000;
  private static final Pattern MISSING =
      Pattern.compile("(?i)<.*>|#.*|n/?a|nan|null|none|[+-]?inf(inity)?|[-.?]");

  /** As spreadsheets write them in other languages. */
  private static final Set<String> TRUE =
      Set.of("WAHR", "VRAI", "VERDADERO", "VERDADEIRO", "VERO", "WAAR", "SANT", "SAND", "PRAWDA");

  private static final Set<String> FALSE =
      Set.of("FALSCH", "FAUX", "FALSO", "ONWAAR", "FALSKT", "FALSK", "FAŁSZ");

  private final Set<String> distinct = new LinkedHashSet<>();
  private long numbers;
  private long words;
  private long errors;

  /**
   * Strips NetLogo's quotes and the apostrophe that guards against spreadsheet formulas, and
   * normalises true, false and the minus sign.
   */
  static String clean(String cell) {
    if (cell.isEmpty() || Character.isDigit(cell.charAt(0))) {
      return cell;
    }
    String text = CellText.unescaped(BehaviorSpaceVariable.unquoted(cell));
    return text.equalsIgnoreCase("true") || TRUE.contains(text)
        ? "true"
        : text.equalsIgnoreCase("false") || FALSE.contains(text)
            ? "false"
            : text.startsWith("−") ? "-" + text.substring(1) : text;
  }

  static boolean isBoolean(String cell) {
    return cell.equals("true") || cell.equals("false");
  }

  void add(String cell, boolean number) {
    if (cell.isEmpty()) {
      return;
    }
    if (distinct.size() < MAX_DISTINCT) {
      distinct.add(cell);
    }
    if (number || isBoolean(cell)) {
      numbers++;
    } else if (MISSING.matcher(cell).matches()) {
      errors++;
    } else {
      words++;
    }
  }

  /** Whether it can be averaged, counting true as 1 and false as 0. */
  boolean numeric() {
    return words == 0 || (numbers > 0 && 10 * numbers >= words);
  }

  boolean isMostlyNumbers(long rows) {
    return 4 * numbers >= 3 * rows;
  }

  long filled() {
    return numbers + words + errors;
  }

  /** The different texts, or the first two thousand of them. */
  Set<String> distinct() {
    return distinct;
  }
}
