package org.dovecote.netlogo;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.dovecote.formats.behaviorspace.SetupReader;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;

/** Reads a .nlogo file: sections of text, and in the second a block of lines for each widget. */
final class NlogoReader {
  /** After a widget's type and its four lines of position. */
  private static final int FIELDS = 5;

  private static final int VIEW_EDGES = 17;

  private NlogoReader() {}

  static NetLogoFile.Parts read(String text) {
    List<String> sections = SetupReader.sections(text);
    if (sections.size() < 5) {
      throw new InputException(
          "It is no NetLogo model, or is cut off; save it again from NetLogo.");
    }
    Widgets widgets = Widgets.none();
    Pattern.compile("\\n[ \\t]*\\n")
        .splitAsStream(sections.get(1))
        .map(block -> block.strip().lines().map(String::strip).toList())
        .filter(lines -> lines.size() > FIELDS)
        .sorted(
            Comparator.<List<String>>comparingDouble(lines -> Widgets.place(lines.get(2)))
                .thenComparingDouble(lines -> Widgets.place(lines.get(1))))
        .forEach(lines -> add(lines, widgets));
    return new NetLogoFile.Parts(
        sections.get(0), widgets, sections.get(4).strip(), sections.get(2));
  }

  private static void add(List<String> lines, Widgets widgets) {
    IntFunction<String> raw = index -> RowReader.cell(lines, FIELDS + index);
    IntFunction<String> field = index -> NetLogoCode.unescaped(raw.apply(index));
    switch (lines.get(0)) {
      case "SLIDER" ->
          widgets
              .controls()
              .add(
                  new Widgets.Control(
                      raw.apply(1),
                      Widgets.Kind.NUMBER,
                      raw.apply(4),
                      List.of(field.apply(2), field.apply(5), field.apply(3)),
                      field.apply(7)));
      // A switch that is on is saved as 0.
      case "SWITCH" ->
          widgets
              .controls()
              .add(
                  new Widgets.Control(
                      raw.apply(1),
                      Widgets.Kind.SWITCH,
                      Boolean.toString(raw.apply(2).equals("0")),
                      List.of(),
                      ""));
      case "CHOOSER" ->
          widgets
              .controls()
              .add(
                  Widgets.Control.chooser(
                      raw.apply(1), NetLogoCode.literals(raw.apply(2)), raw.apply(3)));
      case "INPUTBOX" ->
          widgets.controls().add(Widgets.Control.input(raw.apply(0), raw.apply(4), field.apply(1)));
      case "MONITOR" -> widgets.monitors().add(Widgets.Reporter.of(field.apply(0), field.apply(1)));
      case "BUTTON" ->
          widgets
              .buttons()
              .add(Widgets.Button.of(field.apply(1), raw.apply(2).equals("T"), raw.apply(5)));
      case "PLOT" -> widgets.plots().add(plot(field.apply(0), lines));
      case "GRAPHICS-WINDOW" ->
          Widgets.EDGES.forEach(
              edge ->
                  widgets
                      .world()
                      .put(edge, RowReader.cell(lines, VIEW_EDGES + Widgets.EDGES.indexOf(edge))));
      default -> {}
    }
  }

  /** The plot's own code, like each pen's, ends its line with the update commands. */
  private static Widgets.Plot plot(String name, List<String> lines) {
    Function<List<String>, String> last =
        tokens -> tokens.isEmpty() ? "" : string(tokens.get(tokens.size() - 1));
    int pens = lines.contains("PENS") ? lines.indexOf("PENS") : lines.size();
    return new Widgets.Plot(
        name,
        last.apply(NetLogoCode.tokens(lines.get(pens - 1))),
        lines.stream()
            .skip(pens)
            .map(NetLogoCode::tokens)
            .filter(pen -> pen.size() > 2)
            .map(pen -> new Widgets.Pen(string(pen.get(0)), last.apply(pen)))
            .toList());
  }

  private static String string(String token) {
    return token.length() > 1 && token.startsWith("\"")
        ? NetLogoCode.unescaped(token.substring(1, token.length() - 1))
        : "";
  }
}
