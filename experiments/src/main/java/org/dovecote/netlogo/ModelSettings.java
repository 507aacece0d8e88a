package org.dovecote.netlogo;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dovecote.formats.behaviorspace.BehaviorSpaceVariable;
import org.dovecote.input.Numbers;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.model.When;

/** A model's widgets as settings, with those that every NetLogo run has. */
final class ModelSettings {
  static final String STEP_LIMIT = "max_steps";
  static final String SETUP = "setup";
  static final String GO = "go";
  static final String STOP = "stop_when";
  private static final int SUGGESTED_STEPS = 10;
  private static final Pattern DIMENSION =
      Pattern.compile("(?i)world-(width|height|depth)|m(in|ax)-p[xyz]cor");

  final List<Parameter> parameters = new ArrayList<>();
  final Map<String, String> variables = new LinkedHashMap<>();
  final Map<String, String> usualRanges = new LinkedHashMap<>();

  /** The ids of the variables that an experiment sets, but that the model no longer has. */
  final Set<String> stale = new LinkedHashSet<>();

  /** For each chooser's id, the NetLogo literal of each of its choices. */
  private final Map<String, Map<String, String>> literals = new HashMap<>();

  ModelSettings(NetLogoFile file) {
    file.widgets().controls().forEach(control -> add(control, Parameter.Section.MAIN));
    file.experiments().stream()
        .flatMap(experiment -> experiment.allVariables().stream())
        .filter(variable -> !variable.name().equalsIgnoreCase("random-seed"))
        .forEach(
            variable ->
                add(withoutWidget(variable, file.widgets().world()), Parameter.Section.MORE));
    Set<String> known = new HashSet<>(NetLogoCode.words(file.code()));
    file.widgets()
        .controls()
        .forEach(control -> known.add(control.variable().toLowerCase(Locale.ROOT)));
    // The stocks of a system dynamics diagram are variables too, and are not in the code.
    boolean diagram =
        file.texts().values().stream()
            .anyMatch(text -> text.contains("StockFigure") || text.contains("<stock"));
    variables.forEach(
        (id, variable) -> {
          if (!diagram
              && !known.contains(variable.toLowerCase(Locale.ROOT))
              && !DIMENSION.matcher(variable).matches()) {
            stale.add(id);
          }
        });
    List<Widgets.Button> buttons =
        file.widgets().buttons().stream().filter(button -> !button.code().isEmpty()).toList();
    List<String> codes = buttons.stream().map(Widgets.Button::code).distinct().toList();
    parameters.add(
        Parameter.wholeNumber(
                STEP_LIMIT,
                "Step limit",
                "A run stops after this many steps at the latest. A step is one go.",
                500)
            .between(0, 100_000_000));
    parameters.add(
        Parameter.text(
            SETUP,
            "Setup",
            "What is run once, at the start of each run.",
            likeliest(buttons, false, "setup"),
            codes));
    parameters.add(
        Parameter.text(
            GO, "Go", "What is run at each step.", likeliest(buttons, true, "go"), codes));
    parameters.add(
        Parameter.text(
            STOP,
            "Stop when",
            "Optional: a condition that ends a run, such as not any? turtles.",
            "",
            List.of()));
  }

  /**
   * The code of the likeliest setup or go button: one whose code is exactly {@code name}; else a
   * button of the right kind (forever or not) that mentions it; else the first of that kind.
   */
  private static String likeliest(List<Widgets.Button> buttons, boolean forever, String name) {
    Predicate<Widgets.Button> named =
        button -> button.code().toLowerCase(Locale.ROOT).contains(name);
    return Stream.<Predicate<Widgets.Button>>of(
            button -> button.code().equalsIgnoreCase(name),
            named.and(button -> button.forever() == forever),
            button -> button.forever() == forever)
        .flatMap(test -> buttons.stream().filter(test))
        .map(Widgets.Button::code)
        .findFirst()
        .orElse(name);
  }

  /**
   * A control for a variable that an experiment sets but that has no widget: the world's size, or a
   * global, which starts at 0.
   */
  private static Widgets.Control withoutWidget(
      BehaviorSpaceVariable variable, Map<String, String> world) {
    String name = variable.name().toLowerCase(Locale.ROOT);
    BiFunction<String, String, String> length =
        (low, high) ->
            Numbers.exact(
                Widgets.place(world.getOrDefault(high, ""))
                    - Widgets.place(world.getOrDefault(low, ""))
                    + 1);
    String saved =
        name.equals("world-width")
            ? length.apply("min-pxcor", "max-pxcor")
            : name.equals("world-height")
                ? length.apply("min-pycor", "max-pycor")
                : Numbers.exact(Widgets.place(world.getOrDefault(name, "")));
    return variable.literals().stream().allMatch(literal -> Numbers.parse(literal).isPresent())
        ? new Widgets.Control(variable.name(), Widgets.Kind.NUMBER, saved, List.of(), "")
        : Widgets.Control.chooser(
            variable.name(),
            Stream.concat(Stream.of(saved), variable.literals().stream()).toList(),
            "0");
  }

