package org.dovecote.model.games;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.model.Settings;
import org.dovecote.model.Value;

/** A game that has been checked, with its formulas ready to be worked out. */
public final class GameRules {
  private static final String SIZE = "size";
  private static final int MAX_NUMBERS = 30;
  private static final int MAX_KEPT_TABLES = 256;
  private static final int MAX_CHECKED_CELLS = 2000;
  private static final Pattern STRATEGY = Pattern.compile("\\p{L}[\\p{L}\\d_ -]{0,29}");
  private static final Pattern NUMBER = Pattern.compile("\\p{L}[\\p{L}\\d_]{0,29}");

  private final Game game;
  private final List<List<Formula>> formulas = new ArrayList<>();

  /**
   * Small ones only. Runs of one combination follow each other, and tiny runs would spend their
   * time here.
   */
  private final Map<List<Object>, GroupTable> tables = Collections.synchronizedMap(new HashMap<>());

  /**
   * Throws a {@link GameMistake}. {@code taken} are the names of the model's own settings and
   * columns.
   */
  GameRules(Game game, Set<String> taken) {
    this.game = game;
    checkStrategies();
    List<String> variables = new ArrayList<>(game.numbers().keySet());
    variables.addAll(ownNames(game));
    for (int row = 0; row < strategies(); row++) {
      formulas.add(parseRow(row, variables));
    }
    checkNumbers(taken);
  }

  /** The names that a formula may use without their being numbers. */
  private static List<String> ownNames(Game game) {
    return game.inGroups()
        ? Stream.concat(
                IntStream.range(0, game.strategies().size()).mapToObj(game::symbol),
                Stream.of(SIZE))
            .toList()
        : List.of();
  }

  /** The names in a game's formulas that must be numbers, in the order in which they appear. */
  public static List<String> numbersIn(Game game) {
    return game.payoffs().stream()
        .flatMap(List::stream)
        .flatMap(text -> FormulaParser.names(text).stream())
        .distinct()
        .filter(name -> !ownNames(game).contains(name))
        .toList();
  }

  private void checkStrategies() {
    if (strategies() < 2 || strategies() > Game.MAX_STRATEGIES) {
      throw new GameMistake(
          GameMistake.NONE,
          GameMistake.NONE,
          "A game has from 2 to "
              + Game.MAX_STRATEGIES
              + " strategies, not "
              + strategies()
              + "; add or remove some.");
    }
    Set<String> seen = new HashSet<>();
    for (int row = 0; row < strategies(); row++) {
      String symbol = game.symbol(row);
      if (!STRATEGY.matcher(game.strategies().get(row)).matches()
          || (game.inGroups()
              && (symbol.equals(SIZE) || FormulaParser.FUNCTIONS.contains(symbol)))) {
        throw new GameMistake(
            row,
            GameMistake.NONE,
            "Strategy "
                + (row + 1)
                + " needs another name; use up to 30 letters, digits and spaces, beginning with a"
                + " letter, and not size, if, min or max.");
      }
      if (!seen.add(symbol.toLowerCase(Locale.ROOT))) {
        throw new GameMistake(
            row,
            GameMistake.NONE,
            "Strategy "
                + (row + 1)
                + " is called "
                + game.strategies().get(row)
                + ", like an earlier one; rename it.");
      }
    }
    if (game.payoffs().size() != strategies()) {
      throw new GameMistake(
          GameMistake.NONE,
          GameMistake.NONE,
          "The game has "
              + strategies()
              + " strategies but payoffs for "
              + game.payoffs().size()
              + "; give each its own.");
    }
  }

  private List<Formula> parseRow(int row, List<String> variables) {
    List<String> cells = game.payoffs().get(row);
    int wanted = game.inGroups() ? 1 : strategies();
    if (cells.size() != wanted) {
      throw new GameMistake(
          row,
          GameMistake.NONE,
          "The row of "
              + game.strategies().get(row)
              + " needs "
              + wanted
              + " payoffs and has "
              + cells.size()
              + "; give one against each strategy.");
    }
    List<Formula> parsed = new ArrayList<>();
    for (int column = 0; column < wanted; column++) {
      try {
        parsed.add(FormulaParser.parse(cells.get(column), variables));
      } catch (IllegalArgumentException e) {
        throw mistake(row, column, String.valueOf(e.getMessage()));
      }
    }
    return parsed;
  }

  private GameMistake mistake(int row, int column, String rest) {
    return new GameMistake(row, column, game.cell(row, column) + " " + rest);
  }

