package org.dovecote.ui.wizard;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.model.games.Game;
import org.dovecote.model.games.GameMistake;
import org.dovecote.model.games.GameRules;

/** A typed-in game as the texts of a form. */
final class GameFields {
  static final String COUNT = "sheet.count";
  static final String GROUPS = "sheet.groups";
  static final String MISTAKE = "sheet";

  private GameFields() {}

  static String name(int row) {
    return "sheet.name." + row;
  }

  static String colour(int row) {
    return "sheet.colour." + row;
  }

  /** Both kinds of payoff are kept, so that nothing typed is lost by a look at the other. */
  static String cell(boolean inGroups, int row, int column) {
    return inGroups ? "sheet.group." + row : "sheet.cell." + row + "." + column;
  }

  private static String number(String name) {
    return "sheet.number." + name;
  }

  static int count(FormState form) {
    return Numbers.parse(form.get(COUNT)).map(BigDecimal::intValue).orElse(0);
  }

  static int colourOf(FormState form, int row) {
    return Numbers.parse(form.get(colour(row)))
        .map(BigDecimal::intValue)
        .orElse(Game.usualColour(row));
  }

  static Map<String, String> texts(Game game) {
    Map<String, String> texts =
        new HashMap<>(Map.of(COUNT, "" + game.strategies().size(), GROUPS, "" + game.inGroups()));
    for (int row = 0; row < game.strategies().size(); row++) {
      texts.put(name(row), game.strategies().get(row));
      texts.put(colour(row), "" + game.colour(row));
      for (int column = 0; column < game.payoffs().get(row).size(); column++) {
        texts.put(cell(game.inGroups(), row, column), game.payoffs().get(row).get(column));
      }
    }
    game.numbers().forEach((name, value) -> texts.put(number(name), value.toString()));
    return texts;
  }

  /**
   * Every name in a formula becomes a number, which is 1 unless the game came with another value.
   * But {@code counts} once counted members of a group, and must not silently become constants.
   */
  static Game read(FormState form, Set<String> counts) {
    int count = count(form);
    boolean inGroups = form.isOn(GROUPS);
    List<String> names =
        IntStream.range(0, count).mapToObj(row -> form.get(name(row)).strip()).toList();
    List<List<String>> payoffs =
        IntStream.range(0, count)
            .mapToObj(
                row ->
                    IntStream.range(0, inGroups ? 1 : count)
                        .mapToObj(column -> form.get(cell(inGroups, row, column)).strip())
                        .toList())
            .toList();
    List<Integer> colours =
        IntStream.range(0, count).allMatch(row -> colourOf(form, row) == Game.usualColour(row))
            ? List.of()
            : IntStream.range(0, count).mapToObj(row -> colourOf(form, row)).toList();
    Map<String, Value> numbers = new LinkedHashMap<>();
    GameRules.numbersIn(new Game(names, colours, inGroups, payoffs, Map.of())).stream()
        .filter(name -> !inGroups || !counts.contains(name))
        .forEach(
            name ->
                numbers.put(
                    name, Value.of(Numbers.parse(form.get(number(name))).orElse(BigDecimal.ONE))));
    return new Game(names, colours, inGroups, payoffs, numbers);
  }

  /** The key of the field that a mistake is in. */
  static String keyOf(GameMistake mistake, boolean inGroups) {
    return mistake.row == GameMistake.NONE
        ? MISTAKE
        : mistake.column == GameMistake.NONE
            ? name(mistake.row)
            : cell(inGroups, mistake.row, mistake.column);
  }

  /** The texts with so many strategies; new ones earn 0, and others earn 0 from them. */
  static Map<String, String> grown(FormState form, int count) {
    Map<String, String> texts = new HashMap<>(Map.of(COUNT, "" + count));
    for (int row = count(form); row < count; row++) {
      texts.put(name(row), "S%d".formatted(row + 1));
      texts.put(colour(row), "" + Game.usualColour(row));
      texts.put(cell(true, row, 0), "0");
      for (int other = 0; other <= row; other++) {
        texts.put(cell(false, row, other), "0");
        texts.put(cell(false, other, row), "0");
      }
    }
    return texts;
  }

  static Map<String, String> without(FormState form, int removed) {
    int count = count(form) - 1;
    IntUnaryOperator old = index -> index < removed ? index : index + 1;
    Map<String, String> texts = new HashMap<>(Map.of(COUNT, "" + count));
    for (int row = 0; row < count; row++) {
      texts.put(name(row), form.get(name(old.applyAsInt(row))));
      texts.put(colour(row), "" + colourOf(form, old.applyAsInt(row)));
      texts.put(cell(true, row, 0), form.get(cell(true, old.applyAsInt(row), 0)));
      for (int column = 0; column < count; column++) {
        texts.put(
            cell(false, row, column),
            form.get(cell(false, old.applyAsInt(row), old.applyAsInt(column))));
      }
    }
    return texts;
  }

  /**
   * A square of cells from a spreadsheet as the whole game. If its corner is empty, its first row
   * and column are the names.
   */
  static Map<String, String> pasted(FormState form, String text) {
    List<List<String>> rows =
        text.lines()
            .filter(line -> !line.isBlank())
            .map(line -> Stream.of(line.split("\t", -1)).map(String::strip).toList())
            .toList();
    int skipped = !rows.isEmpty() && (rows.get(0).get(0).isEmpty() || hasNames(rows)) ? 1 : 0;
    int count = rows.size() - skipped;
    if (count < 2
        || count > Game.MAX_STRATEGIES
        || rows.stream().anyMatch(row -> row.size() != rows.size())) {
      throw new InputException(
          "The pasted cells are no square of 2 to "
              + Game.MAX_STRATEGIES
              + " strategies; copy just the payoffs, or with their names around an empty corner.");
    }
    Map<String, String> texts = grown(form, count);
    texts.put(GROUPS, "false");
    for (int row = 0; row < count; row++) {
      if (skipped > 0) {
        texts.put(name(row), rows.get(row + 1).get(0));
      }
      for (int column = 0; column < count; column++) {
        texts.put(cell(false, row, column), rows.get(row + skipped).get(column + skipped));
      }
    }
    return texts;
  }

  /** Whether the first row repeats the first column, and in words. */
  private static boolean hasNames(List<List<String>> rows) {
    return rows.size() > 2
        && rows.get(0).equals(rows.stream().map(row -> row.get(0)).toList())
        && rows.get(0).stream().allMatch(cell -> cell.matches("\\p{L}{2}[\\p{L} ]*"));
  }

  /** The key of the cell that a refusal is about, if it is about one. */
  static Optional<String> keyOf(String refusal, Game game) {
    Map<String, String> keys = new HashMap<>();
    for (int row = 0; row < game.strategies().size(); row++) {
      for (int column = 0; column < game.payoffs().get(row).size(); column++) {
        keys.put(game.cell(row, column) + " ", cell(game.inGroups(), row, column));
      }
    }
    // One strategy's name may begin with another's.
    return keys.keySet().stream()
        .filter(refusal::startsWith)
        .max(Comparator.comparingInt(String::length))
        .map(keys::get);
  }
}
