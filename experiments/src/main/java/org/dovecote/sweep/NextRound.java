package org.dovecote.sweep;

import java.util.Optional;
import org.dovecote.design.RoundRule;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.plan.Plan;
import org.dovecote.results.StudyInfo;
import org.dovecote.rounds.Round;
import org.dovecote.rounds.RoundChooser;
import org.dovecote.study.StudyWriter;

/** Gives a study that lacks no run the next round of its design's rule. */
public final class NextRound {
  private NextRound() {}

  /** Returns whether there was one. */
  public static boolean add(StudyWriter writer, Plan plan) {
    RoundRule rule = plan.roundRule();
    if (rule == null) {
      return false;
    }
    Optional<Round> next = RoundChooser.of(rule).next(writer.study(), plan);
    next.ifPresent(
        round -> {
          requireRoom(writer.study().info(), round, rule);
          writer.add(rule, round.number(), round.combinations(), round.allotments());
        });
    return next.isPresent();
  }

  private static void requireRoom(StudyInfo info, Round round, RoundRule rule) {
    if ((long) (info.combinations() + round.combinations().size()) * info.repetitions()
        > Plan.MAX_RUNS) {
      throw new InputException(
          "Further "
              + rule.activity()
              + " would pass the limit of "
              + Numbers.count(Plan.MAX_RUNS, "run")
              + "; resume with no more than "
              + Numbers.count(round.number() - 1, "round")
              + " of it.");
    }
  }
}
