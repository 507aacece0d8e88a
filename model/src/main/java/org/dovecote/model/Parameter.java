package org.dovecote.model;

import java.util.List;

/**
 * The one description of a setting. Start from a factory such as {@link #number} and refine it.
 *
 * @param id its name in design files, on the command line and as a CSV column
 * @param label plain words first and any symbol after them: "Temptation to defect (T)"
 * @param help a sentence for someone who does not know the model
 * @param min the least allowed number, which may be minus infinity
 * @param max the greatest allowed number, which may be infinity
 */
public record Parameter(
    String id,
    String label,
    String help,
    Type type,
    Value defaultValue,
    double min,
    double max,
    List<Choice> choices,
    Section section,
    When when) {

  /** What kind of value a setting takes. */
  public enum Type {
    NUMBER,
    WHOLE_NUMBER,
    CHOICE,
    NETWORK_FILE,
    TEXT
  }

  /** Where the wizard shows a setting. */
  public enum Section {
    GAME,
    MAIN,
    MORE
  }

  /** One option of a choice: its lasting id and its words. */
  public record Choice(String id, String label) {}

  public Parameter {
    choices = List.copyOf(choices);
  }

  public static Parameter number(String id, String label, String help, double defaultValue) {
    return of(id, label, help, Type.NUMBER, Value.of(defaultValue), List.of());
  }

  public static Parameter wholeNumber(String id, String label, String help, int defaultValue) {
    return of(id, label, help, Type.WHOLE_NUMBER, Value.of(defaultValue), List.of())
        .between(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** A choice whose default is the first option. */
  public static Parameter choice(String id, String label, String help, List<Choice> choices) {
    return of(id, label, help, Type.CHOICE, Value.word(choices.get(0).id()), choices);
  }

  /** A choice of {@code false}, the default, and {@code true}. */
  public static Parameter flag(String id, String label, String help) {
    return choice(id, label, help, List.of(new Choice("false", "No"), new Choice("true", "Yes")));
  }

  /** Any one line of text. The suggestions are offered, and others may be typed. */
  public static Parameter text(
      String id, String label, String help, String defaultValue, List<String> suggestions) {
    return of(
        id,
        label,
        help,
        Type.TEXT,
        Value.word(defaultValue),
        suggestions.stream().map(text -> new Choice(text, text)).toList());
  }

  /** A file that the user picks; the run gets it from {@link Settings#network}. */
  public static Parameter networkFile(String id, String label, String help) {
    return of(id, label, help, Type.NETWORK_FILE, Value.word(""), List.of());
  }

  private static Parameter of(
      String id, String label, String help, Type type, Value value, List<Choice> choices) {
    return new Parameter(
        id,
        label,
        help,
        type,
        value,
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        choices,
        Section.MAIN,
        When.ALWAYS);
  }

  public Parameter between(double least, double greatest) {
    return new Parameter(
        id, label, help, type, defaultValue, least, greatest, choices, section, when);
  }

  public Parameter in(Section place) {
    return new Parameter(id, label, help, type, defaultValue, min, max, choices, place, when);
  }

  public Parameter onlyWhen(When condition) {
    return new Parameter(
        id, label, help, type, defaultValue, min, max, choices, section, condition);
  }

  public boolean numeric() {
    return type == Type.NUMBER || type == Type.WHOLE_NUMBER;
  }

  /** A value as a reader should see it: the words of a choice, else the value itself. */
  public String display(Value value) {
    String text = value.toString();
    return choices.stream()
        .filter(choice -> choice.id().equals(text))
        .map(Choice::label)
        .findFirst()
        .orElse(text.isEmpty() && type == Type.TEXT ? "(none)" : text);
  }
}
