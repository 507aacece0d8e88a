package org.dovecote.ui.wizard;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One comparison that form controls can show: a setting, perhaps combined with another, against a
 * number.
 *
 * @param operator one of {@link #OPERATORS}; empty if there is no second setting
 */
record ConditionClause(
    String left, String operator, String right, String comparison, String number) {
  static final List<String> OPERATORS = List.of("", "+", "-", "*", "/");
  static final List<String> COMPARISONS = List.of("<=", "<", "=", "!=", ">", ">=");

  private static final Pattern SHAPE =
      Pattern.compile(
          "(\\w+)\\s*(?:([-+*/])\\s*([A-Za-z]\\w*))?\\s*(<=|>=|!=|=|<|>)\\s*([-+]?[\\d.,]*)");

  /** Empty if the condition is more than clauses joined by "and". */
  static Optional<List<ConditionClause>> parse(String condition, List<String> ids) {
    List<ConditionClause> clauses = new ArrayList<>();
    for (String part : condition.split(" and ", -1)) {
      Matcher shape = SHAPE.matcher(part.strip());
      if (!shape.matches()
          || !ids.contains(shape.group(1))
          || (shape.group(3) != null && !ids.contains(shape.group(3)))) {
        return Optional.empty();
      }
      clauses.add(
          new ConditionClause(
              shape.group(1),
              Objects.toString(shape.group(2), ""),
              Objects.toString(shape.group(3), ids.get(Math.min(1, ids.size() - 1))),
              shape.group(4),
              shape.group(5)));
    }
    return Optional.of(clauses);
  }

  static String join(List<ConditionClause> clauses) {
    return clauses.stream().map(ConditionClause::text).collect(joining(" and "));
  }

  private String text() {
    return left
        + (operator.isEmpty() ? "" : " " + operator + " " + right)
        + " "
        + comparison
        + " "
        + number.strip();
  }

  static String words(String sign) {
    return switch (sign) {
      case "" -> "alone";
      case "+" -> "plus";
      case "-" -> "minus";
      case "*" -> "times";
      case "/" -> "divided by";
      case "<=" -> "is at most";
      case "<" -> "is below";
      case "=" -> "equals";
      case "!=" -> "is not";
      case ">" -> "is above";
      default -> "is at least";
    };
  }
}
