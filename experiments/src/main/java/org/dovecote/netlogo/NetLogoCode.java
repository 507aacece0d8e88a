package org.dovecote.netlogo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dovecote.formats.behaviorspace.BehaviorSpaceVariable;
import org.jspecify.annotations.Nullable;

/** The little that Dovecote needs to understand of NetLogo's language. */
final class NetLogoCode {
  private static final String STRING = "\"(?:[^\"\\\\\n]++|\\\\.)*+\"";
  private static final Pattern TOKEN = Pattern.compile(STRING + "|;.*|[^\\s\\[\\]\";]++|\\S");
  private static final Pattern COMMENT_OR_BREAK = Pattern.compile(STRING + "|((?:;.*+|\\s)++)");

  private static final Pattern INNER_COMMENT = Pattern.compile(STRING + "|(;.*+(?=\\s*+\\S))|;.*+");
  private static final Pattern PLOT =
      Pattern.compile("(?i)(plot|plotxy ticks)( |(?=\\[))(?![-+*/^] )");

  private NetLogoCode() {}

  /** Strings, words and brackets; no comments. */
  static List<String> tokens(String code) {
    return TOKEN
        .matcher(code)
        .results()
        .map(MatchResult::group)
        .filter(token -> !token.startsWith(";"))
        .toList();
  }

  /** The tokens with no round brackets, and all but strings in lower case. */
  static List<String> words(String code) {
    return tokens(code).stream()
        .flatMap(
            token ->
                isString(token)
                    ? Stream.of(token)
                    : Stream.of(token.toLowerCase(Locale.ROOT).split("[()]", -1))
                        .filter(word -> !word.isEmpty()))
        .toList();
  }

  static boolean isString(String token) {
    return token.length() > 1 && token.startsWith("\"");
  }

  /** The same code with no comment or line break. */
  static String oneLine(String code) {
    return COMMENT_OR_BREAK
        .matcher(code)
        .replaceAll(found -> found.group(1) == null ? Matcher.quoteReplacement(found.group()) : " ")
        .strip();
  }

  /**
   * Without the comments that would swallow a later line if the lines were joined. All else stays
   * as it is, even spaces, since a run's seed follows from its settings' texts.
   */
  static String withoutInnerComments(String code) {
    return INNER_COMMENT
        .matcher(code)
        .replaceAll(found -> found.group(1) == null ? Matcher.quoteReplacement(found.group()) : "");
  }

  /** The names in every extensions declaration. */
  static List<String> extensions(String code) {
    List<String> names = new ArrayList<>();
    boolean within = false;
    for (String token : tokens(code)) {
      if (within && !List.of("[", "]").contains(token)) {
        names.add(token);
      }
      within = token.equalsIgnoreCase("extensions") || (within && !token.equals("]"));
    }
    return names;
  }

  /** The items of a list of literals, with each inner list as one. */
  static List<String> literals(String text) {
    List<String> literals = new ArrayList<>();
    StringJoiner item = new StringJoiner(" ");
    int depth = 0;
    for (String token : tokens(text)) {
      item.add(token);
      depth += token.equals("[") ? 1 : token.equals("]") ? -1 : 0;
      if (depth <= 0) {
        literals.add(item.toString().replace("[ ", "[").replace(" ]", "]"));
        item = new StringJoiner(" ");
      }
    }
    return literals;
  }

  /** The files that __includes names. */
  static List<String> includes(String code) {
    return tokens(code).stream()
        .dropWhile(token -> !token.equalsIgnoreCase("__includes"))
        .skip(2)
        .takeWhile(token -> token.startsWith("\""))
        .map(BehaviorSpaceVariable::unquoted)
        .toList();
  }

  /** What a pen plots, if all it does is plot something over time. */
  static Optional<String> plotted(String update) {
    List<String> tokens =
        tokens(update).stream().map(token -> token.toLowerCase(Locale.ROOT)).toList();
    Matcher start = PLOT.matcher(oneLine(update));
    boolean simple =
        start.lookingAt()
            && tokens.stream()
                .skip(1)
                .noneMatch(
                    token ->
                        token.matches(
                            "plot(xy|-pen-.*)?|set(-.*plot.*)?|let|if|ifelse|ask|histogram"));
    return simple ? Optional.of(oneLine(update).substring(start.end())) : Optional.empty();
  }

  /** The list that a pen draws a histogram of, if that is the last thing that it does. */
  static Optional<String> histogrammed(String update) {
    String line = oneLine(update);
    int start = line.toLowerCase(Locale.ROOT).indexOf("histogram ");
    String list = line.substring(start < 0 ? 0 : start + "histogram ".length());
    return start < 0
            || words(line).stream().anyMatch(List.of("let", "set", "if", "ifelse")::contains)
        ? Optional.empty()
        : plotted("plot " + list).filter(code -> !code.contains("set-"));
  }

  /** Undoes the backslashes with which a .nlogo file fits text on one line. */
  static String unescaped(String field) {
    return field.equals("NIL")
        ? ""
        : Pattern.compile("\\\\(.)")
            .matcher(field)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        switch (found.group(1)) {
                          case "n" -> "\n";
                          case "t" -> "\t";
                          default -> found.group(1);
                        }));
  }

  /** A message of NetLogo's, fit to stand within a sentence. */
  static String clause(@Nullable String message) {
    return Objects.toString(message, "")
        .strip()
        .lines()
        .findFirst()
        .orElse("")
        .replaceFirst("\\.$", "");
  }
}
