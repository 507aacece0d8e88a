package org.dovecote.design;

import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;

/**
 * Repeats each combination only until a measure is known well enough. The design's repetitions are
 * then the maximum that any combination gets.
 *
 * @param within how far the measure's 95% interval may reach from the mean, on either side
 * @param minimum the repetitions before the first look
 */
public record Precision(String measure, double within, int minimum) {
  public static final int DEFAULT_MINIMUM = 10;

  /** Reads "cooperation:0.05", or "cooperation:0.05:20" with the minimum repetitions. */
  public static Precision parse(Model model, String text) {
    String[] parts = text.split(":", -1);
    if (parts.length < 2 || parts.length > 3) {
      throw new InputException(
          "A precision is written measure:within, such as cooperation:0.05, not "
              + InputException.quote(text)
              + ".");
    }
    return parse(model, parts[0], parts[1], parts.length == 3 ? parts[2] : "" + DEFAULT_MINIMUM);
  }

  public static Precision parse(Model model, String measure, String within, String minimum) {
    double width = Numbers.decimal("The precision", within).doubleValue();
    if (width <= 0) {
      throw new InputException("The precision must be above 0, not " + within.strip() + ".");
    }
    return new Precision(
        Names.find("measure", measure, model.measures(), Measure::id).id(),
        width,
        (int)
            Numbers.whole("The minimum number of repetitions", minimum, 3, Design.MAX_REPETITIONS));
  }
}
