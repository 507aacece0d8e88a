package org.dovecote.formats.behaviorspace;

import java.util.List;

/** How BehaviorSpace's results files begin. */
public final class TableLayout {
  /**
   * Starts the second line of a table that Dovecote wrote, telling an import that the last column
   * is the run's seed.
   */
  public static final String OWN_MODEL = "Dovecote: ";

  static final String TITLE = "BehaviorSpace results";

  private TableLayout() {}

  public static boolean isTitle(List<String> row) {
    return row.get(0).regionMatches(true, 0, TITLE, 0, TITLE.length());
  }
}
