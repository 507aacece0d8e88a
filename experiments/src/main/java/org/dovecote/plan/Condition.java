package org.dovecote.plan;

import static java.util.stream.Collectors.joining;

import com.ezylang.evalex.BaseException;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.data.EvaluationValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;

/**
 * A test such as "T + S <= 2", worked out by EvalEx in decimals. Only settings, numbers, + - * /,
 * comparisons, and, or, not get through to it, so no condition can run long. Not thread-safe.
 */
public final class Condition {
  private static final int MAX_LENGTH = 500;

  /**
   * Followed by a setting's index, this replaces an id that EvalEx cannot parse, such as %-similar.
   */
  private static final String STAND_IN = "setting__";

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<number>\\d*[.,]?\\d+(?:[eE][+-]?\\d{1,2}\\b)?)|[\"'](?<quoted>[\\w"
              + " -]*)[\"']|(?<word>[A-Za-z]\\w*)|(?<sign><=|>=|[!=]=|<>|&&|\\|\\||[-+*/()<>=!])|(?<other>\\S)");
  private static final Map<String, String> CONNECTIVES =
      Map.of("and", "&&", "or", "||", "not", "!");

  private final String text;
  private final List<Parameter> parameters;
  private final List<String> used = new ArrayList<>();
  private final Expression expression;

  public Condition(String text, List<Parameter> parameters) {
    if (text.length() > MAX_LENGTH) {
      throw new InputException(
          "The condition is longer than " + MAX_LENGTH + " characters; shorten it.");
    }
    this.text = text;
    this.parameters = parameters;
    String plain =
        text.replace("≤", "<=")
            .replace("≥", ">=")
            .replace("≠", "!=")
            .replace('−', '-')
            .replace('×', '*');
    for (Parameter parameter :
        parameters.stream().sorted(Comparator.comparingInt(each -> -each.id().length())).toList()) {
      plain =
          parameter.id().matches("[A-Za-z]\\w*")
              ? plain.replaceAll(
                  "(?i)\\b" + parameter.id().replace('_', '-') + "\\b", parameter.id())
              : plain.replaceAll(
                  "(?iu)(?<![\\w?%-])" + Pattern.quote(parameter.id()) + "(?![\\w?%-])",
                  STAND_IN + parameters.indexOf(parameter));
    }
    expression =
        new Expression(
            TOKEN.matcher(plain).replaceAll(token -> " " + translate(token) + " "),
            ExpressionConfiguration.builder().implicitMultiplicationAllowed(false).build());
    try {
      expression.validate();
    } catch (BaseException | RuntimeException e) {
      throw unreadable();
    }
  }

  private String translate(MatchResult token) {
    if (token.group(1) != null) {
      return new BigDecimal(token.group().replace(',', '.')).toPlainString();
    }
    if (token.group(2) != null) {
      return choice(token.group(2))
          .orElseThrow(
              () ->
                  new InputException(
                      "The condition names the unknown choice "
                          + token.group()
                          + "; "
                          + Names.suggestion(token.group(2), choices())));
    }
    if (token.group(3) != null) {
      return word(token.group());
    }
    if (token.group(4) == null) {
      throw unreadable();
    }
    return token.group();
  }

  private String word(String typed) {
    String word =
        IntStream.range(0, parameters.size())
            .filter(index -> typed.equals(STAND_IN + index))
            .mapToObj(index -> parameters.get(index).id())
            .findFirst()
            .orElse(typed);
    Optional<String> notASetting =
        Optional.ofNullable(CONNECTIVES.get(Names.normalize(word))).or(() -> choice(word));
    if (notASetting.isPresent() && Names.lookUp(word, parameters, Parameter::id).isEmpty()) {
      return notASetting.get();
    }
    used.add(Names.find("setting", word, parameters, Parameter::id).id());
    return "v" + (used.size() - 1);
  }

  private Optional<String> choice(String word) {
    return Names.lookUp(word, choices(), id -> id).map(id -> "\"" + id + "\"");
  }

  private List<String> choices() {
    return parameters.stream()
        .flatMap(parameter -> parameter.choices().stream())
        .map(Parameter.Choice::id)
        .toList();
  }

  public boolean holds(Function<String, Value> values) {
    for (int index = 0; index < used.size(); index++) {
      Value value = values.apply(used.get(index));
      expression.with("v" + index, value.isNumber() ? value.decimal() : value.toString());
    }
    EvaluationValue result;
    try {
      result = expression.evaluate();
    } catch (BaseException | RuntimeException e) {
      throw new InputException(
          "The condition "
              + InputException.quote(text)
              + " cannot be worked out where "
              + used.stream()
                  .distinct()
                  .map(id -> label(id, parameters) + " = " + values.apply(id))
                  .collect(joining(", "))
              + "; avoid dividing by zero, and join comparisons with \"and\".",
          e);
    }
    if (!result.isBooleanValue()) {
      throw unreadable();
    }
    return result.getBooleanValue();
  }

  /** A condition as a reader should see it: symbols stay, and other ids give way to labels. */
  public static String inWords(String text, List<Parameter> parameters) {
    return Pattern.compile("(?<![\\w.])(?<![\\w%]-)[A-Za-z]\\w*+(?!-[A-Za-z]|\\?)")
        .matcher(text.replace("<=", "≤").replace(">=", "≥").replace("!=", "≠"))
        .replaceAll(word -> Matcher.quoteReplacement(label(word.group(), parameters)));
  }

  private static String label(String word, List<Parameter> parameters) {
    return Names.lookUp(word, parameters, Parameter::id)
        .map(
            named ->
                named.label().endsWith("(" + named.id() + ")")
                    ? named.id()
                    : Names.inSentence(named.label()))
        .or(
            () ->
                Names.lookUp(
                        word,
                        parameters.stream()
                            .flatMap(parameter -> parameter.choices().stream())
                            .toList(),
                        Parameter.Choice::id)
                    .map(Parameter.Choice::label))
        .orElse(word);
  }

  private InputException unreadable() {
    return new InputException(
        "The condition "
            + InputException.quote(text)
            + " cannot be read; write a comparison such as T + S <= 2.");
  }

  @Override
  public String toString() {
    return text;
  }
}
