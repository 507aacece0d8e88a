package org.dovecote.formats.behaviorspace;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dovecote.input.InputException;
import org.jspecify.annotations.Nullable;

/** The text of BehaviorSpace's variables box, such as {@code ["T" [1 0.1 2]] ["q" 0.2 0.5]}. */
public final class VariableSyntax {
  private static final int MAX_LENGTH = 1_000_000;
  private static final int MAX_DEPTH = 10;
  private static final Pattern TOKEN =
      Pattern.compile(";.*|\"(?:[^\"\\\\]++|\\\\.)*+\"|[^\\s\\[\\]\";]+|\\S");

  private final Iterator<String> tokens;

  /** A word, or with items, a list. */
  private record Node(String word, @Nullable List<Node> items) {
    String literal() {
      return items == null
          ? word
          : items.stream().map(Node::literal).collect(joining(" ", "[", "]"));
    }
  }

  private VariableSyntax(String text) {
    tokens =
        TOKEN
            .matcher(text.replaceAll("[“”„]", "\"").replace('\u00a0', ' '))
            .results()
            .map(MatchResult::group)
            .filter(token -> !token.startsWith(";"))
            .iterator();
  }

  public static BehaviorSpaceExperiment parse(String text) {
    if (text.isBlank() || text.length() > MAX_LENGTH) {
      throw expected(
          text.isBlank()
              ? "There is no text"
              : "The text is longer than the limit of a million characters");
    }
    List<BehaviorSpaceVariable> variables = new ArrayList<>();
    List<List<BehaviorSpaceVariable>> subExperiments = new ArrayList<>();
    for (Node entry : new VariableSyntax(text).items(0)) {
      List<Node> items = entry.items();
      if (items != null && (items.isEmpty() || items.get(0).items() != null)) {
        subExperiments.add(items.stream().map(VariableSyntax::variable).toList());
      } else {
        variables.add(variable(entry));
      }
    }
    return new BehaviorSpaceExperiment(
        "pasted",
        1,
        0,
        variables,
        subExperiments,
        List.of(),
        Map.of(),
        BehaviorSpaceExperiment.Manner.PLAIN);
  }

  private List<Node> items(int depth) {
    if (depth > MAX_DEPTH) {
      throw expected("The brackets are nested more than " + MAX_DEPTH + " deep");
    }
    List<Node> items = new ArrayList<>();
    while (tokens.hasNext()) {
      String token = tokens.next();
      if (token.equals("]") && depth > 0) {
        return items;
      }
      if (token.equals("]") || token.equals("\"")) {
        throw expected("A " + token + " has no partner");
      }
      items.add(token.equals("[") ? new Node("", items(depth + 1)) : new Node(token, null));
    }
    if (depth > 0) {
      throw expected("A [ is never closed");
    }
    return items;
  }

  private static BehaviorSpaceVariable variable(Node entry) {
    List<Node> items = entry.items();
    if (items == null || items.isEmpty() || !items.get(0).word().startsWith("\"")) {
      throw expected(
          InputException.quote(entry.literal()) + " does not start with a name in quotes");
    }
    List<Node> range = items.size() == 2 ? items.get(1).items() : null;
    return new BehaviorSpaceVariable(
        BehaviorSpaceVariable.unquoted(items.get(0).word()),
        range != null,
        (range != null ? range : items.subList(1, items.size()))
            .stream().map(Node::literal).toList());
  }

  private static InputException expected(String problem) {
    return new InputException(
        problem + "; BehaviorSpace variables look like [\"q\" 0.2 0.5] or [\"T\" [1 0.1 2]].");
  }

  public static String write(BehaviorSpaceExperiment experiment) {
    return Stream.concat(
            experiment.variables().stream().map(BehaviorSpaceVariable::text),
            experiment.subExperiments().stream()
                .map(
                    sub ->
                        sub.stream()
                            .map(BehaviorSpaceVariable::text)
                            .collect(joining("", "[", "]"))))
        .collect(joining("\n", "", "\n"));
  }
}
