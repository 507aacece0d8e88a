package org.dovecote.model.games;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dovecote.model.Settings;
import org.dovecote.model.Simulation;
import org.dovecote.model.TestSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GameRulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 + 2 * c ^ 2 | 9",
        "-c ^ 2 | -4",
        "C - c - 1 | 2",
        "2 ^ -1 | 0.5",
        "if(c = 2, 1, 1 / 0) | 1",
        "min(C, c, 3) + max(1; 4) | 6",
        "(c < C) + (c >= C) * 7 | 1",
        "−0,5 × c | -1",
        "1e-1 * .5 | 0.05"
      })
  void formulasAreArithmeticAndCapitalsMatter(String text, double value) {
    assertThat(FormulaParser.parse(text, List.of("c", "C")).at(new double[] {2, 5}))
        .isCloseTo(value, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "b | unknown name \"b\"",
        "1 + | ends where",
        "2 3 | an operator",
        "exit(1) | no function",
        "if(1, 2) | three parts",
        "(1 | needs \")\"",
        "1; 2 | an operator"
      })
  void aMistakeNamesItsCell(String text, String words) {
    assertThatThrownBy(
            () ->
                new GamesModel(
                    new Game(
                        List.of("A", "B"),
                        List.of(),
                        false,
                        List.of(List.of("0", text), List.of("0", "0")),
                        Map.of())))
        .isInstanceOf(GameMistake.class)
        .hasMessageStartingWith("The payoff of A against B ")
        .hasMessageContaining(words);
  }

  @Test
  void aPayoffIsRefusedOnlyWhereItIsNeeded() {
    GamesModel needless = TestGames.group("1 / A", "1 / B");
    assertThat(needless.check(TestGames.settings(needless, "agents=50 degree=2"))).isEmpty();
    GamesModel needed = TestGames.group("1 / B", "0");
    assertThat(needed.conflict(TestGames.settings(needed, "network=ring degree=2")))
        .get()
        .asString()
        .startsWith("The payoff of A is undefined or huge where A = 3, B = 0, size = 3");
  }

  @Test
  void ofALargeTablePlanningTriesTheEdgesAndTheFirstRunTriesAll() {
    String large = "network=mixed agents=100 group_size=60";
    GamesModel atEdge = TestGames.group("0", "1 / (B - 1)", "0");
    assertThat(atEdge.conflict(TestGames.settings(atEdge, large)))
        .get()
        .asString()
        .contains("where A = 59, B = 1, C = 0");
    GamesModel within = TestGames.group("0", "1 / (B - 30)", "0");
    assertThat(within.conflict(TestGames.settings(within, large))).isEmpty();
    assertThat(within.check(TestGames.settings(within, large))).get().asString().contains("B = 30");
  }

  @Test
  void hugeTablesAreRefusedAndTwelveStrategiesInPairsRunOnAHub() {
    GamesModel groups = TestGames.group(Collections.nCopies(12, "A").toArray(String[]::new));
    assertThat(groups.check(TestGames.settings(groups, "network=star agents=500")))
        .get()
        .asString()
        .contains("Groups of 500 with 12 strategies");
    GamesModel pairs =
        TestGames.pairs(
            Collections.nCopies(12, String.join(", ", Collections.nCopies(12, "1")))
                .toArray(String[]::new));
    assertThat(TestGames.mean(pairs, "network=star agents=600 max_steps=1", 1, "share_L"))
        .isEqualTo(1 / 12.0);
  }

  @Test
  void lookingAtARunDoesNotChangeIt() {
    GamesModel model = TestGames.card("Public goods with loners");
    Settings settings =
        TestGames.settings(model, "network=mixed agents=200 rule=fermi max_steps=10");
    Simulation watched = model.start(settings, 5, Set.of());
    while (watched.step()) {
      assertThat(watched.measure("mean_earnings")).isFinite();
    }
    assertThat(watched.measure("share_C"))
        .isEqualTo(TestSettings.finish(model.start(settings, 5, Set.of())).measure("share_C"));
  }

  /**
   * Shifted scores make the mutants' weight 0, though not exactly in doubles, and the residents'
   * negative.
   */
  @ParameterizedTest
  @ValueSource(strings = {"1.1", "1.3"})
  void roundingGivesNobodyAnAdvantage(String fitness) {
    GamesModel model = TestGames.pairs(fitness + ", " + fitness, "1, 1");
    String changes = "network=star agents=36 rule=birth_death selection=1 mutants=1 quiet_steps=0";

    // Four standard errors around the chance by drift.
    assertThat(TestGames.mean(model, changes, 600, "share_A")).isCloseTo(1 / 36.0, within(0.027));
  }

  @ParameterizedTest
  @ValueSource(strings = {"random", "scale_free", "small_world", "complete", "star", "file"})
  void aPayoffThatNoGroupCanWorkOutIsRefusedOnEveryNetwork(String network) {
    GamesModel model = TestGames.group("1", "1 / (A + B - size)");

    assertThat(model.conflict(TestGames.settings(model, "agents=30 degree=4 network=" + network)))
        .get()
        .asString()
        .startsWith("The payoff of B is undefined");
  }
}
