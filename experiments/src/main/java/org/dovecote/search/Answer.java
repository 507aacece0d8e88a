package org.dovecote.search;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.dovecote.design.Target;
import org.dovecote.results.Results;
import org.dovecote.statistics.Technique;

/** What a search has found so far: its confirmed winners, and the combinations about as good. */
public final class Answer {
  /**
   * A good combination falls short of the best by at most this part of its lead on a typical one.
   */
  private static final double TOLERANCE = 0.1;

  private final Trials trials;
  private final Optional<Landscape> landscape;
  private final List<Confirmed> confirmed;
  private final List<Trial> good;

  public Answer(Results results) {
    trials = new Trials(results);
    landscape = Landscape.of(trials, trials.lastRound());
    confirmed =
        landscape.map(Landscape::scoring).stream()
            .flatMap(
                scoring ->
                    Confirmed.of(results, trials).stream()
                        .sorted(
                            Comparator.comparingDouble(
                                    (Confirmed winner) -> scoring.miss(winner.values()))
                                .thenComparingDouble(winner -> scoring.merit(winner.values()))))
            .toList();
    good = landscape.map(this::aboutAsGood).orElse(List.of());
  }

  private List<Trial> aboutAsGood(Landscape known) {
    List<Target> targets = targets();
    double[] best = confirmed.isEmpty() ? known.leader().outcomes() : confirmed.get(0).values();
    double[] allowed = new double[best.length];

    for (int index = 0; index < best.length; index++) {
      Target target = targets.get(index);
      double own = Scoring.shortfall(target, best[index]);
      double lead = Math.abs(Scoring.shortfall(target, known.scoring().typical(index)) - own);
      allowed[index] =
          target instanceof Target.Range && own == 0
              ? 0
              : own
                  + Math.max(
                      TOLERANCE * lead,
                      confirmed.isEmpty() ? 0 : confirmed.get(0).outcomes().get(index).reach());
    }
    Map<Integer, double[]> fresh =
        confirmed.stream()
            .collect(
                Collectors.toMap(winner -> winner.combination().position(), Confirmed::values));
    return known.ranked().stream()
        .filter(
            estimate -> {
              double[] outcomes =
                  fresh.getOrDefault(estimate.trial().position(), estimate.outcomes());
              return IntStream.range(0, best.length)
                  .allMatch(
                      index ->
                          Scoring.shortfall(targets.get(index), outcomes[index]) <= allowed[index]);
            })
        .map(Landscape.Estimate::trial)
        .toList();
  }

  public Trials trials() {
    return trials;
  }

  public List<Target> targets() {
    return trials.search().targets();
  }

  public boolean hasOnlyRanges() {
    return targets().stream().allMatch(Target.Range.class::isInstance);
  }

  /** Every combination that gave a number, the most promising first. */
  public List<Landscape.Estimate> estimates() {
    return landscape.map(Landscape::ranked).orElse(List.of());
  }

  /** The safest bet, by all the runs so far; there must be an estimate. */
  public Trial leader() {
    return landscape.orElseThrow().leader().trial();
  }

  /** The best first: those that meet every range, and among them by the other targets. */
  public List<Confirmed> confirmed() {
    return confirmed;
  }

  /**
   * Those that probably meet the ranges, or come as near as the best, and do about as well
   * otherwise.
   */
  public List<Trial> good() {
    return good;
  }

  /** A winner that ranks lower only for missing a range that its interval still reaches. */
  public Optional<Confirmed> rival() {
    return hasOnlyRanges()
        ? Optional.empty()
        : confirmed.stream()
            .skip(1)
            .filter(
                other ->
                    IntStream.range(0, targets().size()).allMatch(index -> rivals(other, index)))
            .findFirst();
  }

  private boolean rivals(Confirmed other, int index) {
    Target target = targets().get(index);
    Confirmed.Outcome own = other.outcomes().get(index);
    if (target instanceof Target.Range range) {
      return own.low() <= range.high() && own.high() >= range.low();
    }
    Confirmed.Outcome best = confirmed.get(0).outcomes().get(index);
    return Scoring.shortfall(target, best.value()) - Scoring.shortfall(target, own.value())
        > own.reach() + best.reach();
  }

  /**
   * Whether the best stands out from chance for some target. If not, the good combinations only
   * show where the search happened to look. One must have been confirmed.
   */
  public boolean standsOut() {
    return IntStream.range(0, targets().size())
        .anyMatch(
            index -> {
              Confirmed.Outcome best = confirmed.get(0).outcomes().get(index);
              if (targets().get(index) instanceof Target.Range range
                  && miss(range, best.value()) == 0) {
                return best.reach() <= range.high() - range.low();
              }
              return 1.5 * best.reach() <= Math.abs(best.value() - typical(index));
            });
  }

  /** Those behind the winners' intervals. */
  public List<Technique> techniques() {
    return confirmed.stream()
        .flatMap(winner -> winner.outcomes().stream())
        .flatMap(outcome -> outcome.technique().stream())
        .toList();
  }

  /** The usual outcome for a target in the first sample. */
  public double typical(int target) {
    return landscape.orElseThrow().scoring().typical(target);
  }

  /** By how much an outcome lies outside its target's range; 0 for any other target. */
  public static double miss(Target target, double outcome) {
    return target instanceof Target.Range ? Scoring.shortfall(target, outcome) : 0;
  }

  /** For each searched setting that applies to some good combination, where those lie. */
  public List<GoodRange> ranges() {
    return IntStream.range(0, trials.settings().size())
        .mapToObj(
            setting -> GoodRange.of(trials.settings().get(setting), setting, good, estimates()))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The rank correlation of two settings over the good combinations; NaN if too few have both. */
  public double correlation(GoodRange first, GoodRange second) {
    List<double[]> both =
        good.stream()
            .map(Trial::place)
            .filter(place -> !Double.isNaN(place[first.index()] + place[second.index()]))
            .toList();
    return both.size() < 2 * Landscape.NEIGHBOURS
            || !first.setting().ordered()
            || !second.setting().ordered()
        ? Double.NaN
        : new SpearmansCorrelation()
            .correlation(
                both.stream().mapToDouble(place -> place[first.index()]).toArray(),
                both.stream().mapToDouble(place -> place[second.index()]).toArray());
  }
}
