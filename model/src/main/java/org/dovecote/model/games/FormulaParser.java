package org.dovecote.model.games;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads a payoff's formula. It is written by hand because capitals must matter, and because a table
 * of millions of cells needs plain doubles.
 */
final class FormulaParser {
  static final List<String> FUNCTIONS = List.of("if", "min", "max");
  private static final int MAX_LENGTH = 500;
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|\\p{L}[\\p{L}\\d_]*|[<>=!]=|<>|\\S");
  private static final Map<String, DoubleBinaryOperator> OPERATORS =
      Map.ofEntries(
          Map.entry("+", (a, b) -> a + b),
          Map.entry("-", (a, b) -> a - b),
          Map.entry("*", (a, b) -> a * b),
          Map.entry("/", (a, b) -> b == 0 ? Double.NaN : a / b),
          Map.entry("=", (a, b) -> truth(a == b, a, b)),
          Map.entry("==", (a, b) -> truth(a == b, a, b)),
          Map.entry("!=", (a, b) -> truth(a != b, a, b)),
          Map.entry("<>", (a, b) -> truth(a != b, a, b)),
          Map.entry("<", (a, b) -> truth(a < b, a, b)),
          Map.entry("<=", (a, b) -> truth(a <= b, a, b)),
          Map.entry(">", (a, b) -> truth(a > b, a, b)),
          Map.entry(">=", (a, b) -> truth(a >= b, a, b)));

  /** From the loosest binding to the tightest. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("=", "==", "!=", "<>", "<", "<=", ">", ">="), Set.of("+", "-"), Set.of("*", "/"));

  private final Deque<String> tokens;
  private final List<String> variables;

  private FormulaParser(String text, List<String> variables) {
    tokens = new ArrayDeque<>(tokens(text));
    this.variables = variables;
  }

  /** A refusal's message reads on from the name of the cell. */
  static Formula parse(String text, List<String> variables) {
    if (text.isBlank() || text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          text.isBlank()
              ? "is empty; type a number or a formula."
              : "is longer than " + MAX_LENGTH + " characters; shorten it.");
    }
    FormulaParser parser = new FormulaParser(text, variables);
    Formula formula = parser.binary(0);
    if (!parser.tokens.isEmpty()) {
      throw parser.unexpected("an operator such as *");
    }
    return formula;
  }

  /** The names in a text, whether or not it is a sound formula. */
  static List<String> names(String text) {
    return tokens(text).stream()
        .filter(token -> Character.isLetter(token.charAt(0)) && !FUNCTIONS.contains(token))
        .distinct()
        .toList();
  }

  /** Word processors and spreadsheets have signs of their own, and perhaps a decimal comma. */
  private static List<String> tokens(String text) {
    String plain =
        text.replace('−', '-')
            .replace('–', '-')
            .replace('×', '*')
            .replace('·', '*')
            .replace('\u00a0', ' ');
    return TOKEN
        .matcher(plain.contains("(") ? plain : plain.replaceAll("(?<=\\d),(?=\\d)", "."))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static double truth(boolean holds, double a, double b) {
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
  }

  private Formula binary(int level) {
    if (level == LEVELS.size()) {
      return signed();
    }
    Formula formula = binary(level + 1);
    while (!tokens.isEmpty() && LEVELS.get(level).contains(tokens.element())) {
      formula = joined(formula, requireNonNull(OPERATORS.get(tokens.remove())), binary(level + 1));
    }
    return formula;
  }

  private static Formula joined(Formula left, DoubleBinaryOperator operator, Formula right) {
    return values -> operator.applyAsDouble(left.at(values), right.at(values));
  }

  private Formula signed() {
    if (takes("-")) {
      Formula rest = signed();
      return values -> -rest.at(values);
    }
    if (takes("+")) {
      return signed();
    }
    Formula base = operand();
    return takes("^") ? joined(base, StrictMath::pow, signed()) : base;
  }

  private Formula operand() {
    if (takes("(")) {
      Formula inner = binary(0);
      expect(")");
      return inner;
    }
    String token = tokens.isEmpty() ? " " : tokens.element();
    if (token.matches("\\.?\\d.*")) {
      double number = Double.parseDouble(tokens.remove());
      return values -> number;
    }
    if (!Character.isLetter(token.charAt(0))) {
      throw unexpected("a number or a name");
    }
    tokens.remove();
    if (FUNCTIONS.contains(token)) {
      return call(token);
    }
    if ("(".equals(tokens.peek())) {
      throw new IllegalArgumentException(
          "calls \""
              + token
              + "\", which is no function; use if, min or max, or put * before the bracket.");
    }
    int index = variables.indexOf(token);
    if (index < 0) {
      throw new IllegalArgumentException(
          "uses the unknown name \""
              + token
              + "\"; "
              + variables.stream()
                  .filter(token::equalsIgnoreCase)
                  .findFirst()
                  .map(alike -> "capitals matter, so did you mean \"" + alike + "\"?")
                  .orElse("use the name of a number, or in a group that of a strategy."));
    }
    return values -> values[index];
  }

  private Formula call(String function) {
    expect("(");
    List<Formula> arguments = new ArrayList<>();
    do {
      arguments.add(binary(0));
    } while (takes(",") || takes(";"));
    expect(")");
    if (!function.equals("if")) {
      DoubleBinaryOperator pick = function.equals("min") ? Math::min : Math::max;
      return arguments.stream().reduce((left, right) -> joined(left, pick, right)).orElseThrow();
    }
    if (arguments.size() != 3) {
      throw new IllegalArgumentException(
          "has an if without three parts; write if(test, then, otherwise).");
    }
    return values -> {
      double test = arguments.get(0).at(values);
      return Double.isNaN(test) ? test : arguments.get(test != 0 ? 1 : 2).at(values);
    };
  }

  private boolean takes(String token) {
    return token.equals(tokens.peek()) && tokens.remove().equals(token);
  }

  private void expect(String token) {
    if (!takes(token)) {
      throw unexpected("\"" + token + "\"");
    }
  }

  private IllegalArgumentException unexpected(String wanted) {
    return new IllegalArgumentException(
        (tokens.isEmpty() ? "ends" : "has \"" + tokens.element() + "\"")
            + " where it needs "
            + wanted
            + "; correct the formula.");
  }
}
