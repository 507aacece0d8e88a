package org.dovecote.sweep;

import java.util.Set;
import org.dovecote.design.Design;
import org.dovecote.design.Routine;
import org.dovecote.model.Simulation;
import org.dovecote.plan.Plan;
import org.dovecote.plan.PlannedCombination;
import org.dovecote.plugins.ModelHabits;
import org.dovecote.plugins.ScriptedModel;

/**
 * All that decides a run.
 *
 * @param number what a NetLogo model is told as its run number
 */
public record RunStart(Design design, PlannedCombination settings, long seed, long number) {
  /** With the seed that the run will really have, even if the model sets that itself. */
  public static RunStart of(
      Design design, PlannedCombination settings, int repetition, long number) {
    Routine routine = design.routine();
    long seed =
        repetition <= routine.seeds().size()
            ? routine.seeds().get(repetition - 1)
            : settings.seed(design.seed(), repetition);
    return routine.numbersAreSeeds()
        ? new RunStart(design, settings, seed, seed)
        : new RunStart(
            design,
            settings,
            ModelHabits.of(design.model()).seedsFromRunNumber(settings) ? number : seed,
            number);
  }

  /** As a new study of this plan would start it. */
  public static RunStart of(Plan plan, int position, int repetition) {
    Design design = plan.design();
    return of(
        design,
        plan.combination(position),
        repetition,
        design.routine().runNumber(position, repetition, design.repetitions()));
  }

  public Simulation begin(Set<String> measures) {
    return design.model() instanceof ScriptedModel scripted
        ? scripted.start(settings, seed, measures, design.routine(), number)
        : design.model().start(settings, seed, measures);
  }
}
