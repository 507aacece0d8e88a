package org.dovecote.model.games;

import org.dovecote.model.Settings;
import org.dovecote.model.engine.Dice;

/** How a score counts where agents compete to pass on their strategy (Ohtsuki et al. 2006). */
record Fitness(double selection, double tie) {
  Fitness(Settings settings, Scoring scoring) {
    this(settings.number("selection"), scoring.tie());
  }

  /** What differs from 0 only by rounding is 0, or it would win every draw against true zeros. */
  double of(double score) {
    double weight = 1 - selection + selection * score;
    return weight > selection * tie ? weight : 0;
  }

  /** An index drawn by these weights, or -1 if all are 0. */
  static int draw(double[] weights, Dice dice) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double left = dice.uniform() * total;
    int drawn = -1;
    for (int index = 0; index < weights.length && left >= 0; index++) {
      if (weights[index] > 0) {
        drawn = index;
        left -= weights[index];
      }
    }
    return drawn;
  }
}
