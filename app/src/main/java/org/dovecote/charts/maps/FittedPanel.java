package org.dovecote.charts.maps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dovecote.charts.contour.Surface;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.ChartPoints;
import org.dovecote.charts.resolve.Quantity;
import org.dovecote.charts.resolve.SettingAxis;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.statistics.fit.FitPoint;
import org.dovecote.statistics.fit.FittedSurface;
import org.dovecote.statistics.fit.Link;
import org.dovecote.statistics.fit.SmoothFit;
import org.jspecify.annotations.Nullable;

/** A smooth surface through the noisy points of one panel of a map. */
final class FittedPanel implements MapSurface {
  private final MapPanels map;
  private final List<ChartPoint> points;
  private final Quantity quantity;
  private final SmoothFit fit;
  private final Steps across;
  private final Steps up;
  private final Map<List<Value>, Double> values = new HashMap<>();
  private @Nullable FittedSurface lattice;

  /**
   * An axis in steps of its grid, so that the fit reaches as many points each way; of a sample,
   * from 0 to 1.
   */
  private record Steps(Interval extent, double count) {
    Steps(SettingAxis axis) {
      this(axis.extent(), axis.setting().onGrid().values().size() - 1.0);
    }

    double of(double place) {
      return (place - extent.low()) / extent.length() * count;
    }
  }

  /** At least one of the points is defined. */
  FittedPanel(MapPanels map, ChartPoints all, List<ChartPoint> own) {
    this.map = map;
    points = own.stream().filter(ChartPoint::isDefined).toList();
    quantity = all.quantity();
    across = new Steps(map.x);
    up = new Steps(map.y);
    List<FitPoint> data = points.stream().map(this::observation).toList();
    fit = new SmoothFit(data, Link.of(data, all.outcomes()));
  }

  private FitPoint observation(ChartPoint point) {
    return quantity.observation(
        point, across.of(map.x.place(point.x())), up.of(map.y.place(point.y())));
  }

  SmoothFit fit() {
    return fit;
  }

  /**
   * Between scattered points nothing could carry a correction, so there it is the smooth fit alone.
   */
  double valueAt(ChartPoint point) {
    return values.computeIfAbsent(
        List.of(point.x(), point.y()),
        first ->
            fit.isExact()
                ? point.value()
                : Numbers.significant(
                    map.isScattered()
                        ? smooth(map.x.place(point.x()), map.y.place(point.y()), 0)
                        : fit.valueAt(observation(point)),
                    10));
  }

  private double smooth(double x, double y, int side) {
    if (lattice == null) {
      lattice = new FittedSurface(fit, across.count(), up.count());
    }
    return lattice.valueAt(across.of(x), up.of(y), side);
  }

  /** The smooth fit, plus whatever it takes to meet the fitted value at each point. */
  @Override
  public Surface surface(int side) {
    if (fit.isExact()) {
      return new MapSurface.Through(map, points).surface(side);
    }
    Surface corrections =
        map.isScattered()
            ? map.through(points, point -> 0).blank(across.extent(), up.extent())
            : map.through(
                points,
                point ->
                    valueAt(point) - smooth(map.x.place(point.x()), map.y.place(point.y()), 0));
    return corrections.plus(
        (x, y) -> smooth(x, y, side), new Interval(fit.link().low(), fit.link().high()));
  }

  @Override
  public boolean hasIntervals() {
    return !fit.isExact() && !fit.isFlat();
  }
}
