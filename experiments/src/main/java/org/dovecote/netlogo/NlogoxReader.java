package org.dovecote.netlogo;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.dovecote.formats.XmlTree;
import org.dovecote.formats.behaviorspace.BehaviorSpaceVariable;
import org.dovecote.input.InputException;
import org.w3c.dom.Element;

/** Reads a .nlogox file, the XML of NetLogo 7. */
final class NlogoxReader {
  private NlogoxReader() {}

  static NetLogoFile.Parts read(String text) {
    Element model = XmlTree.parse(text);
    if (!model.getTagName().equals("model")) {
      throw new InputException("It is XML, but no NetLogo model; save it again from NetLogo.");
    }
    Widgets widgets = Widgets.none();
    named(model, "widgets")
        .flatMap(XmlTree::children)
        .sorted(
            Comparator.<Element>comparingDouble(widget -> Widgets.place(widget.getAttribute("y")))
                .thenComparingDouble(widget -> Widgets.place(widget.getAttribute("x"))))
        .forEach(widget -> add(widget, widgets));
    return new NetLogoFile.Parts(
        textOf(model, "code"), widgets, model.getAttribute("version"), textOf(model, "info"));
  }

  private static void add(Element widget, Widgets widgets) {
    String variable = widget.getAttribute("variable");
    switch (widget.getTagName()) {
      case "slider" ->
          widgets
              .controls()
              .add(
                  new Widgets.Control(
                      variable,
                      Widgets.Kind.NUMBER,
                      widget.getAttribute("default"),
                      Stream.of("min", "step", "max").map(widget::getAttribute).toList(),
                      widget.getAttribute("units")));
      case "switch" ->
          widgets
              .controls()
              .add(
                  new Widgets.Control(
                      variable,
                      Widgets.Kind.SWITCH,
                      Boolean.toString(widget.getAttribute("on").equals("true")),
                      List.of(),
                      ""));
      case "chooser" ->
          widgets
              .controls()
              .add(
                  Widgets.Control.chooser(
                      variable,
                      XmlTree.children(widget).map(NlogoxReader::literal).toList(),
                      widget.getAttribute("current")));
      case "input" ->
          widgets
              .controls()
              .add(
                  Widgets.Control.input(
                      variable, widget.getAttribute("type"), widget.getTextContent()));
      case "monitor" ->
          widgets
              .monitors()
              .add(Widgets.Reporter.of(widget.getAttribute("display"), widget.getTextContent()));
      case "button" ->
          widgets
              .buttons()
              .add(
                  Widgets.Button.of(
                      widget.getTextContent(),
                      widget.getAttribute("forever").equals("true"),
                      widget.getAttribute("kind")));
      case "plot" ->
          widgets
              .plots()
              .add(
                  new Widgets.Plot(
                      widget.getAttribute("display"),
                      textOf(widget, "update"),
                      named(widget, "pen")
                          .map(
                              pen ->
                                  new Widgets.Pen(
                                      pen.getAttribute("display"), textOf(pen, "update")))
                          .toList()));
      case "view", "view3d" ->
          Widgets.EDGES.forEach(
              edge -> widgets.world().put(edge, widget.getAttribute(edge.replace("-p", "P"))));
      default -> {}
    }
  }

  private static String literal(Element choice) {
    return switch (choice.getAttribute("type")) {
      case "string" -> BehaviorSpaceVariable.quoted(choice.getAttribute("value"));
      case "list" ->
          XmlTree.children(choice).map(NlogoxReader::literal).collect(joining(" ", "[", "]"));
      default -> choice.getAttribute("value");
    };
  }

  private static Stream<Element> named(Element parent, String tag) {
    return XmlTree.children(parent).filter(child -> child.getTagName().equals(tag));
  }

  private static String textOf(Element parent, String tag) {
    return named(parent, tag).map(Element::getTextContent).collect(joining());
  }
}