  private void add(Widgets.Control control, Parameter.Section section) {
    String variable = control.variable();
    if (variable.isBlank() || variables.values().stream().anyMatch(variable::equalsIgnoreCase)) {
      return;
    }
    String id =
        List.of(STEP_LIMIT, SETUP, GO, STOP).contains(variable) ? "model-" + variable : variable;
    variables.put(id, variable);
    parameters.add(
        (switch (control.kind()) {
              case NUMBER -> number(id, control);
              case SWITCH ->
                  choice(
                      id,
                      "A switch.",
                      List.of(
                          new Parameter.Choice("false", "Off"), new Parameter.Choice("true", "On")),
                      control.saved());
              case CHOOSER -> chooser(id, control);
              case TEXT -> Parameter.text(id, id, "An input.", control.saved().strip(), List.of());
            })
            .in(section));
  }

  /**
   * NetLogo lets an experiment go past a slider's ends and between its steps, so those only
   * suggest.
   */
  private Parameter number(String id, Widgets.Control control) {
    List<String> options =
        control.options().stream()
            .map(
                option ->
                    Numbers.parse(option)
                        .map(number -> Value.of(number).toString())
                        .orElse(NetLogoCode.oneLine(option)))
            .toList();
    List<BigDecimal> range =
        options.stream().flatMap(option -> Numbers.parse(option).stream()).toList();
    if (range.size() == 3
        && range.get(1).signum() > 0
        && range.get(2).subtract(range.get(0)).compareTo(range.get(1)) >= 0) {
      BigDecimal notches =
          range
              .get(2)
              .subtract(range.get(0))
              .divide(
                  range.get(1).multiply(BigDecimal.valueOf(SUGGESTED_STEPS)),
                  0,
                  RoundingMode.CEILING);
      usualRanges.put(
          id,
          options.get(0) + ":" + Value.of(range.get(1).multiply(notches)) + ":" + options.get(2));
    }
    String help =
        options.isEmpty()
            ? "A number."
            : "A slider from "
                + options.get(0)
                + " to "
                + options.get(2)
                + (control.units().isEmpty() ? "." : " " + control.units() + ".");
    return new Parameter(
        id,
        id,
        help,
        Parameter.Type.NUMBER,
        Value.of(Numbers.decimal("The saved value of " + id, control.saved())),
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        List.of(),
        Parameter.Section.MAIN,
        When.ALWAYS);
  }

  private Parameter chooser(String id, Widgets.Control control) {
    Map<String, String> byId = new LinkedHashMap<>();
    List<Parameter.Choice> choices = new ArrayList<>();
    String saved = "";
    for (String literal : control.options().stream().distinct().toList()) {
      String label =
          Numbers.parse(literal)
              .map(number -> Value.of(number).toString())
              .orElse(Value.word(BehaviorSpaceVariable.unquoted(literal)).toString());
      // Commas and semicolons part the values of a list.
      String choice = label.isBlank() ? "(empty)" : label.replaceAll("\\s*[,;]\\s*", " ").strip();
      while (byId.putIfAbsent(choice, literal) != null) {
        choice += "'";
      }
      choices.add(new Parameter.Choice(choice, label.isBlank() ? choice : label));
      saved = literal.equals(control.saved()) ? choice : saved;
    }
    literals.put(id, byId);
    return choice(id, "A chooser.", choices, saved);
  }

  private static Parameter choice(
      String id, String help, List<Parameter.Choice> choices, String saved) {
    return new Parameter(
        id,
        id,
        help,
        Parameter.Type.CHOICE,
        Value.word(saved),
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        choices,
        Parameter.Section.MAIN,
        When.ALWAYS);
  }

  String literal(String id, Value value) {
    boolean text =
        parameters.stream()
            .anyMatch(
                parameter -> parameter.id().equals(id) && parameter.type() == Parameter.Type.TEXT);
    return text
        ? BehaviorSpaceVariable.literalOfText(value.toString())
        : literals.getOrDefault(id, Map.of()).getOrDefault(value.toString(), value.toString());
  }
}
