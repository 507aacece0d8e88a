package org.dovecote.search;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.MapStyle;
import org.dovecote.chartspec.Region;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.design.ValueSet;
import org.dovecote.model.Value;
import org.dovecote.plan.CloserLook;
import org.dovecote.plan.SearchedSetting;

/** Designs a grid around a search's best combination, which shows what a change from it does. */
public final class Surroundings {
  /** The least part of a setting's span that the grid covers on either side of the best value. */
  private static final double LEAST_REACH = 0.1;

  private static final double MOST_REACH = 0.25;

  private Surroundings() {}

  /**
   * The two numbers that are most narrowly pinned down vary, or else choices, and the rest are held
   * at their best. The answer must have a confirmed combination.
   */
  public static Design of(Design search, Answer answer) {
    Map<String, Value> best = answer.confirmed().get(0).combination().values();
    DesignBuilder around =
        search.edit().name("Around the best of a search").title("").roundRule(null);
    for (SearchedSetting setting : answer.trials().settings()) {
      around.set(
          setting.id(), ValueSet.of(best.getOrDefault(setting.id(), setting.values().get(0))));
    }
    answer.ranges().stream()
        .filter(range -> best.containsKey(range.setting().id()))
        .sorted(
            Comparator.comparing((GoodRange range) -> !range.setting().ordered())
                .thenComparingDouble(GoodRange::share))
        .limit(2)
        .forEach(
            range ->
                around.set(
                    range.setting().id(),
                    values(range, requireNonNull(best.get(range.setting().id())))));
    String measure = answer.targets().get(0).measure();
    return around
        .charts(
            Stream.of(
                    ChartSpec.of(ChartKind.CONTOUR).with(ChartOption.STYLE, MapStyle.AUTOMATIC),
                    ChartSpec.of(ChartKind.LINE))
                .map(chart -> chart.with(ChartOption.MEASURE, measure))
                .toList())
        .build();
  }

  private static ValueSet values(GoodRange range, Value best) {
    SearchedSetting setting = range.setting();
    if (!setting.span()) {
      return new ValueSet.Listed(setting.values());
    }
    double middle = setting.place(best);
    double reach =
        Math.max(Math.max(LEAST_REACH, 2 * setting.grain()), Math.min(MOST_REACH, range.share()));
    return CloserLook.range(
        setting.parameter(),
        setting.values(),
        0,
        new Region.Span(setting.at(middle - reach), setting.at(middle + reach)));
  }
}
