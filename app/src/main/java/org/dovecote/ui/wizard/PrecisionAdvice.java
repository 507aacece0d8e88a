package org.dovecote.ui.wizard;

import java.util.HashMap;
import java.util.Map;
import org.dovecote.design.Design;
import org.dovecote.design.Precision;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.plan.Plan;
import org.dovecote.sweep.PrecisionNeeds;

/** Makes "repeat until precise" work as soon as it is ticked, and says what it will take. */
final class PrecisionAdvice {
  private static final SideEffects ROOM = new SideEffects(FormKeys.PRECISE);
  private static final int ENOUGH_REPETITIONS = 120;

  private PrecisionAdvice() {}

  /**
   * The form changes for ticking or unticking. Ticking raises the repetitions if they are too few
   * to stop early; unticking restores them.
   */
  static Map<String, String> ticked(WizardState state, boolean on) {
    Map<String, String> texts = new HashMap<>(ROOM.revert(state.form));
    if (on && state.parsed().design().repetitions() < ENOUGH_REPETITIONS) {
      texts.putAll(
          ROOM.apply(
              state.form, Map.of(FormKeys.REPETITIONS, Integer.toString(ENOUGH_REPETITIONS))));
    }
    texts.put(FormKeys.PRECISE, Boolean.toString(on));
    return texts;
  }

  /** Empty unless a precision is asked for. */
  static String text(Plan plan) {
    Design design = plan.design();
    Precision precision = design.precision();
    if (precision == null) {
      return "";
    }
    long combinations = plan.combinations();
    String total =
        "In all, that is between "
            + Numbers.count(combinations * precision.minimum())
            + " and "
            + Numbers.count(plan.runs(), "run");
    if (!Names.find("measure", precision.measure(), design.model().measures(), Measure::id)
        .share()) {
      return total + ".";
    }
    PrecisionNeeds needs = PrecisionNeeds.of(precision);
    if (needs.alike() >= design.repetitions()) {
      return "Even a combination whose runs all agree needs "
          + runs(needs.alike())
          + " for this precision, so few will stop early; raise the maximum, or allow a wider"
          + " interval.";
    }
    return "A combination whose runs all agree stops after "
        + runs(needs.alike())
        + ". One whose runs split evenly between 0 and 1 needs about "
        + runs(needs.split())
        + ". "
        + total
        + ", or about "
        + Numbers.count(combinations * needs.alike())
        + " if most agree.";
  }

  private static String runs(int count) {
    return Numbers.count(count, "run") + (count == PrecisionNeeds.MAX ? " or more" : "");
  }
}
