package org.dovecote.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.dovecote.design.Precision;
import org.dovecote.model.Measure;
import org.dovecote.model.Passage;
import org.dovecote.model.StopReason;
import org.dovecote.model.Value;
import org.dovecote.model.When;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.CautiousMeanAccumulator;
import org.dovecote.statistics.MeanEstimate;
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
 * @param settings the settings that apply to some run, with the values that they had
 * @param sometimesInapplicable the ids of the settings that some run has no value of
 * @param imprecise how many miss the precision that the design asks for, though they have had all
 *     their repetitions
 * @param withoutResult how many combinations have only failed runs
 * @param revisions those of the model that made the runs, ascending
 * @param firstImprecise the first few imprecise combinations, each with its estimate of that
 *     measure
 * @param neverDefined the measures that no run has a value of
 * @param passages those parts of the model's description that are true of some run
 */
public record RunCensus(
    StudyInfo info,
    long runs,
    long failed,
    long atStepLimit,
    long unexplained,
    long combinations,
    IntSummaryStatistics repetitions,
    List<StudySetting> settings,
    Set<String> sometimesInapplicable,
    long imprecise,
    long withoutResult,
    List<Integer> revisions,
    List<CombinationSummary> firstImprecise,
    List<Measure> neverDefined,
    List<Passage> passages) {
  private static final int MAX_NAMED = 8;

  public static RunCensus of(Results results) {
    Counter counter = new Counter(results.info());
    results.forEachRun(counter::add);
    return counter.finish();
  }

  public List<StudySetting> varied() {
    return settings.stream().filter(StudySetting::varies).toList();
  }

  /** Takes runs in plan order. */
  public static final class Counter {
    private final StudyInfo info;
    private final @Nullable Precision precision;
    private final int preciseMeasure;
    private final Map<String, Set<Value>> values = new HashMap<>();
    private final Set<String> sometimesInapplicable = new HashSet<>();
    private final IntSummaryStatistics repetitions = new IntSummaryStatistics();
    private final List<CombinationSummary> firstImprecise = new ArrayList<>();
    private final Map<StopReason, Long> stops = new EnumMap<>(StopReason.class);
    private final SortedSet<Integer> revisions = new TreeSet<>();
    private final BitSet defined = new BitSet();
    private long withoutResult;
    private boolean hasResult;
    private long failed;
    private long imprecise;
    private @Nullable StoredCombination combination;
    private int runsInCombination;
    private CautiousMeanAccumulator accumulator;

    public Counter(StudyInfo info) {
      this.info = info;
      Precision wanted = info.method().precision();
      precision = wanted;
      preciseMeasure = wanted == null ? -1 : info.measureIndex(wanted.measure());
      accumulator = newAccumulator();
    }

    private CautiousMeanAccumulator newAccumulator() {
      return new CautiousMeanAccumulator(
          preciseMeasure >= 0 && info.measures().get(preciseMeasure).share());
    }

    public void add(Run run) {
      if (combination == null || combination.position() != run.combination().position()) {
        closeCombination();
        openCombination(run.combination());
      }
      runsInCombination++;
      if (run.result().failure() != null) {
        failed++;
      } else {
        stops.merge(run.result().stopReason(), 1L, Long::sum);
        hasResult = true;
        for (int index = defined.nextClearBit(0);
            index < info.measures().size();
            index = defined.nextClearBit(index + 1)) {
          defined.set(index, !Double.isNaN(run.result().measure(index)));
        }
        revisions.add(run.stage().revision());
      }
      if (precision != null) {
        accumulator.add(run.result().measure(preciseMeasure));
      }
    }

    private void openCombination(StoredCombination next) {
      combination = next;
      runsInCombination = 0;

      hasResult = false;
      for (StudySetting setting : info.settings()) {
        Value value = next.get(setting);
        if (value == null) {
          sometimesInapplicable.add(setting.id());
          continue;
        }
        Set<Value> seen = values.computeIfAbsent(setting.id(), id -> new HashSet<>());
        seen.add(value);
        if (seen.size() > 2 && info.sampled(setting)) {
          // Only the ends of a sample are kept.
          seen.retainAll(List.of(Collections.min(seen), Collections.max(seen)));
        }
      }
    }

    private void closeCombination() {
      if (combination == null) {
        return;
      }
      repetitions.accept(runsInCombination);
      withoutResult += hasResult ? 0 : 1;
      if (precision != null) {
        MeanEstimate estimate = accumulator.estimate();
        if (!(estimate.halfWidth() <= precision.within())
            && runsInCombination >= info.repetitions()
            && imprecise++ < MAX_NAMED) {
          firstImprecise.add(
              new CombinationSummary(combination, estimate.count(), List.of(estimate)));
        }
        accumulator = newAccumulator();
      }
      combination = null;
    }

    public RunCensus finish() {
      closeCombination();
      return new RunCensus(
          info,
          stops.values().stream().mapToLong(count -> count).sum(),
          failed,
          stops.getOrDefault(StopReason.STEP_LIMIT, 0L),
          stops.getOrDefault(StopReason.UNKNOWN, 0L),
          repetitions.getCount(),
          repetitions,
          info.settings().stream()
              .filter(setting -> values.containsKey(setting.id()))
              .map(this::asRun)
              .toList(),
          Set.copyOf(sometimesInapplicable),
          imprecise,
          withoutResult,
          List.copyOf(revisions),
          List.copyOf(firstImprecise),
          IntStream.range(0, info.measures().size())
              .filter(index -> !stops.isEmpty() && !defined.get(index))
              .mapToObj(info.measures()::get)
              .filter(measure -> measure.when().equals(When.ALWAYS))
              .toList(),
          info.model().stream()
              .flatMap(model -> model.passages().stream())
              .filter(passage -> holdsSomewhere(passage.when()))
              .toList());
    }

    /** A setting that applies to no run has no say. */
    private boolean holdsSomewhere(When when) {
      return !values.containsKey(when.parameter())
          || values.get(when.parameter()).stream().anyMatch(when::holdsFor);
    }

    private StudySetting asRun(StudySetting setting) {
      Set<Value> seen = values.getOrDefault(setting.id(), Set.of());
      if (!info.sampled(setting)) {
        return setting.restrictedTo(seen);
      }
      // A whole sample is described by the span that it was drawn from.
      boolean whole =
          info.method().condition().isEmpty() && repetitions.getCount() == info.combinations();
      return whole && seen.size() > 1
          ? setting
          : new StudySetting(setting.parameter(), List.copyOf(seen));
    }
  }
}
