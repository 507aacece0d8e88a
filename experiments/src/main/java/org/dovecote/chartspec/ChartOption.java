package org.dovecote.chartspec;

import java.util.List;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;

/** What can be chosen about a chart: in a design file, on the command line and in the window. */
public enum ChartOption {
  /** What the chart is called in the list of charts. */
  NAME,
  X,
  Y,
  MEASURE,
  /** The setting with one panel for each value. */
  PANELS,
  /** The setting with one curve for each value. */
  CURVES,
  TITLE,
  X_LABEL,
  Y_LABEL,
  /** The words beside a colour bar. */
  SCALE_LABEL,
  MIN,
  MAX,
  LEVELS,
  PALETTE("viridis", "magma", "blues", "diverging", "greyscale"),
  STYLE("bands", "cells"),
  /** As in the paper, "lin_log" has a linear x axis and a logarithmic y axis. */
  AXES("linear", "lin_log", "log_lin", "log_log"),
  CUMULATIVE("true", "false"),
  FITS("true", "false"),
  /** How many single runs are drawn. */
  RUNS,
  /** Which run is drawn. */
  REPETITION;

  private final String choices;

  ChartOption(String... choices) {
    this.choices = String.join(" ", choices);
  }

  /** The words allowed, or none if the option is not a choice. */
  public List<String> choices() {
    return choices.isEmpty() ? List.of() : List.of(choices.split(" ", -1));
  }

  /** The standard spelling of typed text, or a refusal. */
  String check(String text) {
    String what = "The chart's " + Names.of(this);
    return switch (this) {
      case MIN, MAX -> Value.of(Numbers.decimal(what, text)).toString();
      case LEVELS -> Long.toString(Numbers.whole("The number of levels", text, 2, 40));
      case RUNS -> Long.toString(Numbers.whole("The number of runs drawn", text, 0, 100));
      case REPETITION -> Long.toString(Numbers.whole("The repetition", text, 1, 1_000_000));
      default ->
          choices.isEmpty()
              ? Value.word(text).toString()
              : Names.find(Names.of(this) + " option", text, choices(), choice -> choice);
    };
  }
}
