package org.dovecote.design;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;

/** Reads what is typed for one setting, and checks it against the setting's description. */
public record ValueSetParser(Parameter parameter, Vocabulary words) {
  private static final Pattern LONE_COMMA = Pattern.compile("[+-]?\\d+,\\d+");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,0\\d\\d)(,\\d{3})*");
  private static final Pattern LIST_GAP = Pattern.compile("\\s*;\\s*|\\s*,\\s+|\\s+,?");

  /** For files and commands, where a setting goes by its id. */
  public ValueSetParser(Parameter parameter) {
    this(parameter, Vocabulary.IDS);
  }

  /** For the window. */
  public static ValueSetParser labelled(Parameter parameter) {
    return new ValueSetParser(parameter, Vocabulary.LABELS);
  }

  /** What messages call the setting. */
  String name() {
    return words.of(parameter);
  }

  /** "0.5", "0.2,0.5,0.8", "first:step:last" or "low..high". */
  public ValueSet any(String typed) {
    String text = typed.strip();
    if (parameter.numeric() && text.contains(":")) {
      String[] parts = text.split(":", -1);
      if (parts.length != 3) {
        throw new InputException(
            "A range of "
                + name()
                + " is written first:step:last, such as 0:0.1:1, not "
                + InputException.quote(text)
                + ".");
      }
      return range(parts[0], parts[1], parts[2]);
    }
    if (parameter.numeric() && text.contains("..")) {
      return span(text.substring(0, text.indexOf("..")), text.substring(text.indexOf("..") + 2));
    }
    return parameter.type() == Parameter.Type.NETWORK_FILE
            || parameter.type() == Parameter.Type.TEXT
        ? ValueSet.of(one(text))
        : list(text);
  }

  /** Whether text such as "1,5" could be either one decimal or a list of two. */
  public boolean ambiguous(String typed) {
    return parameter.type() == Parameter.Type.NUMBER && LONE_COMMA.matcher(typed.strip()).matches();
  }

  /**
   * Values parted by commas; or by semicolons or spaces, and then commas are decimal marks. "0,5"
   * alone is a list of two where that is possible, and otherwise one half.
   */
  public ValueSet list(String typed) {
    if (parameter.type() == Parameter.Type.TEXT) {
      return list(Pattern.compile(";").splitAsStream(typed).toList());
    }
    String text = typed.strip().replaceAll("\\h+%", "%");
    if (ambiguous(text)) {
      boolean twoValues = !text.contains(",0") || text.endsWith(",0");
      List<String> parts = List.of(text.split(",", -1));
      boolean possible =
          parts.stream().allMatch(part -> inRange(Numbers.decimal(name(), part).doubleValue()))
              && !parts.get(0).equals(parts.get(1));
      return twoValues && possible ? list(parts) : ValueSet.of(one(text));
    }
    if (THOUSANDS.matcher(text).matches()) {
      return ValueSet.of(one(text));
    }
    Pattern gap =
        parameter.numeric() && LIST_GAP.matcher(text).find() ? LIST_GAP : Pattern.compile("[,;]");
    return list(
        gap.splitAsStream(text)
            .flatMap(
                part ->
                    part.contains(".") ? Pattern.compile(",").splitAsStream(part) : Stream.of(part))
            .filter(part -> !part.isBlank())
            .toList());
  }

  public ValueSet list(List<String> items) {
    if (items.isEmpty()) {
      throw new InputException(name() + " has no value; give it at least one.");
    }
    Set<Value> values = new LinkedHashSet<>();
    for (String item : items) {
      Value value = one(item);
      if (!values.add(value)) {
        throw new InputException(
            name()
                + " lists "
                + value
                + " twice; list each value once, and write decimals with a point.");
      }
    }
    return new ValueSet.Listed(List.copyOf(values));
  }

  public ValueSet range(String first, String step, String last) {
    Value from = one(first);
    Value by = Value.of(number("The step of " + name(), step));
    Value to = Value.of(number(name(), last));
    ValueSet range = named(() -> new ValueSet.Range(from, by, to));
    requireInRange(range.list().get(range.list().size() - 1));
    return range;
  }

  public ValueSet span(String low, String high) {
    Value from = one(low);
    Value to = one(high);
    return named(() -> new ValueSet.Span(from, to));
  }

  /** One value, in which a comma is a decimal mark. */
  public Value one(String text) {
    return switch (parameter.type()) {
      case NUMBER, WHOLE_NUMBER -> requireInRange(Value.of(number(name(), text)));
      case CHOICE ->
          Value.word(
              Names.lookUp(text, parameter.choices(), Parameter.Choice::label)
                  .orElseGet(() -> choice(text))
                  .id());
      case NETWORK_FILE, TEXT -> Value.word(text.strip());
    };
  }

  private BigDecimal number(String what, String text) {
    if (!parameter.numeric()) {
      throw new InputException(
          name() + " is not a number, so it cannot have a range; list its values.");
    }
    if (text.isBlank() && what.equals(name())) {
      throw new InputException(
          name() + " needs a number; type one, such as " + parameter.defaultValue() + ".");
    }
    String bare = text.strip();
    if (bare.endsWith("%")
        && parameter.type() == Parameter.Type.NUMBER
        && parameter.min() >= 0
        && parameter.max() <= 1) {
      return Numbers.decimal(what, bare.substring(0, bare.length() - 1)).movePointLeft(2);
    }
    return parameter.type() == Parameter.Type.WHOLE_NUMBER
        ? Numbers.whole(what, text)
        : Numbers.decimal(what, text);
  }

  private boolean inRange(double number) {
    return number >= parameter.min() && number <= parameter.max();
  }

  private Value requireInRange(Value value) {
    if (inRange(value.asDouble())) {
      return value;
    }
    String allowed;
    if (Double.isInfinite(parameter.max())) {
      allowed = "at least " + Numbers.exact(parameter.min());
    } else if (Double.isInfinite(parameter.min())) {
      allowed = "at most " + Numbers.exact(parameter.max());
    } else {
      allowed = "from " + Numbers.exact(parameter.min()) + " to " + Numbers.exact(parameter.max());
    }
    throw new InputException(name() + " must be " + allowed + ", not " + value + ".");
  }

  private ValueSet named(Supplier<ValueSet> values) {
    try {
      return values.get();
    } catch (InputException e) {
      throw e.in(name());
    }
  }

  private Parameter.Choice choice(String typed) {
    // Choices may be numbers, which have many spellings.
    String id = Numbers.parse(typed).map(number -> Value.of(number).toString()).orElse(typed);
    if (words == Vocabulary.IDS) {
      return Names.find(name(), id, parameter.choices(), Parameter.Choice::id);
    }
    return Names.lookUp(id, parameter.choices(), Parameter.Choice::id)
        .orElseThrow(
            () ->
                new InputException(
                    InputException.quote(name())
                        + " cannot be "
                        + InputException.quote(id)
                        + "; "
                        + Names.suggestion(
                            id,
                            parameter.choices().stream().map(Parameter.Choice::label).toList())));
  }
}
