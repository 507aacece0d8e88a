package org.dovecote.netlogo;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;

/**
 * A model's Interface tab, each kind from the top down.
 *
 * @param world the view's min-pxcor, max-pxcor, min-pycor and max-pycor, by name
 */
record Widgets(
    List<Control> controls,
    List<Reporter> monitors,
    List<Plot> plots,
    List<Button> buttons,
    Map<String, String> world) {
  static final List<String> EDGES = List.of("min-pxcor", "max-pxcor", "min-pycor", "max-pycor");

  /** What a variable holds. */
  enum Kind {
    NUMBER,
    SWITCH,
    CHOOSER,
    TEXT
  }

  /**
   * A slider, switch, chooser or input.
   *
   * @param saved a literal, or the bare text of a text
   * @param options a chooser's literals; or a slider's least value, step and greatest, which may be
   *     code
   */
  record Control(String variable, Kind kind, String saved, List<String> options, String units) {
    static Control chooser(String variable, List<String> literals, String index) {
      if (literals.isEmpty()) {
        throw new InputException(
            "The chooser "
                + InputException.quote(variable)
                + " has no choices; mend it in NetLogo.");
      }
      return new Control(
          variable,
          Kind.CHOOSER,
          literals.get(
              (int) Numbers.whole("The choice of " + variable, index, 0, literals.size() - 1L)),
          literals,
          "");
    }

    static Control input(String variable, String type, String value) {
      return new Control(
          variable,
          type.equalsIgnoreCase("number") || type.equalsIgnoreCase("color")
              ? Kind.NUMBER
              : Kind.TEXT,
          value,
          List.of(),
          "");
    }
  }

  record Reporter(String label, String code) {
    /** With no label of its own, it goes by its code, as in NetLogo. */
    static Reporter of(String label, String code) {
      return new Reporter(
          label.isBlank() ? NetLogoCode.oneLine(code) : label.strip(), NetLogoCode.oneLine(code));
    }
  }

  record Pen(String name, String update) {}

  /** {@code update} is the plot's own code, which runs before its pens'. */
  record Plot(String name, String update, List<Pen> pens) {
    String label(String pen) {
      return pen.equals("default") || pen.isBlank() || pen.equals(name) ? name : name + ": " + pen;
    }
  }

  /** What the pens draw, where {@code reading} can tell that from a pen's code. */
  List<Reporter> pens(Function<String, Optional<String>> reading) {
    return plots.stream()
        .flatMap(
            plot ->
                plot.pens().stream()
                    .flatMap(
                        pen ->
                            reading
                                .apply(pen.update())
                                .map(code -> new Reporter(plot.label(pen.name()), code))
                                .stream()))
        .toList();
  }

  int count() {
    return controls.size() + monitors.size() + pens(NetLogoCode::plotted).size();
  }

  /**
   * A button. Turtle, patch and link code is wrapped in an ask, so that the observer can run it.
   */
  record Button(String code, boolean forever) {
    static Button of(String code, boolean forever, String agents) {
      String asked =
          Map.of("turtle", "turtles", "patch", "patches", "link", "links")
              .get(agents.toLowerCase(Locale.ROOT));
      return new Button(
          asked == null
              ? NetLogoCode.oneLine(code)
              : "ask " + asked + " [ " + NetLogoCode.oneLine(code) + " ]",
          forever);
    }
  }

  static Widgets none() {
    return new Widgets(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new HashMap<>());
  }

  /** A coordinate as a number, or 0 if the text is not one. */
  static double place(String coordinate) {
    return Numbers.parse(coordinate).map(BigDecimal::doubleValue).orElse(0.0);
  }
}
