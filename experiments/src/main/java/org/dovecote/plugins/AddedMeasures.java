package org.dovecote.plugins;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.dovecote.input.InputException;

/** Reads a reporter that the user has typed and named. */
public final class AddedMeasures {
  private static final Pattern POSITIONS = Pattern.compile("\\[([^\\[\\]]*)]");

  private AddedMeasures() {}

  /** Whether it is a list of names, such as "[rock paper scissors]". */
  public static boolean namesPositions(String name) {
    return POSITIONS.matcher(name.strip()).matches();
  }

  /** Code by name: just the one, or one for each position of the list that it reports. */
  public static Map<String, String> of(String name, String code) {
    if (!namesPositions(name)) {
      return Map.of(name.strip(), code.strip());
    }
    Map<String, String> measures = new LinkedHashMap<>();
    for (String position : StringUtils.split(name, "[], ")) {
      if (measures.put(position, "item " + measures.size() + " (" + code.strip() + ")") != null) {
        throw new InputException(
            "Two positions are called "
                + InputException.quote(position)
                + "; give each its own name.");
      }
    }
    if (measures.isEmpty()) {
      throw new InputException(
          "No position is named; write their names between the brackets, as in [red blue].");
    }
    return measures;
  }
}
