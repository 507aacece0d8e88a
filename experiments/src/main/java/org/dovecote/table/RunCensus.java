package org.dovecote.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.dovecote.design.Precision;
import org.dovecote.model.StopReason;
import org.dovecote.model.Value;
import org.dovecote.statistics.CautiousTally;
import org.dovecote.statistics.Estimate;
import org.dovecote.study.Factor;
import org.dovecote.study.Point;
import org.dovecote.study.Run;
import org.dovecote.study.Study;
import org.dovecote.study.StudyInfo;
import org.jspecify.annotations.Nullable;

/**
 * What some runs really were, as opposed to what their design asked for. Captions and Methods are
 * written from it.
 *
 * @param runs how many did not fail
 * @param atStepLimit how many were cut off by a step limit
 * @param unexplained how many ended with no reason on record
 * @param combinations how many have a run, failed or not
 * @param repetitions of those, the fewest and the most runs that one has
 * @param factors the settings that apply to some run, with the values that they had
 * @param sometimesIdle the ids of the settings that some run has no value of
 * @param precise how many combinations are as precise as was asked, if a precision was
 * @param imprecise how many are not, though they have had all their repetitions
 * @param unconfirmed how many of the precise ones reached the maximum before the stopping rule,
 *     which distrusts identical runs, was satisfied
 * @param withoutResult how many combinations have only failed runs
 * @param revisions those of the model that made the runs, ascending
 * @param firstImprecise the first few imprecise combinations, each with its estimate of that
 *     measure
 */
public record RunCensus(
    StudyInfo info,
    long runs,
    long failed,
    long atStepLimit,
    long unexplained,
    long combinations,
    IntSummaryStatistics repetitions,
    List<Factor> factors,
    Set<String> sometimesIdle,
    long precise,
    long imprecise,
    long unconfirmed,
    long withoutResult,
    List<Integer> revisions,
    List<Summary> firstImprecise) {
  private static final int MOST_NAMED = 8;

  public static RunCensus of(Study study) {
    Counter counter = new Counter(study.info());
    study.forEachRun(counter::add);
    return counter.finish();
  }

  public List<Factor> varied() {
    return factors.stream().filter(Factor::varies).toList();
  }

  /** Takes runs in plan order. */
  public static final class Counter {
    private final StudyInfo info;
    private final @Nullable Precision precision;
    private final int preciseMeasure;
    private final Map<String, Set<Value>> values = new HashMap<>();
    private final Set<String> sometimesIdle = new HashSet<>();
    private final IntSummaryStatistics repetitions = new IntSummaryStatistics();
    private final List<Summary> firstImprecise = new ArrayList<>();
    private final Map<StopReason, Long> stops = new EnumMap<>(StopReason.class);
    private final SortedSet<Integer> revisions = new TreeSet<>();
    private long unconfirmed;
    private long withoutResult;
    private boolean hasResult;
    private long failed;
    private long precise;
    private long imprecise;
    private @Nullable Point point;
    private int runsAtPoint;
    private CautiousTally tally;

    public Counter(StudyInfo info) {
      this.info = info;
      Precision wanted = info.method().precision();
      precision = wanted;
      preciseMeasure = wanted == null ? -1 : info.measureIndex(wanted.measure());
      tally = newTally();
    }

    private CautiousTally newTally() {
      return new CautiousTally(preciseMeasure >= 0 && info.measures().get(preciseMeasure).share());
    }

    public void add(Run run) {
      if (point == null || point.position() != run.point().position()) {
        closePoint();
        openPoint(run.point());
      }
      runsAtPoint++;
      if (run.outcome().failure() != null) {
        failed++;
      } else {
        stops.merge(run.outcome().stopReason(), 1L, Long::sum);
        hasResult = true;
        revisions.add(Objects.requireNonNullElse(run.revision(), info.source().revision()));
      }
      if (precision != null) {
        tally.add(run.outcome().measure(preciseMeasure));
      }
    }

    private void openPoint(Point next) {
      point = next;
      runsAtPoint = 0;
      hasResult = false;
      for (Factor factor : info.factors()) {
        Value value = next.get(factor);
        if (value == null) {
          sometimesIdle.add(factor.id());
          continue;
        }
        Set<Value> seen = values.computeIfAbsent(factor.id(), id -> new HashSet<>());
        seen.add(value);
        if (seen.size() > 2 && info.sampled(factor)) {
          // Only the ends of a sample are kept.
          seen.retainAll(List.of(Collections.min(seen), Collections.max(seen)));
        }
      }
    }

    private void closePoint() {
      if (point == null) {
        return;
      }
      repetitions.accept(runsAtPoint);
      withoutResult += hasResult ? 0 : 1;
      if (precision != null) {
        Estimate estimate = tally.estimate();
        if (estimate.halfWidth() <= precision.within()) {
          precise++;
          unconfirmed += tally.cautiousHalfWidth() <= precision.within() ? 0 : 1;
        } else if (runsAtPoint >= info.repetitions() && imprecise++ < MOST_NAMED) {
          firstImprecise.add(new Summary(point, estimate.count(), List.of(estimate)));
        }
        tally = newTally();
      }
      point = null;
    }

    public RunCensus finish() {
      closePoint();
      return new RunCensus(
          info,
          stops.values().stream().mapToLong(count -> count).sum(),
          failed,
          stops.getOrDefault(StopReason.STEP_LIMIT, 0L),
          stops.getOrDefault(StopReason.UNKNOWN, 0L),
          repetitions.getCount(),
          repetitions,
          info.factors().stream()
              .filter(factor -> values.containsKey(factor.id()))
              .map(this::asRun)
              .toList(),
          Set.copyOf(sometimesIdle),
          precise,
          imprecise,
          unconfirmed,
          withoutResult,
          List.copyOf(revisions),
          List.copyOf(firstImprecise));
    }

    private Factor asRun(Factor factor) {
      Set<Value> seen = values.getOrDefault(factor.id(), Set.of());
      if (!info.sampled(factor)) {
        return factor.keeping(seen);
      }
      // A whole sample is described by the span that it was drawn from.
      boolean whole =
          info.method().condition().isEmpty() && repetitions.getCount() == info.combinations();
      return whole && seen.size() > 1 ? factor : new Factor(factor.parameter(), List.copyOf(seen));
    }
  }
}
