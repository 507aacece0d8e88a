package org.dovecote.sweep;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.dovecote.plan.Plan;
import org.dovecote.results.RunResult;
import org.dovecote.results.StudyInfo;

/**
 * What a plan will cost, judged from a second or two of its runs.
 *
 * @param atLeast true if no run ended within the time allowed, so that the figures are lower bounds
 */
public record CostEstimate(double cpuSeconds, double bytes, boolean atLeast) {
  private static final long WARM_UP_NANOS = 700_000_000;
  private static final long TRIAL_NANOS = 1_500_000_000;

  /** Gives up early if the thread is interrupted. */
  public static CostEstimate of(Plan plan) {
    ThreadBudget.affordable(plan, 1);
    RunExecutor executor = new RunExecutor(plan.design(), StudyInfo.of(plan), false);
    sample(plan, executor, WARM_UP_NANOS);
    return sample(plan, executor, TRIAL_NANOS);
  }

  private static CostEstimate sample(Plan plan, RunExecutor executor, long nanos) {
    long start = System.nanoTime();
    BooleanSupplier over =
        () -> System.nanoTime() - start > nanos || Thread.currentThread().isInterrupted();
    SplittableRandom random = new SplittableRandom(1);
    long runs = 0;
    long bytes = 0;
    while (!over.getAsBoolean() && runs < plan.runs()) {
      Optional<RunResult> result =
          executor.run(
              RunStart.of(
                  plan,
                  random.nextInt(plan.combinations()),
                  1 + random.nextInt(plan.design().repetitions())),
              over);
      if (result.isPresent()) {
        runs++;
        bytes += result.get().bytes();
      }
    }
    double scale = (double) plan.runs() / Math.max(1, runs);
    return new CostEstimate((System.nanoTime() - start) / 1e9 * scale, bytes * scale, runs == 0);
  }
}
