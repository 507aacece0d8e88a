package org.dovecote.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.dovecote.model.Measure;
import org.dovecote.model.StopReason;
import org.dovecote.model.Value;
import org.dovecote.model.When;
import org.jspecify.annotations.Nullable;

/**
 * How the runs that did not fail came to their end.
 *
 * @param atStepLimit how many were cut off by a step limit
 * @param unexplained how many ended with no reason on record
 * @param gaps for each measure that some run gave no number for
 */
public record RunEndings(long runs, long atStepLimit, long unexplained, List<Gap> gaps) {
  /** Of the runs that a measure applies to, so many gave no number for it. */
  public record Gap(Measure measure, long missing, long runs) {}

  /** Takes runs in any order and from any thread. */
  public static final class Counter {
    private final StudyInfo info;

    // By measure.
    private final long[] applicable;
    private final long[] defined;

    private long runs;
    private long atStepLimit;
    private long unexplained;

    public Counter(StudyInfo info) {
      this.info = info;
      applicable = new long[info.measures().size()];
      defined = new long[applicable.length];
    }

    /** By id, {@code settings} gives the run's settings, and null for one that does not apply. */
    public synchronized void add(RunResult result, Function<String, @Nullable Value> settings) {
      if (result.failure() != null) {
        return;
      }
      runs++;
      atStepLimit += result.stopReason() == StopReason.STEP_LIMIT ? 1 : 0;
      unexplained += result.stopReason() == StopReason.UNKNOWN ? 1 : 0;
      for (int index = 0; index < defined.length; index++) {
        When when = info.measures().get(index).when();
        Value deciding = when.parameter().isEmpty() ? null : settings.apply(when.parameter());
        if (deciding == null || when.holdsFor(deciding)) {
          applicable[index]++;
          defined[index] += Double.isNaN(result.measure(index)) ? 0 : 1;
        }
      }
    }

    /** {@code observed} are the measures that gave lists or texts, which are no missing numbers. */
    public synchronized RunEndings finish(Set<String> observed) {
      List<Gap> gaps = new ArrayList<>();
      for (int index = 0; index < defined.length; index++) {
        Measure measure = info.measures().get(index);
        if (defined[index] < applicable[index]
            && (defined[index] > 0 || !observed.contains(measure.id()))
            && info.shownMeasures().contains(measure)) {
          gaps.add(new Gap(measure, applicable[index] - defined[index], applicable[index]));
        }
      }
      return new RunEndings(runs, atStepLimit, unexplained, List.copyOf(gaps));
    }
  }
}
