package org.dovecote.charts;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.dovecote.charts.resolve.Grouping;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.results.Results;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;

/** Keeps the charts that someone has worked on as they are, while their study gains values. */
public final class KeptLayout {
  private KeptLayout() {}

  /** Call it before the study changes, and save what it returns afterwards. */
  public static List<ChartSpec> of(Results before, StudyInfo after, List<ChartSpec> saved) {
    return saved.stream()
        .map(
            spec -> {
              if (!spec.parts().isEmpty()) {
                return spec.withParts(
                    spec.parts().stream().map(part -> pinned(before, part, after)).toList());
              }
              return isTouched(spec)
                      || saved.stream().anyMatch(figure -> figure.parts().contains(spec))
                  ? pinned(before, spec, after)
                  : spec;
            })
        .toList();
  }

  private static ChartSpec pinned(Results before, ChartSpec spec, StudyInfo after) {
    return Charts.fits(before, spec) ? pinned(Charts.resolve(before, spec), after) : spec;
  }

  private static boolean isTouched(ChartSpec spec) {
    return !spec.equals(ChartSpec.of(spec.kind())) && !spec.equals(Charts.fresh(spec.kind()));
  }

  private static ChartSpec pinned(ResolvedChart chart, StudyInfo after) {
    ChartSpec spec = chart.pinned();
    for (StudySetting setting : chart.results().info().settings()) {
      if (!setting.varies()
          && after.setting(setting.id()).filter(StudySetting::varies).isPresent()) {
        spec = spec.holding(setting.id(), setting.values().get(0).toString());
      }
    }
    return spec.withText(ChartOption.CURVE_NAMES, curveNames(chart, after));
  }

  /** Names go by position, and a new value may come before an old one. */
  private static String curveNames(ResolvedChart chart, StudyInfo after) {
    Grouping curves = chart.groups(ChartOption.CURVES);
    String names = chart.text(ChartOption.CURVE_NAMES, "");
    return chart
        .role(ChartOption.CURVES)
        .filter(named -> !names.isEmpty())
        .flatMap(
            old ->
                after
                    .setting(old.id())
                    .map(
                        now ->
                            now.values().stream()
                                .map(old.values()::indexOf)
                                .map(index -> index < 0 ? "" : curves.name(index, ""))
                                .collect(joining("; "))))
        .orElse(names);
  }
}
