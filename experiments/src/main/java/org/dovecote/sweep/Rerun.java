package org.dovecote.sweep;

import org.dovecote.design.Models;
import org.dovecote.input.InputException;
import org.dovecote.plan.Combination;
import org.dovecote.plan.Plan;
import org.dovecote.study.Outcome;
import org.dovecote.study.Point;
import org.dovecote.study.Run;
import org.dovecote.study.Study;

/** A stored run, with what is needed to compute it again. */
public record Rerun(Study study, Run stored, Plan plan) {
  /** This needs the study's model, and changes nothing in the study. */
  public static Rerun of(Study study, long number, Models models) {
    Plan plan = new Plan(study.design(models));
    Threads.fitting(plan, 1);
    Run stored = study.run(number);
    Point point = stored.point();
    if (point.position() >= plan.combinations()
        || !Point.key(plan.combination(point.position()).changed())
            .equals(point.key(study.info().factors()))) {
      throw new InputException(
          "The model's settings have changed since run "
              + number
              + " was made; go back to the plug-in that made it.");
    }
    return new Rerun(study, stored, plan);
  }

  public Combination settings() {
    return plan.combination(stored.point().position());
  }

  /** From the design alone: not even the seed is taken from the stored run. */
  public Run compute() {
    long seed = settings().seed(plan.design().seed(), stored.repetition());
    Outcome outcome =
        new Recorder(plan.design(), study.info()).run(settings(), seed, () -> false).orElseThrow();
    return new Run(
        stored.point(),
        stored.number(),
        stored.repetition(),
        seed,
        plan.design().model().revision(),
        outcome);
  }
}
