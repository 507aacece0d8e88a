package org.dovecote.charts.maps;

import java.util.List;
import org.dovecote.charts.contour.Surface;
import org.dovecote.charts.resolve.ChartPoint;

/** What fills one panel of a map between its points. */
interface MapSurface {
  /**
   * The surface to draw.
   *
   * @param side 0 for the value itself, and -1 or 1 for the low or high end of its 95% interval
   */
  Surface surface(int side);

  boolean hasIntervals();

  /** One that passes through every point. */
  record Through(MapPanels map, List<ChartPoint> points) implements MapSurface {

    @Override
    public Surface surface(int side) {
      return map.through(points, ChartPoint::value);
    }

    /** A band through the ends of noisy intervals is a tangle. */
    @Override
    public boolean hasIntervals() {
      return false;
    }
  }
}
