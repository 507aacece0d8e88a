package org.dovecote.formats.network;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dovecote.formats.rows.RowReader;

/** KONECT's lists of links, whose first two comments give the kind of network and its sizes. */
final class Konect {
  private static final Pattern KIND = Pattern.compile("%\\s*(sym|asym|bip)\\b.*");
  private static final Pattern SIZES = Pattern.compile("%\\s*\\d+\\s+(\\d{1,9})\\s+(\\d{1,9})\\s*");

  private Konect() {}

  private static String comment(NetworkTable table, int index) {
    return RowReader.cell(table.firstComments, index);
  }

  static boolean isOne(NetworkTable table) {
    return KIND.matcher(comment(table, 0)).matches();
  }

  static boolean isTwoMode(NetworkTable table) {
    return isOne(table) && comment(table, 0).contains("bip");
  }

  /** Adds what the links alone do not say: their direction, and the agents that have none. */
  static void complete(NetworkTable table, boolean twoMode, NetworkBuilder links) {
    links.sawDirection(comment(table, 0).contains("asym"));
    Matcher sizes = SIZES.matcher(comment(table, 1));
    if (sizes.matches()
        && table.first.stream()
            .allMatch(
                line -> line.cell(0).matches("[1-9]\\d*") && line.cell(1).matches("[1-9]\\d*"))) {
      links.numberedAgents(Long.parseLong(sizes.group(1)), name -> name);
      links.numberedAgents(
          Long.parseLong(sizes.group(2)), name -> twoMode ? links.secondKind(name) : name);
    }
  }
}
