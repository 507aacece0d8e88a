package org.dovecote.rounds;

import java.util.Optional;
import org.dovecote.design.RoundRule;
import org.dovecote.design.Search;
import org.dovecote.design.Sharpening;
import org.dovecote.plan.Plan;
import org.dovecote.results.Results;

/**
 * Chooses a study's next round. It is a pure function of the stored runs and the plan, and draws
 * any random numbers from the design's seed. So threads, pauses and kills change nothing, and a
 * resumed study needs no state but its runs.
 */
public interface RoundChooser {
  /** Call it only when the results lack no run. Empty once the rule asks for no more. */
  Optional<Round> next(Results results, Plan plan);

  static RoundChooser of(RoundRule rule) {
    return (results, plan) ->
        rule instanceof Sharpening sharpening
            ? new Sharpener(results, plan, sharpening).nextRound()
            : new Searcher(results, plan, (Search) rule).nextRound();
  }
}
