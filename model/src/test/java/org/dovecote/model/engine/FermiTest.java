package org.dovecote.model.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FermiTest {
  @Test
  void theShortcutsDecideAsTheFormulaDoes() {
    Dice dice = new Dice(1);
    for (int trial = 0; trial < 200_000; trial++) {
      long fraction = dice.fraction();
      double u = Dice.asDouble(fraction);
      // Close to where the decision turns, as the table's margins matter only there.
      double lead = Math.log(u / (1 - u)) + (dice.uniform() - 0.5) / 20;
      boolean expected = u < 1 / (1 + StrictMath.exp(-lead));

      assertThat(Fermi.copies(u, lead, 1, 0)).isEqualTo(expected);
      assertThat(Fermi.copiesAtFraction(fraction, lead)).isEqualTo(expected);
    }
  }
}
