package org.dovecote.model.games;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.model.Simulation;
import org.dovecote.model.TestSettings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against exact chances, a plain implementation in C, and the model of trust. */
@Tag("slow")
class KnownValuesTest {
  private static final String TORUS =
      "network=lattice agents=10000 degree=4 rule=fermi payoff=accumulated max_steps=2000"
          + " window=500 ";

  /** The C's runs have a standard deviation of at most 0.007. */
  @ParameterizedTest
  @CsvSource({
    "Public goods, noise=0.5 r=3.6, 0",
    "Public goods, noise=0.5 r=4, 0.516",
    "Public goods, noise=0.5 r=4.5, 0.752",
    "Public goods, noise=0.5 r=5, 0.932",
    "Public goods with loners, groups=own r=3.5, 0.379 0.371 0.25",
    "Public goods with loners, groups=own r=1.8, 0 0 1",
    "Public goods with punishment, noise=0.5 fine=0.1, 0 1 0",
    "Public goods with punishment, noise=0.5 fine=0.7, 0 0 1",
    "Dilemma with loners, b=1.5, 0.295 0.289 0.416",
    "Rock-paper-scissors, win=1, 0.333 0.333 0.333",
    // Any mutation takes the general loop.
    "Public goods, noise=0.5 r=4.5 mutation=1e-12 max_steps=1000, 0.752"
  })
  void sharesOnATorus(String card, String changes, String shares) {
    GamesModel model = TestGames.card(card);
    Simulation run = TestGames.runs(model, TORUS + changes, 1).findFirst().orElseThrow();
    double[] expected = Stream.of(shares.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    assertThat(
            model.strategies().stream()
                .limit(expected.length)
                .mapToDouble(own -> run.measure(own.measure()))
                .toArray())
        .containsExactly(expected, within(0.025));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.1, 1.1 | 1, 1 | network=ring degree=2 agents=8 rule=birth_death selection=1 | 0.1704037"
            + " | 0.1704037",
        "1.1, 1.1 | 1, 1 | network=star agents=8 rule=birth_death selection=1 | 0.1972990 |"
            + " 0.1704037",
        "1, 0.5 | 1.5, 0 | network=mixed agents=50 rule=fermi noise=10 | 0.0278410 | 0.0278410"
      })
  void chancesOfFixationWithinFourStandardErrors(
      String first, String second, String process, double chance, double wellMixed) {
    GamesModel model = TestGames.pairs(first, second);
    String changes = process + " mutants=1 payoff=average quiet_steps=0";
    assertThat(TestGames.mean(model, changes, 60_000, "share_A"))
        .isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / 60_000)));
    assertThat(TestGames.mean(model, changes, 1, "mixing_fixation"))
        .isCloseTo(wellMixed, within(1e-7));
  }

  @Test
  void theWellMixedChanceUnderDeathBirthIsThatOfTheRuns() {
    GamesModel model = TestGames.pairs("2, 0.5", "1, 1");
    String changes =
        "network=mixed agents=6 rule=death_birth selection=0.8 mutants=2 quiet_steps=0"
            + " payoff=average";
    assertThat(TestGames.mean(model, changes, 60_000, "share_A"))
        .isCloseTo(TestGames.mean(model, changes, 1, "mixing_fixation"), within(0.008));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "q=0",
        "q=0.5",
        "q=0.8 rule=fermi",
        "q=0.3 rule=best network=scale_free",
        "q=0.5 rule=death_birth selection=0.3 payoff=average mutation=0.01"
      })
  void twoStrategiesAgreeWithTheModelOfTrustWithinFourStandardErrors(String variant) {
    String changes = "agents=60 degree=6 max_steps=25 " + variant;
    List<Simulation> own =
        TestGames.runs(TestGames.pairs("1, 0.15", "1.5, 0"), changes, 800).toList();
    List<Simulation> trust =
        TestGames.runs(TestSettings.MODEL, "T=1.5 S=0.15 " + changes, 800).toList();
    agree(own, "share_A", trust, "cooperation");
    Stream.of("satisfaction", "max_degree", "clustering")
        .filter(id -> !variant.equals("q=0"))
        .forEach(id -> agree(own, id, trust, id));
  }

  private static void agree(
      List<Simulation> some, String measure, List<Simulation> others, String counterpart) {
    double[] differences =
        IntStream.range(0, some.size())
            .mapToDouble(
                run -> some.get(run).measure(measure) - others.get(run).measure(counterpart))
            .toArray();
    assertThat(Math.abs(Arrays.stream(differences).sum()))
        .as(measure)
        .isLessThanOrEqualTo(
            4 * Math.sqrt(Arrays.stream(differences).map(each -> each * each).sum()));
    assertThat(some.stream().map(run -> run.measure(measure)).distinct()).hasSizeGreaterThan(1);
  }

  /** One C among 9 D meets nobody like it; a D finds it in its group of 4 with chance 3 in 9. */
  @Test
  void aMixedGroupIsDrawnWithoutPuttingBack() {
    assertThat(
            TestGames.mean(
                TestGames.group("A", "A"),
                "network=mixed agents=10 group_size=4 mutants=1 max_steps=0",
                4000,
                "mean_earnings"))
        .isCloseTo(0.4, within(0.02));
  }

  @Test
  void theFlowOfRockPaperScissorsRestsInTheMiddleAndIsStableOnlyIfWinsOutweighLosses() {
    Game game = TestGames.card("Rock-paper-scissors").game();
    for (double loss : List.of(0.5, 1.0, 2.0)) {
      List<ReplicatorFlow.RestPoint> rests =
          new ReplicatorFlow(game, name -> name.equals("loss") ? loss : 1, 0).restPoints();
      assertThat(rests)
          .map(ReplicatorFlow.RestPoint::stable)
          .containsExactly(false, false, false, loss < 1);
      assertThat(rests.get(3).first()).isCloseTo(1 / 3.0, within(1e-6));
    }
    assertThat(
            new ReplicatorFlow(
                    TestGames.pairs("1, 0.5, 1", "1.5, 0, 1", "-1, -1, -1").game(), name -> 0, 0)
                .restPoints())
        .filteredOn(ReplicatorFlow.RestPoint::stable)
        .singleElement()
        .satisfies(rest -> assertThat(rest.first()).isCloseTo(0.5, within(1e-6)));
  }
}
