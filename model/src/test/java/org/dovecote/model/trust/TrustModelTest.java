package org.dovecote.model.trust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dovecote.model.Measure;
import org.dovecote.model.Network;
import org.dovecote.model.Simulation;
import org.dovecote.model.Snapshot;
import org.dovecote.model.StopReason;
import org.dovecote.model.TestSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrustModelTest {
  @Property(tries = 80, seed = "2")
  void linksStaySymmetricAndSimpleAndTrustStaysInRange(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 40) int agents,
      @ForAll @IntRange(max = 10) int density,
      @ForAll @IntRange(max = 10) int q,
      @ForAll @IntRange(min = -2, max = 4) int temptation) {
    Simulation run =
        TestSettings.start(
            "max_steps=25 mutation=0.01 agents="
                + agents
                + " degree="
                + (agents - 1) * density / 10.0
                + " q="
                + q / 10.0
                + " T="
                + temptation,
            seed);
    while (run.step()) {
      Snapshot state = run.snapshot().orElseThrow();
      Network network = state.network();
      Set<List<Integer>> ends = new HashSet<>();
      for (int agent = 0; agent < agents; agent++) {
        for (int end = network.firstEnd(agent); end < network.firstEnd(agent + 1); end++) {
          assertThat(network.neighbour(end)).isNotEqualTo(agent);
          assertThat(ends.add(List.of(agent, network.neighbour(end)))).isTrue();
          assertThat(state.trust(end)).isBetween(0.0, 1.0);
        }
      }
      assertThat(ends).allMatch(end -> ends.contains(List.of(end.get(1), end.get(0))));
    }
  }

  @Property(tries = 40, seed = "3")
  void resultsAreInvariantUnderAffineChangesOfPayoff(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 500) int tenthsOfScale,
      @ForAll @IntRange(min = -500, max = 500) int tenthsOfShift) {
    StringBuilder changed = new StringBuilder();
    Map.of("T", "1.7", "S", "0.2", "R", "1", "P", "0")
        .forEach(
            (id, payoff) ->
                changed
                    .append(" ")
                    .append(id)
                    .append("=")
                    .append(
                        new BigDecimal(payoff)
                            .multiply(BigDecimal.valueOf(tenthsOfScale, 1))
                            .add(BigDecimal.valueOf(tenthsOfShift, 1))));
    assertThat(measures(TestSettings.run("agents=80" + changed, seed)))
        .isEqualTo(measures(TestSettings.run("agents=80 T=1.7 S=0.2", seed)));
  }

  @Test
  void watchingNeverChangesARun() {
    Simulation watched = TestSettings.start("agents=80 shock=0.3", 5);
    while (watched.step()) {
      assertThat(measures(watched)).isNotEmpty();
      assertThat(watched.snapshot()).isPresent();
    }
    assertThat(measures(watched)).isEqualTo(measures(TestSettings.run("agents=80 shock=0.3", 5)));
  }

  @Test
  void leavingTrustOutOfAFixedNetworkChangesNothingElse() {
    String settings = "agents=100 q=0 max_steps=30";
    Simulation lean =
        TestSettings.finish(
            TestSettings.MODEL.start(new TestSettings(settings), 4, Set.of("cooperation")));
    assertThat(lean.measure("cooperation"))
        .isEqualTo(TestSettings.run(settings, 4).measure("cooperation"));
    assertThat(lean.snapshot().orElseThrow().hasTrust()).isFalse();
  }

  @Test
  void zeroRewiringKeepsEveryLinkAndEveryLoner() {
    Simulation run = TestSettings.start("agents=100 degree=1 q=0", 1);
    int[] before = run.snapshot().orElseThrow().network().pairs();
    assertThat(TestSettings.finish(run).snapshot().orElseThrow().network().pairs())
        .hasSize(100)
        .isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "agents=2 degree=1",
        "agents=2 degree=0",
        "agents=50 degree=48.9 q=0.9",
        "agents=30 degree=29",
        "agents=30 q=1",
        "agents=30 max_steps=0"
      })
  void extremeCasesEndNormally(String settings) {
    assertThat(TestSettings.run(settings, 1).measure("cooperation")).isBetween(0.0, 1.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void oneStrategyFromTheStartEndsAtOnce(int share) {
    Simulation run = TestSettings.run("initial_cooperation=" + share, 1);
    assertThat(run.measure("steps")).isZero();
    assertThat(run.measure("cooperation")).isEqualTo(share);
    assertThat(run.measure("all_defect")).isEqualTo(1 - share);
  }

  @Test
  void withEqualPayoffsNobodyImitatesAndTrustStays() {
    Simulation run = TestSettings.run("agents=60 T=1 S=1 R=1 P=1", 1);
    assertThat(run.measure("cooperation")).isEqualTo(0.5);
    assertThat(run.measure("satisfaction")).isEqualTo(0.5);
    assertThat(run.measure("steps")).isEqualTo(150);
    assertThat(
            TestSettings.run("agents=60 T=1 S=1 R=1 P=1 quiet_steps=0 max_steps=200", 1)
                .measure("steps"))
        .isEqualTo(200);
  }

  @Test
  void undefinedMeasuresAreNotZero() {
    Simulation run = TestSettings.run("agents=5 degree=0 q=0", 1);
    for (String id :
        List.of(
            "path_length", "assortativity", "satisfaction", "lowest_cooperation", "modularity")) {
      assertThat(run.measure(id)).as(id).isNaN();
    }
  }

  @Test
  void aShockSwitchesTheBestConnectedOfTheMajority() {
    Simulation run = TestSettings.run("agents=100 initial_cooperation=0", 1);
    run.shock(0.3);
    Snapshot state = run.snapshot().orElseThrow();
    IntSummaryStatistics struck =
        IntStream.range(0, 100)
            .filter(state::cooperates)
            .map(state.network()::degree)
            .summaryStatistics();
    assertThat(struck.getCount()).isEqualTo(30);
    assertThat(
            IntStream.range(0, 100)
                .filter(agent -> !state.cooperates(agent))
                .map(state.network()::degree))
        .allMatch(degree -> degree <= struck.getMin());
    assertThat(run.step()).isTrue();
  }

  @Test
  void theWindowAveragesTheLastSteps() {
    String settings = "agents=100 q=0 mutation=0.05 max_steps=30";
    Simulation plain = TestSettings.start(settings, 2);
    List<Double> shares = new ArrayList<>();
    while (plain.step()) {
      shares.add(plain.measure("cooperation"));
    }
    double expected =
        shares.subList(20, 30).stream().mapToDouble(share -> share).average().orElseThrow();
    assertThat(TestSettings.run(settings + " window=10", 2).measure("cooperation"))
        .isCloseTo(expected, within(1e-12));
  }

  /** A change here changes users' results, and so calls for a new engine revision. */
  @Test
  void aSeedGivesTheSameRunForAsLongAsTheRevisionStands() {
    Simulation run = TestSettings.run("T=1.7 S=0.2", 42);
    assertThat(
            List.of(
                (double) TestSettings.MODEL.revision(),
                run.measure("steps"),
                run.measure("max_degree"),
                run.measure("mean_degree")))
        .containsExactly(1.0, 137.0, 99.0, 10.042);
  }

  private static List<Double> measures(Simulation run) {
    return TestSettings.MODEL.measures().stream()
        .filter(Measure::standard)
        .map(measure -> run.measure(measure.id()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "agents=50 max_steps=3, STEP_LIMIT",
    "agents=50 T=1.5 S=-0.2 q=0.1 max_steps=12 shock=0.9, STEP_LIMIT",
    "agents=50 initial_cooperation=1, SETTLED",
    "agents=50 initial_cooperation=1 max_steps=0, SETTLED",
    "agents=50 degree=0 q=0 quiet_steps=5, SETTLED",
    "agents=50 degree=0 q=0 quiet_steps=5 max_steps=4, STEP_LIMIT"
  })
  void aRunSaysWhyItStopped(String settings, StopReason reason) {
    assertThat(TestSettings.run(settings, 1).stopReason()).isEqualTo(reason);
  }

  @Test
  void aShareSavedWithSeventeenDigitsIsTheShareThatWasMeant() {
    assertThat(
            TestSettings.start("agents=100 initial_cooperation=0.28499999999999998", 1)
                .measure("cooperation"))
        .isEqualTo(0.29);
  }
}
