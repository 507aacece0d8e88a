package org.dovecote.formats.behaviorspace;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dovecote.design.ValueSet;
import org.dovecote.design.ValueSetParser;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;

/**
 * A BehaviorSpace variable.
 *
 * @param literals its values as NetLogo writes them, strings in quotes; or first, step and last
 */
public record BehaviorSpaceVariable(String name, boolean stepped, List<String> literals) {
  private static final Pattern ESCAPE = Pattern.compile("\\\\[\"\\\\ntr]");

  public BehaviorSpaceVariable {
    literals = List.copyOf(literals);
    if (literals.isEmpty()) {
      throw new InputException(
          "The variable " + InputException.quote(name) + " has no value; give it at least one.");
    }
    if (stepped) {
      steps(name, literals);
    }
  }

  private static BigInteger steps(String name, List<String> literals) {
    if (literals.size() != 3) {
      throw new InputException(
          "The range of "
              + InputException.quote(name)
              + " needs three numbers; write [first step last].");
    }
    List<BigDecimal> numbers =
        literals.stream()
            .map(literal -> Numbers.decimal("The range of " + InputException.quote(name), literal))
            .toList();
    BigDecimal distance = numbers.get(2).subtract(numbers.get(0));
    if (numbers.get(1).signum() == 0 || distance.signum() * numbers.get(1).signum() < 0) {
      throw new InputException(
          "The range of "
              + InputException.quote(name)
              + " has a step of "
              + literals.get(1)
              + ", which never reaches "
              + literals.get(2)
              + "; write it as [first step last].");
    }
    return distance.divideToIntegralValue(numbers.get(1)).toBigInteger();
  }

  public BigInteger count() {
    return stepped
        ? steps(name, literals).add(BigInteger.ONE)
        : BigInteger.valueOf(literals.size());
  }

  static BehaviorSpaceVariable of(String name, ValueSet values) {
    // NetLogo never comes to the end of a range whose first value is its last.
    if (values instanceof ValueSet.Range range && range.varies()) {
      return new BehaviorSpaceVariable(
          name,
          true,
          Stream.of(range.first(), range.step(), range.last()).map(Value::toString).toList());
    }
    return new BehaviorSpaceVariable(
        name, false, values.list().stream().map(BehaviorSpaceVariable::literal).toList());
  }

  private static String literal(Value value) {
    return value.isNumber() || List.of("true", "false").contains(value.toString())
        ? value.toString()
        : quoted(value.toString());
  }

  public static String quoted(String text) {
    return "\""
        + text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\t", "\\t")
            .replace("\r", "\\r")
        + "\"";
  }

  /**
   * A value is one line with no space at its ends, so a text that is not is held as its literal.
   */
  private static boolean needsItsQuotes(String literal) {
    String text = unquoted(literal);
    return !text.equals(literal)
        && (!text.equals(text.strip()) || !text.equals(Value.word(text).toString()));
  }

  /** The literal of a text setting's value. */
  public static String literalOfText(String value) {
    return needsItsQuotes(value) && quoted(unquoted(value)).equals(value) ? value : quoted(value);
  }

  /** A string without NetLogo's quotes; anything else as it is. */
  public static String unquoted(String literal) {
    return literal.length() > 1 && literal.startsWith("\"") && literal.endsWith("\"")
        ? ESCAPE
            .matcher(literal.substring(1, literal.length() - 1))
            .replaceAll(found -> Matcher.quoteReplacement(found.group().translateEscapes()))
        : literal;
  }

  ValueSet values(ValueSetParser parser) {
    if (stepped && !parser.parameter().numeric()) {
      List<Value> range =
          literals.stream().map(literal -> Value.of(Numbers.decimal(name, literal))).toList();
      return parser.list(
          new ValueSet.Range(range.get(0), range.get(1), range.get(2))
              .list().stream().map(Value::toString).toList());
    }
    return stepped
        ? parser.range(literals.get(0), literals.get(1), literals.get(2))
        : parser.list(
            literals.stream()
                .distinct()
                .map(
                    literal ->
                        parser.parameter().type() == Parameter.Type.TEXT && needsItsQuotes(literal)
                            ? quoted(unquoted(literal))
                            : Value.word(unquoted(literal)).toString())
                .toList());
  }

  boolean repeatsAValue() {
    return !stepped && literals.stream().distinct().count() < literals.size();
  }

  /** As in BehaviorSpace's own box. */
  public String text() {
    return "["
        + quoted(name)
        + " "
        + (stepped ? "[" : "")
        + String.join(" ", literals)
        + (stepped ? "]]" : "]");
  }
}
