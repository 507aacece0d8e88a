package org.dovecote.ui.wizard;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.dovecote.design.SpacedValues;
import org.dovecote.design.ValueSet;
import org.dovecote.design.ValueSetParser;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;

/**
 * One setting's line in a form: how its values are given, and the texts that give them.
 *
 * @param sub the tag of its sub-experiment, or empty
 */
record SettingFields(Parameter parameter, String sub) {
  /** The ways of giving values. */
  enum Mode {
    FIXED("Fixed"),
    LIST("List"),
    RANGE("Range"),
    COUNT("N values"),
    FACTOR("By a factor"),
    SPAN("Anywhere");

    final String label;

    Mode(String label) {
      this.label = label;
    }
  }

  SettingFields(Parameter parameter) {
    this(parameter, "");
  }

  /** Parts: how, value, list, first, step, last, count, factor. */
  String key(String part) {
    return (sub.isEmpty() ? "" : "sub" + sub + ".") + parameter.id() + "." + part;
  }

  Mode mode(FormState form) {
    return Names.lookUp(form.get(key("how")), List.of(Mode.values()), Names::of).orElse(Mode.FIXED);
  }

  ValueSet read(FormState form) {
    ValueSetParser parser = ValueSetParser.labelled(parameter);
    if (parameter.type() == Parameter.Type.NETWORK_FILE && form.get(key("value")).isBlank()) {
      throw new InputException("Choose the file that holds the network.");
    }
    return switch (mode(form)) {
      case FIXED -> ValueSet.of(parser.one(form.get(key("value"))));
      case LIST -> parser.list(form.get(key("list")));
      case RANGE ->
          parser.range(form.get(key("first")), form.get(key("step")), form.get(key("last")));
      case COUNT ->
          new SpacedValues(parser)
              .counted(form.get(key("first")), form.get(key("last")), form.get(key("count")));
      case FACTOR ->
          new SpacedValues(parser)
              .multiplied(form.get(key("first")), form.get(key("last")), form.get(key("factor")));
      case SPAN -> parser.span(form.get(key("first")), form.get(key("last")));
    };
  }

  /** Whether a fixed value is a mistake that would be right as a list, as a pasted column is. */
  boolean holdsAList(FormState form) {
    if (!parameter.numeric() || mode(form) != Mode.FIXED) {
      return false;
    }
    String text = form.get(key("value"));
    try {
      return Numbers.parse(text).isEmpty() && new ValueSetParser(parameter).list(text).varies();
    } catch (InputException notEvenThat) {
      return false;
    }
  }

  /** The field texts for these values. The other modes' fields are filled in too, ready for use. */
  Map<String, String> texts(ValueSet values) {
    List<Value> list = values.list();
    Mode mode =
        values instanceof ValueSet.Range
            ? Mode.RANGE
            : values instanceof ValueSet.Span
                ? Mode.SPAN
                : values.varies() ? Mode.LIST : Mode.FIXED;
    Map<String, String> texts = new HashMap<>();
    texts.put(key("how"), Names.of(mode));
    texts.put(
        key("value"), (mode == Mode.FIXED ? list.get(0) : parameter.defaultValue()).toString());
    texts.put(
        key("list"),
        parameter.type() == Parameter.Type.TEXT
            ? list.stream().map(Value::toString).collect(joining("; "))
            : mode == Mode.LIST
                ? values.text()
                : Stream.of(0, list.size() / 2, list.size() - 1)
                    .distinct()
                    .map(index -> list.get(index).toString())
                    .collect(joining(", ")));
    if (parameter.numeric()) {
      ValueSet.Range range = values instanceof ValueSet.Range given ? given : suggestedRange(list);
      texts.put(key("first"), range.first().toString());
      texts.put(key("step"), range.step().toString());
      texts.put(key("last"), range.last().toString());
      texts.put(key("count"), Integer.toString(Math.max(2, range.list().size())));
      texts.put(key("factor"), "2");
    }
    return texts;
  }

  /** The field texts for a change of mode. A list of numbers supplies the ends of the new range. */
  Map<String, String> switchedTo(Mode mode, Optional<ValueSet> present) {
    Map<String, String> texts = new HashMap<>(Map.of(key("how"), Names.of(mode)));
    present
        .filter(
            values -> parameter.numeric() && values instanceof ValueSet.Listed && values.varies())
        .ifPresent(values -> texts.putAll(rangeTexts(values)));
    return texts;
  }

  /** Just the texts that would give a range over these values. */
  Map<String, String> rangeTexts(ValueSet values) {
    Map<String, String> texts = new HashMap<>(texts(values));
    texts.keySet().retainAll(Stream.of("first", "step", "last").map(this::key).toList());
    texts.put(key("count"), Integer.toString(values.list().size()));
    return texts;
  }

  /**
   * A range of ten steps across the listed values. For a single value it spans the setting's limits
   * if they are close together, or else surrounds the value.
   */
  private ValueSet.Range suggestedRange(List<Value> list) {
    double low = Collections.min(list).asDouble();
    double high = Collections.max(list).asDouble();
    if (low == high) {
      boolean narrow = parameter.max() - parameter.min() <= 10;
      double reach = low == 0 ? 1 : Math.abs(low) / 2;
      low = narrow ? parameter.min() : Math.max(parameter.min(), low - reach);
      high = narrow ? parameter.max() : Math.min(parameter.max(), high + reach);
    }
    boolean whole = parameter.type() == Parameter.Type.WHOLE_NUMBER;
    DoubleFunction<Value> tidy =
        number -> Value.of(whole ? Math.rint(number) : Numbers.significant(number, 12));
    return new ValueSet.Range(
        tidy.apply(low),
        tidy.apply(Math.max(whole ? 1 : 1e-9, (high - low) / 10)),
        tidy.apply(high));
  }

  /** Such as "11 values: 1, 1.1, 1.2, …, 2"; empty for a single value. */
  String preview(ValueSet values) {
    boolean text = parameter.type() == Parameter.Type.TEXT;
    List<Value> list = values.list();
    if (values instanceof ValueSet.Span) {
      return "sampled between " + list.get(0) + " and " + list.get(1);
    }
    if (!values.varies() && values instanceof ValueSet.Listed) {
      return text && list.get(0).toString().contains(",")
          ? "One value. In a list, semicolons separate the values."
          : "";
    }
    Stream<String> shown =
        list.size() <= 6
            ? list.stream().map(parameter::display)
            : Stream.of(list.get(0), list.get(1), list.get(2), "…", list.get(list.size() - 1))
                .map(Object::toString);
    return Numbers.count(list.size(), "value") + ": " + shown.collect(joining(text ? "; " : ", "));
  }
}
