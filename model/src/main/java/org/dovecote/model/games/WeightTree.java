package org.dovecote.model.games;

import java.util.function.IntToDoubleFunction;
import org.dovecote.model.engine.Dice;

/**
 * Weights that can be changed, and drawn by, in logarithmic time. Sums are made afresh, so they
 * never drift.
 */
final class WeightTree {
  private final int size;
  private final double[] sums;

  WeightTree(int size, IntToDoubleFunction weight) {
    this.size = size;
    sums = new double[2 * size];
    for (int node = 2 * size - 1; node > 0; node--) {
      sums[node] =
          node >= size ? weight.applyAsDouble(node - size) : sums[2 * node] + sums[2 * node + 1];
    }
  }

  void set(int index, double weight) {
    if (sums[size + index] != weight) {
      sums[size + index] = weight;
      for (int node = (size + index) / 2; node > 0; node /= 2) {
        sums[node] = sums[2 * node] + sums[2 * node + 1];
      }
    }
  }

  /** Any index alike, if all weights are 0. */
  int draw(Dice dice) {
    if (sums[1] == 0) {
      return dice.below(size);
    }
    double left = dice.uniform() * sums[1];
    int node = 1;
    while (node < size) {
      node *= 2;
      // All bits are set if what is left reaches the second child and that has weight. A branch
      // here could not be predicted.
      long second =
          (~Double.doubleToRawLongBits(left - sums[node])
                  & -Double.doubleToRawLongBits(sums[node + 1]))
              >> 63;
      left -= Double.longBitsToDouble(Double.doubleToRawLongBits(sums[node]) & second);
      node -= (int) second;
    }
    return node - size;
  }
}
