package org.dovecote.sweep;

import org.dovecote.input.InputException;
import org.dovecote.plan.Plan;
import org.dovecote.plan.PlannedCombination;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.results.Observation;
import org.dovecote.results.Run;
import org.dovecote.results.RunResult;
import org.dovecote.results.Stage;
import org.dovecote.results.StoredCombination;
import org.dovecote.study.Study;

/** A stored run, with what is needed to compute it again. */
public record Rerun(Study study, Run stored, Plan plan) {
  /** This needs the study's model, and changes nothing in the study. */
  public static Rerun of(Study study, long number, ModelRegistry models) {
    Plan plan = new Plan(study.design(models)).checked();
    ThreadBudget.affordable(plan, 1);
    Run stored = study.run(number);
    StoredCombination combination = stored.combination();
    Rerun rerun = new Rerun(study, stored, plan);
    if (!StoredCombination.key(rerun.settings().changed())
        .equals(combination.key(study.info().settings()))) {
      throw new InputException(
          "The model's settings have changed since run "
              + number
              + " was made; go back to the plug-in that made it.");
    }
    return rerun;
  }

  public PlannedCombination settings() {
    return plan.combination(stored.combination().values());
  }

  /** From the design: only a NetLogo model's run number is taken from the stored run. */
  public RunStart start() {
    return RunStart.of(
        plan.design(),
        settings(),
        stored.repetition(),
        stored
            .result()
            .atTheEnd(Observation.RUN_NUMBER)
            .map(told -> (long) told.numbers()[0])
            .orElseGet(
                () ->
                    study.metadata().numbersTaken()
                        + plan.design()
                            .routine()
                            .runNumber(
                                stored.combination().position(),
                                stored.repetition(),
                                study.info().repetitions())));
  }

  public Run compute() {
    RunStart start = start();
    RunResult result =
        new RunExecutor(plan.design(), study.info(), false).run(start, () -> false).orElseThrow();
    return new Run(
        stored.combination(),
        stored.number(),
        stored.repetition(),
        start.seed(),
        Stage.of(plan.design(), stored.stage().round()),
        result);
  }
}
