package org.dovecote.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovecote.design.Target;
import org.dovecote.plan.SearchedSetting;

/**
 * What each tried combination probably gives. Its own mean is drawn towards that of its nearest
 * neighbours, by as much as chance explains their differences, so that one lucky run does not lead
 * and an exact result stays as it is.
 */
public final class Landscape {
  public static final int NEIGHBOURS = 12;

  private final List<SearchedSetting> settings;
  private final List<Target> targets;
  private final List<Trial> trials;
  private final Scoring scoring;

  /** For each target, the variance between repetitions; NaN until there are some. */
  private final double[] noise;

  private final double[] weights;
  private final List<Estimate> ranked;

  /**
   * A trial's likely outcome for each target, with its standard error.
   *
   * @param loss the lower, the better it meets the targets
   * @param cautiousLoss the same, if each outcome were worse by its error
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Estimate(
      Trial trial, double[] outcomes, double[] errors, double loss, double cautiousLoss) {}

  /** Of the rounds up to this one; empty if none of their runs gave a number. */
  public static Optional<Landscape> of(Trials all, int round) {
    List<Trial> defined = all.upTo(round).stream().filter(Trial::isDefined).toList();
    List<Trial> sample = all.upTo(0).stream().filter(Trial::isDefined).toList();
    return defined.isEmpty()
        ? Optional.empty()
        : Optional.of(new Landscape(all, defined, sample.size() < 2 ? defined : sample));
  }

  private Landscape(Trials all, List<Trial> trials, List<Trial> sample) {
    this.trials = trials;
    settings = all.settings();
    targets = all.search().targets();
    scoring = new Scoring(targets, sample);
    noise = IntStream.range(0, targets.size()).mapToDouble(this::pooledVariance).toArray();
    weights = new double[settings.size()];
    Arrays.fill(weights, 1);
    // A setting in which the better trials agree matters, so it counts for more in a distance.
    List<Estimate> better =
        rank().subList(0, Math.min(trials.size(), Math.max(NEIGHBOURS, trials.size() / 5)));
    Arrays.setAll(weights, setting -> 1 / (0.01 + meanGap(better, setting)));
    ranked = rank();
  }

  private double pooledVariance(int target) {
    return trials.stream().mapToDouble(trial -> trial.tallies().get(target).squares()).sum()
        / trials.stream().mapToInt(trial -> trial.tallies().get(target).count() - 1).sum();
  }

  private double meanGap(List<Estimate> some, int setting) {
    return IntStream.range(1, some.size())
        .mapToDouble(
            index ->
                gap(some.get(index - 1).trial().place(), some.get(index).trial().place(), setting))
        .average()
        .orElse(1);
  }

  private double gap(double[] a, double[] b, int setting) {
    double gap = Math.abs(a[setting] - b[setting]);
    if (Double.isNaN(gap)) {
      // The setting that decides whether this one applies sets them apart already.
      return 0;
    }
    return settings.get(setting).ordered() || gap == 0 ? gap : 1;
  }

  /** As a part of the diagonal of all the spans, with each counting as much as it matters. */
  public double distance(double[] a, double[] b) {
    return Math.sqrt(
        squaredDistance(a, b) / DoubleStream.of(weights).map(weight -> weight * weight).sum());
  }

  private double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int setting = 0; setting < weights.length; setting++) {
      double gap = weights[setting] * gap(a, b, setting);
      sum += gap * gap;
    }
    return sum;
  }

  private List<Estimate> rank() {
    return trials.stream()
        .map(this::estimate)
        .sorted(Comparator.comparingDouble(Estimate::loss))
        .toList();
  }

  private List<Trial> nearest(double[] place, int count) {
    int size = Math.min(count, trials.size());
    Trial[] found = new Trial[size];
    double[] distances = new double[size];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    for (Trial trial : trials) {
      double distance = squaredDistance(place, trial.place());
      int slot = size;
      while (slot > 0 && distance < distances[slot - 1]) {
        slot--;
      }
      if (slot < size) {
        System.arraycopy(found, slot, found, slot + 1, size - slot - 1);
        System.arraycopy(distances, slot, distances, slot + 1, size - slot - 1);
        found[slot] = trial;
        distances[slot] = distance;
      }
    }
    return List.of(found);
  }

  private Estimate estimate(Trial trial) {
    List<Trial> around = nearest(trial.place(), NEIGHBOURS + 1);
    double[] outcomes = new double[targets.size()];
    double[] errors = new double[targets.size()];
    for (int target = 0; target < outcomes.length; target++) {
      Tally own = trial.tallies().get(target);
      Tally means = meansOf(around, target);
      double spread = means.squares() / Math.max(1, means.count() - 1);
      double chance = Double.isNaN(noise[target]) ? spread / 2 : noise[target];
      double byChance = chance * meanInverseCount(around, target);
      // How far true means differ around here; never taken for less than can be told.
      double real = Math.max(spread - byChance, byChance / around.size());
      double pull = chance == 0 ? 0 : chance / (chance + own.count() * real);
      outcomes[target] =
          Tally.outcome(targets.get(target), Tally.towards(own.mean(), means.mean(), pull));
      errors[target] =
          Math.sqrt((1 - pull) * chance / own.count() + pull * pull * spread / around.size());
    }
    return new Estimate(
        trial, outcomes, errors, scoring.loss(outcomes), scoring.cautiousLoss(outcomes, errors));
  }

  private static double meanInverseCount(List<Trial> some, int target) {
    return some.stream()
        .mapToDouble(trial -> 1.0 / trial.tallies().get(target).count())
        .average()
        .orElseThrow();
  }

  private static Tally meansOf(List<Trial> some, int target) {
    return some.stream()
        .map(trial -> new Tally(1, trial.tallies().get(target).mean(), 0))
        .reduce(Tally.NONE, Tally::plus);
  }

  /** The loss to expect at a place that has not been tried. */
  public double expectedLoss(double[] place) {
    List<Trial> around = nearest(place, isExact() ? 2 : NEIGHBOURS / 2);
    return scoring.loss(
        IntStream.range(0, targets.size())
            .mapToDouble(
                target -> Tally.outcome(targets.get(target), meansOf(around, target).mean()))
            .toArray());
  }

  /** Whether repetitions have been made, and have always agreed. */
  public boolean isExact() {
    return DoubleStream.of(noise).allMatch(variance -> variance == 0);
  }

  /** The best first. */
  public List<Estimate> ranked() {
    return ranked;
  }

  /** The one that is the safest bet. */
  public Estimate leader() {
    return Collections.min(ranked, Comparator.comparingDouble(Estimate::cautiousLoss));
  }

  Scoring scoring() {
    return scoring;
  }
}
