package org.dovecote.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dovecote.design.Precision;
import org.dovecote.model.Passage;
import org.dovecote.model.Value;
import org.dovecote.model.When;
import org.dovecote.results.CombinationRuns;
import org.dovecote.results.KnownOutcomes;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.results.RunEndings;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.MeanEstimate;
import org.jspecify.annotations.Nullable;

/**
 * What some runs really were, as opposed to what their design asked for. Captions and Methods are
 * written from it.
 *
 * @param repetitions how many combinations have a run, failed or not, and the fewest and most runs
 *     that one has
 * @param settings the settings that apply to some run, with the values that they had
 * @param sometimesInapplicable the ids of the settings that some run has no value of
 * @param imprecise how many combinations miss the design's precision, and will get no more runs
 * @param withoutResult how many combinations have only failed runs
 * @param revisions those of the model that made the runs, ascending
 * @param firstImprecise the first few imprecise combinations, each with its estimate of that
 *     measure
 * @param passages those parts of the model's description that are true of some run
 */
public record RunCensus(
    StudyInfo info,
    RunEndings endings,
    IntSummaryStatistics repetitions,
    List<StudySetting> settings,
    Set<String> sometimesInapplicable,
    long imprecise,
    long withoutResult,
    List<Integer> revisions,
    List<CombinationSummary> firstImprecise,
    List<Passage> passages) {
  private static final int MAX_NAMED = 8;

  public static RunCensus of(Results results) {
    Counter counter = new Counter(results);
    results.forEachRun(counter::add);
    return counter.finish();
  }

  /** How many did not fail. */
  public long runs() {
    return endings.runs();
  }

  public long failed() {
    return repetitions.getSum() - runs();
  }

  /** How many have a run, failed or not. */
  public long combinations() {
    return repetitions.getCount();
  }

  public List<StudySetting> varied() {
    return settings.stream().filter(StudySetting::varies).toList();
  }

  /** Takes runs in plan order. */
  public static final class Counter {
    private final StudyInfo info;
    private final boolean finished;
    private final @Nullable Precision precision;
    private final KnownOutcomes outcomes;
    private final Set<String> observed;
    private final CombinationRuns.Gatherer gatherer;
    private final Map<String, Set<Value>> values = new HashMap<>();
    private final Set<String> sometimesInapplicable = new HashSet<>();
    private final IntSummaryStatistics repetitions = new IntSummaryStatistics();
    private final List<CombinationSummary> firstImprecise = new ArrayList<>();
    private final SortedSet<Integer> revisions = new TreeSet<>();
    private final RunEndings.Counter endings;

    private long withoutResult;
    private long imprecise;

    public Counter(Results results) {
      info = results.info();
      finished = results.isFinished();
      observed = results.observed();
      precision = info.method().precision();
      outcomes = precision == null ? new KnownOutcomes(Map.of()) : results.outcomes();
      gatherer =
          new CombinationRuns.Gatherer(
              info,
              Stream.ofNullable(precision).map(wanted -> info.measure(wanted.measure())).toList(),
              this::count);
      endings = new RunEndings.Counter(info);
    }

    public void add(Run run) {
      gatherer.add(run);
      endings.add(run.result(), run.combination().values()::get);
      if (run.result().failure() == null) {
        revisions.add(run.stage().revision());
      }
    }

    private void count(CombinationRuns runs) {
      countSettings(runs.combination());
      repetitions.accept(runs.stored());
      withoutResult += runs.succeeded() == 0 ? 1 : 0;
      if (precision != null && (finished || runs.stored() >= info.repetitions())) {
        MeanEstimate estimate =
            outcomes.estimate(info.measure(precision.measure()), runs.values(0));
        if (!(estimate.reach() <= precision.within()) && imprecise++ < MAX_NAMED) {
          firstImprecise.add(
              new CombinationSummary(
                  runs.combination(), runs.succeeded(), null, List.of(estimate)));
        }
      }
    }

    private void countSettings(StoredCombination combination) {
      for (StudySetting setting : info.settings()) {
        Value value = combination.get(setting);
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

    public RunCensus finish() {
      gatherer.flush();
      return new RunCensus(
          info,
          endings.finish(observed),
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
          info.model().stream()
              .flatMap(model -> model.passages().stream())
              .filter(passage -> passage.conditions().stream().allMatch(this::holdsSomewhere))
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
          (info.method().condition().isEmpty() || info.method().search().isPresent())
              && repetitions.getCount() == info.combinations();
      return whole && seen.size() > 1
          ? setting
          : new StudySetting(setting.parameter(), List.copyOf(seen));
    }
  }
}
