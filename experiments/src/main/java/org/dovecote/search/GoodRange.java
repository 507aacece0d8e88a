package org.dovecote.search;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovecote.model.Value;
import org.dovecote.plan.SearchedSetting;

/**
 * The values that a setting has among a search's good combinations.
 *
 * @param index its place among the searched settings
 * @param values those of a choice; of a number, the least and the greatest
 * @param share the part of all that was tried of it which they cover
 */
public record GoodRange(SearchedSetting setting, int index, List<Value> values, double share) {
  /** A setting whose good values cover this much is not pinned down. */
  private static final double FREE = 0.7;

  static Optional<GoodRange> of(
      SearchedSetting setting, int index, List<Trial> good, List<Landscape.Estimate> all) {
    List<Value> own = valuesOf(setting, good.stream());
    List<Value> tried = valuesOf(setting, all.stream().map(Landscape.Estimate::trial));
    if (own.isEmpty() || tried.size() < 2) {
      return Optional.empty();
    }
    return Optional.of(
        setting.ordered()
            ? new GoodRange(
                setting,
                index,
                List.of(own.get(0), own.get(own.size() - 1)),
                width(setting, own) / width(setting, tried))
            : new GoodRange(setting, index, own, (double) own.size() / tried.size()));
  }

  private static List<Value> valuesOf(SearchedSetting setting, Stream<Trial> trials) {
    return trials
        .flatMap(trial -> Stream.ofNullable(trial.combination().values().get(setting.id())))
        .distinct()
        .sorted(Comparator.comparingDouble(setting::place))
        .toList();
  }

  private static double width(SearchedSetting setting, List<Value> ascending) {
    return setting.place(ascending.get(ascending.size() - 1))
        - setting.place(ascending.get(0))
        + setting.grain();
  }

  /** The ends of a part of a span are widened to round hundredths of it, as they are no surer. */
  public List<Value> quoted() {
    if (!setting.span()) {
      return values;
    }
    List<Value> ends = setting.values();
    int decimals =
        2 - (int) Math.round(Math.log10(ends.get(1).asDouble() - ends.get(0).asDouble()));
    return List.of(
        Value.of(
            values
                .get(0)
                .decimal()
                .setScale(decimals, RoundingMode.FLOOR)
                .max(ends.get(0).decimal())),
        Value.of(
            values
                .get(1)
                .decimal()
                .setScale(decimals, RoundingMode.CEILING)
                .min(ends.get(1).decimal())));
  }

  public boolean isFree() {
    return share >= (setting.ordered() ? FREE : 1);
  }
}
