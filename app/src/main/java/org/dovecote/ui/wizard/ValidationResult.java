package org.dovecote.ui.wizard;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dovecote.design.Sharpening;
import org.dovecote.input.Numbers;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.ModelHabits;
import org.dovecote.sweep.CostEstimate;
import org.dovecote.sweep.ThreadBudget;

/**
 * What the background check has found out about a form so far.
 *
 * @param problem why it cannot run, or empty
 * @param summary the design in words, by heading
 * @param untried whether it holds typed code that the user has not yet asked to run
 */
record ValidationResult(
    String problem,
    Optional<Plan> plan,
    List<String> notices,
    Map<String, String> summary,
    PlanPreview preview,
    Optional<CostEstimate> cost,
    boolean untried) {
  static final ValidationResult PENDING = refused("");

  private static final double LONG_CPU_SECONDS = 2 * 3600;
  private static final double MANY_BYTES = 1e9;

  static ValidationResult refused(String problem) {
    return new ValidationResult(
        problem, Optional.empty(), List.of(), Map.of(), PlanPreview.NONE, Optional.empty(), false);
  }

  /**
   * Whether the check is still running. The screen then keeps its last result, so as not to jump.
   */
  boolean isPending() {
    return plan.isEmpty() && problem.isEmpty();
  }

  ValidationResult with(CostEstimate cost) {
    return new ValidationResult(
        problem, plan, notices, summary, preview, Optional.of(cost), untried);
  }

  /** Such as "198 combinations, 9,900 runs, about 1 min". */
  String size(int threads) {
    return plan.map(
            planned ->
                (planned.design().search().isPresent()
                        ? "A search of at most "
                        : Numbers.count(planned.combinations(), "combination")
                            + (planned.design().precision() == null ? ", " : ", at most "))
                    + Numbers.count(planned.runs(), "run")
                    + cost.map(
                            cost ->
                                (cost.atLeast() ? ", more than " : ", about ")
                                    + Numbers.duration(
                                        cost.cpuSeconds()
                                            / Math.min(
                                                planned.runs(),
                                                ThreadBudget.affordable(
                                                    planned,
                                                    Math.min(threads, ThreadBudget.cores())))))
                        .orElse("")
                    + (!(planned.roundRule() instanceof Sharpening)
                        ? ""
                        : ", and then more for sharpening")
                    + (untried
                        ? ". What you typed runs only when you press Run or Try one run, so there"
                            + " is no time estimate yet."
                        : ""))
        .orElse("Counting the runs…");
  }

  /** Whether it has so many runs that its cost must be known before it starts. */
  boolean awaitsCost() {
    return cost.isEmpty() && mayBeTimed() && hasManyRuns();
  }

  /** Trial runs would add to the files that a model writes. */
  boolean mayBeTimed() {
    return !untried
        && plan.filter(planned -> ModelHabits.of(planned.design().model()).writesFiles()).isEmpty();
  }

  private boolean hasManyRuns() {
    return plan.filter(planned -> planned.runs() >= Plan.MANY_RUNS).isPresent();
  }

  /** Whether to ask before it starts. */
  boolean isLarge() {
    return hasManyRuns()
        || cost.filter(known -> known.cpuSeconds() > LONG_CPU_SECONDS || known.bytes() > MANY_BYTES)
            .isPresent();
  }

  String diskSpace() {
    return cost.filter(cost -> !cost.atLeast())
        .map(
            cost ->
                "The study will take "
                    + (plan.map(Plan::roundRule).filter(Sharpening.class::isInstance).isPresent()
                        ? "more than "
                        : "about ")
                    + Numbers.bytes(cost.bytes())
                    + " on disk.")
        .orElse(
            cost.isPresent()
                ? "The runs are too long for a quick guess at the disk space."
                : problem.isEmpty() && mayBeTimed() ? "Working out the disk space…" : "");
  }
}
