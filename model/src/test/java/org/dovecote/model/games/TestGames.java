package org.dovecote.model.games;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.model.Model;
import org.dovecote.model.Network;
import org.dovecote.model.Settings;
import org.dovecote.model.Simulation;
import org.dovecote.model.TestSettings;

/** Games and runs in few words. */
final class TestGames {
  /** A hub, a triangle and a tail. */
  static final Network KITE = Network.of(5, 0, 1, 0, 2, 1, 2, 0, 3, 3, 4);

  private TestGames() {}

  /** Rows such as "1, 0.5", for strategies called A, B and so on. */
  static GamesModel pairs(String... rows) {
    return model(false, Stream.of(rows).map(row -> List.of(row.split(", ", -1))).toList());
  }

  static GamesModel group(String... formulas) {
    return model(true, Stream.of(formulas).map(List::of).toList());
  }

  private static GamesModel model(boolean inGroups, List<List<String>> payoffs) {
    return new GamesModel(
        new Game(
            IntStream.range(0, payoffs.size())
                .mapToObj(kind -> Character.toString('A' + kind))
                .toList(),
            List.of(),
            inGroups,
            payoffs,
            Map.of()));
  }

  static GamesModel card(String name) {
    return new GamesModel(
        GameCard.ALL.stream()
            .filter(card -> card.name().equals(name))
            .findFirst()
            .orElseThrow()
            .game());
  }

  static Settings settings(Model model, String changes) {
    return new TestSettings(model, changes, KITE);
  }

  static Stream<Simulation> runs(Model model, String changes, int count) {
    Settings settings = settings(model, changes);
    assertThat(model.conflict(settings)).isEmpty();
    return new SplittableRandom(1)
        .longs(count)
        .mapToObj(seed -> TestSettings.finish(model.start(settings, seed, Set.of("satisfaction"))));
  }

  static double mean(Model model, String changes, int count, String measure) {
    return runs(model, changes, count)
        .mapToDouble(run -> run.measure(measure))
        .average()
        .orElseThrow();
  }
}
