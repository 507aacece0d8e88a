package org.dovecote.charts.figure;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/** Free drawing within a plot, for what JFreeChart has no renderer for. */
public final class PainterAnnotation extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1;

  private final transient Painter painter;

  /** Draws on a plot whose axes are linear. */
  public interface Painter {
    void paint(Graphics2D g, AffineTransform dataToPage, Rectangle2D area);
  }

  public PainterAnnotation(Painter painter) {
    this.painter = painter;
  }

  /** A plot that holds nothing but this drawing. */
  public static XYPlot plot(ValueAxis x, ValueAxis y, Painter painter) {
    XYPlot plot = new XYPlot(null, x, y, null);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.addAnnotation(new PainterAnnotation(painter));
    return plot;
  }

  @Override
  public void draw(
      Graphics2D g,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis x,
      ValueAxis y,
      int renderer,
      PlotRenderingInfo info) {
    AffineTransform transform =
        AffineTransform.getTranslateInstance(area.getMinX(), area.getMaxY());
    transform.scale(
        area.getWidth() / x.getRange().getLength(), -area.getHeight() / y.getRange().getLength());
    transform.translate(-x.getLowerBound(), -y.getLowerBound());
    Graphics2D own = (Graphics2D) g.create();
    painter.paint(own, transform, area);
    own.dispose();
  }
}