  /** Ids ignore capitals, though formulas do not. */
  private void checkNumbers(Set<String> taken) {
    if (game.numbers().size() > MAX_NUMBERS) {
      throw new GameMistake(
          GameMistake.NONE,
          GameMistake.NONE,
          "A game may have " + MAX_NUMBERS + " named numbers; write the others out.");
    }
    Set<String> seen = new HashSet<>();
    for (String name : game.numbers().keySet()) {
      String id = name.toLowerCase(Locale.ROOT);
      if (!NUMBER.matcher(name).matches()
          || FormulaParser.FUNCTIONS.contains(name)
          || ownNames(game).contains(name)
          || taken.contains(id)
          || id.matches("(start|share)_.*")) {
        throw ofNumber(
            name,
            "which is taken by a setting, a measure or a strategy, or is no name; choose another.");
      }
      if (!seen.add(id)) {
        throw ofNumber(name, "which differs from another number only in its capitals; rename one.");
      }
    }
  }

  private GameMistake ofNumber(String name, String rest) {
    for (int row = 0; row < strategies(); row++) {
      for (int column = 0; column < formulas.get(row).size(); column++) {
        if (FormulaParser.names(game.payoffs().get(row).get(column)).contains(name)) {
          return mistake(row, column, "uses the number \"" + name + "\", " + rest);
        }
      }
    }
    return new GameMistake(
        GameMistake.NONE, GameMistake.NONE, "The game has the number \"" + name + "\", " + rest);
  }

  public Game game() {
    return game;
  }

  int strategies() {
    return game.strategies().size();
  }

  /** The game's numbers under these settings, in order. */
  double[] numbers(Settings settings) {
    double[] numbers = new double[game.numbers().size()];
    int filled = 0;
    for (String name : game.numbers().keySet()) {
      numbers[filled++] = settings.number(name);
    }
    return numbers;
  }

  /** What each strategy earns against each, row by row. */
  double[] matrix(double[] numbers) {
    double[] matrix = new double[strategies() * strategies()];
    Arrays.setAll(
        matrix,
        index -> defined(index / strategies(), index % strategies(), numbers, numbers.length));
    return matrix;
  }

  GroupTable table(double[] numbers, int size) {
    List<Object> key = List.of(size, Arrays.stream(numbers).boxed().toList());
    GroupTable table = tables.get(key);
    if (table == null) {
      table = new GroupTable(strategies(), size, groupPayoffs(numbers, size));
      if (tables.size() >= MAX_KEPT_TABLES) {
        tables.clear();
      }
      if (GroupTable.cells(strategies(), size) < 10_000) {
        tables.put(key, table);
      }
    }
    return table;
  }

  /**
   * Throws a {@link GameMistake} as {@link #table} would, but quickly enough for every combination
   * of a plan. Of a large table it tries only the groups in which at most one member differs.
   */
  void checkTable(double[] numbers, int size) {
    if (GroupTable.cells(strategies(), size) <= MAX_CHECKED_CELLS) {
      table(numbers, size);
      return;
    }
    GroupTable.Source payoffs = groupPayoffs(numbers, size);
    for (int most = 0; most < strategies(); most++) {
      for (int odd = 0; odd < strategies(); odd++) {
        int[] members = new int[strategies()];
        members[most] = size - 1;
        members[odd]++;
        payoffs.payoff(members, most);
        payoffs.payoff(members, odd);
      }
    }
  }

  private GroupTable.Source groupPayoffs(double[] numbers, int size) {
    double[] variables = Arrays.copyOf(numbers, numbers.length + strategies() + 1);
    variables[variables.length - 1] = size;
    return (members, strategy) -> {
      for (int kind = 0; kind < members.length; kind++) {
        variables[numbers.length + kind] = members[kind];
      }
      return defined(strategy, 0, variables, numbers.length);
    };
  }

  private double defined(int row, int column, double[] variables, int numbers) {
    double payoff = formulas.get(row).get(column).at(variables);
    if (Math.abs(payoff) < 1e100) {
      return payoff;
    }
    List<String> names =
        Stream.concat(game.numbers().keySet().stream(), ownNames(game).stream()).toList();
    List<String> used = FormulaParser.names(game.payoffs().get(row).get(column));
    String where =
        IntStream.range(0, names.size())
            .filter(index -> index >= numbers || used.contains(names.get(index)))
            .mapToObj(index -> names.get(index) + " = " + Value.of(variables[index]))
            .collect(joining(", "));
    throw mistake(
        row,
        column,
        "is undefined or huge"
            + (where.isEmpty() ? "" : " where " + where)
            + ", as after a division by zero; use other values, or guard it with if(test, then,"
            + " otherwise).");
  }
}
