package org.dovecote.charts.maps;

import java.util.List;
import java.util.stream.Stream;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.ChartPoints;
import org.dovecote.charts.resolve.PointFlag;
import org.dovecote.input.Names;

/** Which flags each panel of a map draws. Those that would all but cover it are told in words. */
record MapFlags(ChartPoints points, List<PointFlag> wanted) {
  private static final double CROWDED = 0.75;

  /**
   * Rings all along a fitted frontier would bring back the speckle; the caption tells of splits.
   */
  static MapFlags of(ChartPoints points, boolean fitted) {
    return new MapFlags(
        points,
        points.flags().stream().filter(flag -> !fitted || flag != PointFlag.SPLIT).toList());
  }

  private static long count(PointFlag flag, List<ChartPoint> panel) {
    return panel.stream().filter(flag::holds).count();
  }

  private static boolean crowds(PointFlag flag, List<ChartPoint> panel) {
    return flag == PointFlag.STEP_LIMIT && count(flag, panel) > CROWDED * panel.size();
  }

  List<PointFlag> in(List<ChartPoint> panel) {
    return wanted.stream().filter(flag -> count(flag, panel) > 0 && !crowds(flag, panel)).toList();
  }

  /** Those that some panel draws. */
  Stream<PointFlag> drawn() {
    return points.facets().data().flatMap(panel -> in(panel).stream()).distinct().sorted();
  }

  Stream<String> notes() {
    List<String> places =
        points.facets().all().stream()
            .filter(facet -> wanted.stream().anyMatch(flag -> crowds(flag, facet.data())))
            .map(facet -> Names.inSentence(points.facets().panels.label(facet.panel())))
            .toList();
    return places.isEmpty()
        ? Stream.empty()
        : Stream.of(
            "Runs reached the step limit at most points"
                + (places.equals(List.of("")) ? "" : " with " + Names.listed(places))
                + ", which are not marked.");
  }
}
