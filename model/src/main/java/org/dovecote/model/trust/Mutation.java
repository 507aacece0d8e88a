package org.dovecote.model.trust;

import org.dovecote.model.engine.Dice;

/** Switches strategy by chance instead of following the rule. */
record Mutation(Rule otherwise, Dice dice, double rate) implements Rule {
  @Override
  public boolean switches(int agent, int drawn) {
    return dice.uniform() < rate || otherwise.switches(agent, drawn);
  }

  @Override
  public boolean pairwise() {
    return false;
  }
}
