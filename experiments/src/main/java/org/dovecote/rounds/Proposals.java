package org.dovecote.rounds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dovecote.model.Value;
import org.dovecote.plan.Plan;
import org.dovecote.plan.PlannedCombination;
import org.dovecote.plan.SearchedSetting;
import org.dovecote.search.Landscape;
import org.dovecote.search.Trials;

/** Picks the new combinations of one round of a search. */
final class Proposals {
  /** Each new combination near good ones is the likeliest of so many. */
  private static final int CANDIDATES = 4;

  private static final double ANYWHERE_SHARE = 0.1;
  private static final double ONE_SETTING_SHARE = 0.15;
  private static final double PROBING_SHARE = 0.6;

  /** A condition, or a small number of combinations, may leave nothing to find. */
  private static final int TRIES_EACH = 30;

  private final Plan plan;
  private final Map<String, Value> fixed = new HashMap<>();
  private final List<SearchedSetting> settings;
  private final Optional<Landscape> landscape;
  private final SplittableRandom random;
  private final Set<Map<String, Value>> taken = new HashSet<>();
  private final List<Map<String, Value>> picked = new ArrayList<>();

  Proposals(Plan plan, Trials trials, Optional<Landscape> landscape, int round) {
    this.plan = plan;
    plan.design().settings().forEach((id, values) -> fixed.put(id, values.list().get(0)));
    this.landscape = landscape;
    settings = trials.settings();
    random = new SplittableRandom(plan.design().seed() * 1009 + round);
    trials
        .upTo(round)
        .forEach(trial -> taken.add(plan.combination(trial.combination().values()).changed()));
  }

  /**
   * At most so many. Some differ from a good one in a single setting, anywhere in its range, which
   * is what shows a setting not to matter; a round that is {@code probing} makes most of them so.
   */
  List<Map<String, Value>> pick(
      int count, List<List<Landscape.Estimate>> regions, boolean probing) {
    if (regions.isEmpty()) {
      add(count, this::anywhere);
      return picked;
    }
    probe(
        (int) (count * (probing ? PROBING_SHARE : ONE_SETTING_SHARE)),
        elite(regions.get(0)),
        probing);
    add((int) (count * ANYWHERE_SHARE), this::anywhere);
    add(count - picked.size(), () -> likeliest(elite(regions.get(region(regions.size())))));
    add(count - picked.size(), this::anywhere);
    return picked;
  }

  private void probe(int count, List<Landscape.Estimate> elite, boolean fromTheBest) {
    int each = (count + settings.size() - 1) / settings.size();
    for (int index = 0; index < count; index++) {
      int setting = index % settings.size();
      int slice = index / settings.size();
      add(
          1,
          () -> {
            double[] place =
                any(fromTheBest ? elite.subList(0, Math.min(3, elite.size())) : elite).clone();
            place[setting] = (slice + random.nextDouble()) / each;
            return place;
          });
    }
  }

  /** The best region is picked half of the time, the next a quarter, and so on. */
  private int region(int regions) {
    return Integer.numberOfTrailingZeros(random.nextInt()) % regions;
  }

  private List<Landscape.Estimate> elite(List<Landscape.Estimate> region) {
    return region.subList(0, Math.min(region.size(), 6 + 2 * settings.size()));
  }

  private double[] any(List<Landscape.Estimate> some) {
    return some.get(random.nextInt(some.size())).trial().place();
  }

  private double[] anywhere() {
    return random.doubles(settings.size()).toArray();
  }

  private double[] likeliest(List<Landscape.Estimate> elite) {
    List<double[]> candidates = Stream.generate(() -> near(elite)).limit(CANDIDATES).toList();
    return Collections.min(
        candidates, Comparator.comparingDouble(landscape.orElseThrow()::expectedLoss));
  }

  /** A step along the difference of two good ones follows the shape of their region. */
  private double[] near(List<Landscape.Estimate> elite) {
    double[] from = any(elite.subList(0, 1 + random.nextInt(elite.size())));
    double[] a = any(elite);
    double[] b = any(elite);
    double stride = random.nextDouble(0.3, 1.1);
    double[] place = new double[from.length];
    for (int index = 0; index < place.length; index++) {
      SearchedSetting setting = settings.get(index);
      double one = any(elite)[index];
      double apart = one - any(elite)[index];
      double moved =
          from[index]
              + stride * (a[index] - b[index])
              + random.nextDouble(-1, 1) * (0.3 * Math.abs(apart) + 0.7 * setting.grain());
      place[index] =
          setting.ordered() && !Double.isNaN(moved)
              ? moved
              : Double.isNaN(from[index]) ? random.nextDouble() : from[index];
    }
    return place;
  }

  private void add(int count, Supplier<double[]> places) {
    int wanted = picked.size() + count;
    for (int tries = TRIES_EACH * count; tries > 0 && picked.size() < wanted; tries--) {
      double[] place = places.get();
      Map<String, Value> values = new HashMap<>(fixed);
      for (int index = 0; index < place.length; index++) {
        values.put(
            settings.get(index).id(),
            settings
                .get(index)
                .at(Double.isNaN(place[index]) ? random.nextDouble() : place[index]));
      }
      PlannedCombination combination = plan.combination(values);
      if (plan.allows(combination) && taken.add(combination.changed())) {
        picked.add(combination.changed());
      }
    }
  }
}
