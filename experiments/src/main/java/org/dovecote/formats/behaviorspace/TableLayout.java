package org.dovecote.formats.behaviorspace;

import java.util.List;

/** How BehaviorSpace's results files begin. */
public final class TableLayout {
  /** How our own second line starts, so that an import knows the last column for the run's seed. */
  public static final String OWN_MODEL = "Dovecote: ";

  static final String TITLE = "BehaviorSpace results";

  private TableLayout() {}

  public static boolean isTitle(List<String> row) {
    return row.get(0).regionMatches(true, 0, TITLE, 0, TITLE.length());
  }
}
