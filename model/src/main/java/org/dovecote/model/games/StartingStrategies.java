package org.dovecote.model.games;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.dovecote.model.Settings;
import org.dovecote.model.engine.Dice;

/** Who has which strategy when a run begins. */
final class StartingStrategies {
  private StartingStrategies() {}

  static byte[] of(Game game, Settings settings, int agents, Dice dice) {
    byte[] strategies = new byte[agents];
    int kinds = game.strategies().size();
    int mutants = settings.wholeNumber("mutants");
    if (mutants > 0) {
      Arrays.fill(strategies, mutants, agents, (byte) (kinds - 1));
    } else {
      // The running total is rounded, so each count is within one of its share and they add up.
      double[] weights = weights(game, settings);
      double total = Arrays.stream(weights).sum();
      double sum = 0;
      for (int kind = 1; kind < kinds; kind++) {
        sum += weights[kind - 1];
        Arrays.fill(
            strategies,
            (int) Math.min(agents, Math.round(agents * sum / total)),
            agents,
            (byte) kind);
      }
    }
    ArraySampler.shuffle(dice.source(), strategies);
    return strategies;
  }

  static double[] weights(Game game, Settings settings) {
    return IntStream.range(0, game.strategies().size())
        .mapToDouble(kind -> settings.number(GamesParameters.startId(game, kind)))
        .toArray();
  }
}
