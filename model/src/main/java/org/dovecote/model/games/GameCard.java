package org.dovecote.model.games;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dovecote.model.Value;

/**
 * A ready-made game to start from.
 *
 * @param sweep by number, values that show what the game does, as on the command line
 */
public record GameCard(String name, String description, Game game, Map<String, String> sweep) {
  /** A small lattice under Fermi's rule, as in most of the literature. */
  public static final Map<String, String> USUAL_SETTINGS =
      Map.of(
          "network",
          "lattice",
          "agents",
          "2500",
          "degree",
          "4",
          "rule",
          "fermi",
          "payoff",
          "accumulated",
          "max_steps",
          "1000",
          "window",
          "100");

  private static final String POT = "r * C / size";

  public static final List<GameCard> ALL =
      List.of(
          new GameCard(
              "Donation game",
              "A donor pays c so that its partner gains b.",
              pairs("C, D", "b - c, -c | b, 0", "b=3 c=0.05"),
              Map.of("c", "0:0.01:0.1")),
          new GameCard(
              "Snowdrift",
              "Someone has to dig, and sharing the work halves it.",
              pairs("C, D", "b - c / 2, b - c | b, 0", "b=1 c=0.5"),
              Map.of("c", "0:0.1:1")),
          new GameCard(
              "Rock-paper-scissors",
              "Each strategy beats one and loses to one.",
              pairs(
                  "Rock, Paper, Scissors",
                  "0, -loss, win | win, 0, -loss | -loss, win, 0",
                  "win=1 loss=1"),
              Map.of("loss", "0:0.25:2")),
          new GameCard(
              "Dilemma with loners",
              "Loners keep out, for a small sure payoff.",
              pairs(
                  "C, D, L", "1, 0, sigma | b, 0, sigma | sigma, sigma, sigma", "b=1.5 sigma=0.3"),
              Map.of("b", "1:0.1:2", "sigma", "0:0.1:1")),
          new GameCard(
              "Repeated dilemma",
              "Tit-for-tat returns what it got, at a small cost.",
              pairs(
                  "AllC, AllD, TFT",
                  "b - c, -c, b - c | b, 0, b / rounds | b - c - cost, -c / rounds - cost, b - c -"
                      + " cost",
                  "b=3 c=1 rounds=10 cost=0.05"),
              Map.of("c", "0:0.25:2.5", "rounds", "1:1:10")),
          new GameCard(
              "Public goods",
              "What is paid in grows r times, and all share it.",
              group("C, D", List.of(POT + " - 1", POT), "r=4.5"),
              Map.of("r", "3:0.25:6")),
          new GameCard(
              "Public goods with loners",
              "The same, and loners stay out for sigma.",
              group(
                  "C, D, L",
                  List.of(
                      "if(C + D = 1, sigma, r * C / (C + D) - 1)",
                      "if(C + D = 1, sigma, r * C / (C + D))",
                      "sigma"),
                  "r=3.5 sigma=1"),
              Map.of("r", "1.5:0.25:5.5")),
          new GameCard(
              "Public goods with punishment",
              "Punishers pay a fee to fine those who do not pay in.",
              group(
                  "C, D, P",
                  List.of(
                      "r * (C + P) / size - 1",
                      "r * (C + P) / size - fine * P / (size - 1)",
                      "r * (C + P) / size - 1 - fee * D / (size - 1)"),
                  "r=3.5 fine=0.4 fee=0.4"),
              Map.of("fine", "0:0.1:1", "fee", "0:0.1:1")));

  private static Game pairs(String strategies, String rows, String numbers) {
    return new Game(
        cells(strategies),
        List.of(),
        false,
        Stream.of(rows.split(" \\| ", -1)).map(GameCard::cells).toList(),
        numbers(numbers));
  }

  private static Game group(String strategies, List<String> payoffs, String numbers) {
    return new Game(
        cells(strategies),
        List.of(),
        true,
        payoffs.stream().map(List::of).toList(),
        numbers(numbers));
  }

  private static List<String> cells(String row) {
    return List.of(row.split(", ", -1));
  }

  private static Map<String, Value> numbers(String text) {
    Map<String, Value> numbers = new LinkedHashMap<>();
    Stream.of(text.split(" ", -1))
        .map(entry -> entry.split("=", -1))
        .forEach(sides -> numbers.put(sides[0], Value.of(new BigDecimal(sides[1]))));
    return numbers;
  }
}
