package org.dovecote.model.games;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.model.Network;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each case compares the outcomes of 12,000 runs with the exact chances, by a chi-square within 4.5
 * of its standard deviations.
 */
@Tag("slow")
class ExactChainTest {
  private static final int RUNS = 12_000;
  private static final String COMMON = " agents=5 noise=0.7 selection=0.6 max_steps=1 ";
  private static final GamesModel PAIRS =
      TestGames.pairs(
          Stream.of(ExactChain.MATRIX)
              .map(row -> Arrays.stream(row).mapToObj(String::valueOf).collect(joining(", ")))
              .toArray(String[]::new));
  private static final GamesModel GROUP = TestGames.group(ExactChain.FORMULAS);
  private static final Network COMPLETE =
      Network.of(5, 0, 1, 0, 2, 0, 3, 0, 4, 1, 2, 1, 3, 1, 4, 2, 3, 2, 4, 3, 4);

  @ParameterizedTest
  @ValueSource(strings = {"replicator", "fermi", "best", "death_birth", "birth_death", "logit"})
  void everyRuleIsExactOnAnIrregularNetwork(String rule) {
    for (String variant :
        List.of(
            "payoff=shifted",
            "payoff=accumulated self_play=true mutation=0.1",
            "payoff=average" + (rule.equals("birth_death") ? "" : " timing=synchronous"))) {
      onTheKite(PAIRS, "rule=" + rule + " " + variant);
    }
    for (String variant :
        List.of("payoff=shifted", "payoff=average mutation=0.1", "payoff=accumulated groups=own")) {
      onTheKite(GROUP, "rule=" + rule + " " + variant);
    }
  }

  private static void onTheKite(GamesModel model, String variant) {
    String changes = "network=file" + COMMON + variant;
    double[] exact =
        new ExactChain(TestGames.KITE, TestGames.settings(model, changes), model.game().inGroups())
            .after(1);
    agrees(
        changes,
        exact,
        TestGames.runs(model, changes, RUNS)
            .mapToInt(
                run ->
                    ExactChain.code(
                        IntStream.range(0, 5)
                            .map(run.snapshot().orElseThrow()::strategy)
                            .toArray())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"replicator", "fermi", "best", "death_birth", "birth_death", "logit"})
  void aMixedPopulationIsACompleteNetworkWithoutItsLinks(String rule) {
    mixed(PAIRS, "rule=" + rule);
    if (!rule.equals("best")) {
      mixed(GROUP, "groups=own group_size=5 payoff=accumulated rule=" + rule);
    }
  }

  private static void mixed(GamesModel model, String variant) {
    String changes = "network=mixed" + COMMON + variant;
    ExactChain chain =
        new ExactChain(COMPLETE, TestGames.settings(model, changes), model.game().inGroups());
    double[] states = chain.after(1);
    double[] counts = new double[36];
    IntStream.range(0, states.length)
        .forEach(
            code ->
                counts[
                        Arrays.stream(chain.state(code))
                            .map(kind -> kind == 0 ? 6 : kind == 1 ? 1 : 0)
                            .sum()] +=
                    states[code]);
    agrees(
        changes,
        counts,
        TestGames.runs(model, changes, RUNS)
            .mapToInt(
                run -> (int) Math.round(30 * run.measure("share_A") + 5 * run.measure("share_B"))));
  }

  private static void agrees(String what, double[] exact, IntStream outcomes) {
    int[] seen = new int[exact.length];
    outcomes.forEach(outcome -> seen[outcome]++);
    double squares = 0;
    int cells = 0;
    for (int outcome = 0; outcome < exact.length; outcome++) {
      double expected = RUNS * exact[outcome];
      assertThat(expected > 0 || seen[outcome] == 0)
          .as("%s: outcome %d is impossible", what, outcome)
          .isTrue();
      if (expected >= 3) {
        squares += Math.pow(seen[outcome] - expected, 2) / expected;
        cells++;
      }
    }
    assertThat(squares).as(what).isLessThan(cells + 4.5 * Math.sqrt(2.0 * cells));
  }
}
