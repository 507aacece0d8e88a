package org.dovecote.model.trust;

import org.dovecote.model.Settings;
import org.dovecote.model.engine.Dice;
import org.dovecote.model.engine.Rewiring;

/** The order in which agents act. */
interface Turns {
  /** Plays one step: as many turns as there are agents. */
  void playStep();

  static Turns of(Settings settings, Population population, Rule rule, Dice dice) {
    if (TrustParameters.synchronous(settings)) {
      return new SynchronousTurns(population, rule, dice);
    }
    double q = settings.number("q");
    if (q == 0) {
      return FixedPairwiseTurns.of(population, rule, dice)
          .orElseGet(() -> new FixedNetworkTurns(population, rule, dice));
    }
    Rewiring rewiring = new Rewiring(population, dice, settings.choice("refusal").equals("trust"));
    return new RewiringTurns(population, rule, rewiring, dice, q);
  }
}
