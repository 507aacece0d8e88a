package org.dovecote.charts.maps;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dovecote.charts.contour.CellPainter;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.ChartPoints;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.MapStyle;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.statistics.Technique;
import org.dovecote.statistics.fit.SmoothFit;

/**
 * The fits of a map's panels, each by itself.
 *
 * @param panels by index, those that have a point
 */
record MapFit(Map<Integer, FittedPanel> panels) {
  /** Beyond this, a map is drawn as cells, each smaller than a dot. */
  private static final int MAX_POINTS = CellPainter.MAX_SHAPES;

  /** Empty if the chart's style is not fitted, or is automatic and a fit would gain nothing. */
  static Optional<MapFit> of(MapPanels map, ChartPoints points) {
    MapStyle style = map.chart.choice(ChartOption.STYLE);
    Optional<String> obstacle = obstacle(map, points);
    if (style == MapStyle.FITTED && obstacle.isPresent()) {
      throw new InputException(obstacle.get() + "; choose another style.");
    }
    if (!style.mayFit() || obstacle.isPresent()) {
      return Optional.empty();
    }
    Map<Integer, FittedPanel> panels = new TreeMap<>();
    points.facets().all().stream()
        .filter(facet -> facet.data().stream().anyMatch(ChartPoint::isDefined))
        .forEach(facet -> panels.put(facet.panel(), new FittedPanel(map, points, facet.data())));
    return Optional.of(new MapFit(panels))
        .filter(
            all ->
                !panels.isEmpty()
                    && (style == MapStyle.FITTED
                        || all.fits().mapToDouble(SmoothFit::gain).sum() > 0));
  }

  private static Optional<String> obstacle(MapPanels map, ChartPoints points) {
    if (!points.quantity().canBeFitted()) {
      return Optional.of("Only a mean or a share of runs can be fitted");
    }
    if (!map.x.numeric() || !map.y.numeric()) {
      return Optional.of("A fit needs numbers on both axes");
    }
    return map.isTiled() || points.facets().data().anyMatch(panel -> panel.size() > MAX_POINTS)
        ? Optional.of(
            "A panel of more than " + Numbers.count(MAX_POINTS, "point") + " is not fitted")
        : Optional.empty();
  }

  private Stream<SmoothFit> fits() {
    return panels.values().stream().map(FittedPanel::fit);
  }

  /** Gives each defined point its fitted value. */
  void applyTo(ChartPoints points) {
    panels.forEach(
        (index, panel) ->
            points
                .facets()
                .get(index, 0)
                .replaceAll(
                    point -> point.isDefined() ? point.withFitted(panel.valueAt(point)) : point));
  }

  /** For a caption: that it is a fit, and how. */
  String note() {
    if (fits().allMatch(SmoothFit::isExact)) {
      return "A fit finds no noise to remove, so the map passes through every point.";
    }
    if (fits().allMatch(SmoothFit::isFlat)) {
      return "No variation stands out from chance, so the fitted surface is flat.";
    }
    return "The shading is a fit: local "
        + (fits().anyMatch(fit -> fit.link().logistic()) ? "logistic" : "linear")
        + " regression, with its smoothness chosen by cross-validation.";
  }

  Stream<Technique> techniques() {
    return fits().map(fit -> fit.link().technique());
  }
}
