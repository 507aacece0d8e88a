package org.dovecote.rounds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.dovecote.search.Landscape;

/** Parts a search's trials into regions, each around a good one that lies apart from the better. */
final class Regions {
  /** How far apart two leaders lie at least, as a part of the diagonal of all the spans. */
  private static final double APART = 0.2;

  private Regions() {}

  /** At most so many, the best first; each with its leader first, and then its best. */
  static List<List<Landscape.Estimate>> of(
      Landscape landscape, int count, ToDoubleFunction<Landscape.Estimate> loss) {
    List<Landscape.Estimate> ranked =
        landscape.ranked().stream().sorted(Comparator.comparingDouble(loss)).toList();

    List<List<Landscape.Estimate>> regions = new ArrayList<>();
    for (Landscape.Estimate estimate : ranked) {
      ToDoubleFunction<List<Landscape.Estimate>> distance =
          region -> landscape.distance(region.get(0).trial().place(), estimate.trial().place());
      if (regions.size() < count
          && regions.stream().allMatch(region -> distance.applyAsDouble(region) > APART)) {
        regions.add(new ArrayList<>(List.of(estimate)));
      } else {
        Collections.min(regions, Comparator.comparingDouble(distance)).add(estimate);
      }
    }
    return regions;
  }
}
