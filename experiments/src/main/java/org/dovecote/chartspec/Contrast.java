package org.dovecote.chartspec;

import org.dovecote.input.InputException;

/** Two values of one setting, as they were typed. A difference is the second less the first. */
public record Contrast(String setting, String first, String second) {
  /** Reads "q=0,0.5". With a semicolon between the values, they may hold commas. */
  static Contrast parse(String text) {
    String[] sides = text.split("=", 2);
    String[] values =
        sides.length < 2 ? new String[0] : sides[1].split(sides[1].contains(";") ? ";" : ",", -1);
    if (values.length != 2) {
      throw new InputException(
          "A difference is between two values of a setting, such as q=0,0.5, not "
              + InputException.quote(text)
              + ".");
    }
    return new Contrast(sides[0].strip(), values[0].strip(), values[1].strip());
  }

  String text() {
    return setting + "=" + first + ((first + second).contains(",") ? ";" : ",") + second;
  }
}
