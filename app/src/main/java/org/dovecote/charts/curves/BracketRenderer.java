package org.dovecote.charts.curves;

import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.dovecote.charts.figure.FigureTheme;
import org.jfree.chart.LegendItem;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;

/**
 * Draws three points in a row as an interval: a bar with a tick at each end and a diamond between.
 */
final class BracketRenderer extends XYLineAndShapeRenderer {
  private static final long serialVersionUID = 1;

  private static final Stroke BAR = FigureTheme.line(1.4);
  private static final Shape DIAMOND = ShapeUtils.createDiamond(3.4f);
  private static final Shape TICK = new Rectangle2D.Double(-0.6, -3.2, 1.2, 6.4);

  BracketRenderer(FigureTheme theme) {
    setDrawOutlines(false);
    setSeriesStroke(0, BAR);
    setSeriesPaint(0, theme.text());
  }

  @Override
  public Shape getItemShape(int series, int item) {
    return item == 1 ? DIAMOND : TICK;
  }

  static LegendItem legendItem(FigureTheme theme) {
    return new LegendItem(
        "Crossing, with its 95% interval",
        null,
        null,
        null,
        true,
        DIAMOND,
        true,
        theme.text(),
        false,
        theme.text(),
        BAR,
        true,
        new Line2D.Double(-8, 0, 8, 0),
        BAR,
        theme.text());
  }
}
