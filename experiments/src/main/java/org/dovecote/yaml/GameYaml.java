package org.dovecote.yaml;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.model.games.Game;
import org.dovecote.model.games.GameMistake;
import org.dovecote.model.games.GamesModel;

/** A typed-in game as YAML. */
public final class GameYaml {
  private static final List<String> KEYS =
      List.of("strategies", "colours", "pairs", "group", "numbers");

  private GameYaml() {}

  /** The game that a design's text holds, if it holds one. */
  public static Optional<Game> in(String design) {
    return Optional.ofNullable(YamlNode.parse(design).map().get("game")).map(GameYaml::game);
  }

  static GamesModel model(YamlNode node) {
    try {
      return new GamesModel(game(node));
    } catch (GameMistake mistake) {
      throw new InputException(String.valueOf(mistake.getMessage()), mistake);
    }
  }

  private static Game game(YamlNode node) {
    Map<String, YamlNode> entries = node.map(KEYS);
    YamlNode names = entries.get("strategies");
    YamlNode pairs = entries.get("pairs");
    YamlNode group = entries.get("group");
    if (names == null || (pairs == null) == (group == null)) {
      throw new InputException(
          "The game at line "
              + node.line()
              + " needs its strategies, and either pairs or group; add what is missing, or remove"
              + " one.");
    }
    Map<String, Value> numbers = new LinkedHashMap<>();
    Optional.ofNullable(entries.get("numbers"))
        .ifPresent(
            given ->
                given
                    .map()
                    .forEach(
                        (name, value) ->
                            numbers.put(name, Value.of(Numbers.decimal(name, value.text())))));
    return new Game(
        names.texts(),
        Stream.ofNullable(entries.get("colours"))
            .flatMap(given -> given.texts().stream())
            .map(GameYaml::colour)
            .toList(),
        group != null,
        pairs != null
            ? pairs.list().stream().map(YamlNode::texts).toList()
            : formulas(names.texts(), requireNonNull(group)),
        numbers);
  }

  private static List<List<String>> formulas(List<String> strategies, YamlNode group) {
    Map<String, YamlNode> given = group.map(strategies);
    return strategies.stream()
        .map(name -> List.of(given.containsKey(name) ? given.get(name).text() : ""))
        .toList();
  }

  private static int colour(String text) {
    if (!text.matches("#?\\p{XDigit}{6}")) {
      throw new InputException(
          InputException.quote(text)
              + " is no colour; write six hexadecimal digits, such as 0072b2.");
    }
    return Integer.parseInt(text.replace("#", ""), 16);
  }

  static Map<String, Object> tree(Game game) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("strategies", game.strategies());
    if (!game.colours().isEmpty()) {
      tree.put(
          "colours",
          game.colours().stream()
              .map(colour -> String.format(Locale.ROOT, "%06x", colour))
              .toList());
    }
    if (game.inGroups()) {
      Map<String, String> formulas = new LinkedHashMap<>();
      game.strategies()
          .forEach(name -> formulas.put(name, game.payoffs().get(formulas.size()).get(0)));
      tree.put("group", formulas);
    } else {
      tree.put("pairs", game.payoffs());
    }
    Map<String, BigDecimal> numbers = new LinkedHashMap<>();
    game.numbers().forEach((name, value) -> numbers.put(name, value.decimal()));
    tree.put("numbers", numbers);
    return tree;
  }
}
