package org.dovecote.ui.wizard;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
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

  /** Empty if the condition is more than clauses joined by "and". */
  static Optional<List<ConditionClause>> parse(String condition, List<String> ids) {
    // The longest first, as an id may hold a minus sign.
    String id =
        ids.stream()
            .sorted(Comparator.comparingInt(each -> -each.length()))
            .map(Pattern::quote)
            .collect(joining("|", "(", ")"));
    Pattern form =
        Pattern.compile(
            id + "\\s*(?:([-+*/])\\s*" + id + ")?\\s*(<=|>=|!=|=|<|>)\\s*([-+]?[\\d.,]*)");
    List<ConditionClause> clauses = new ArrayList<>();
    for (String part : condition.split(" and ", -1)) {
      Matcher shape = form.matcher(part.strip());
      if (ids.isEmpty() || !shape.matches()) {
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
