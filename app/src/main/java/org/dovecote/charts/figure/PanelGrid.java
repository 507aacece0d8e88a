package org.dovecote.charts.figure;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dovecote.chartspec.Region;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;

/**
 * The panels of one chart with their colour bar and legend, and the room that they need around
 * them.
 */
final class PanelGrid {
  private static final double BETWEEN = 18;
  private static final double BELOW = 29;
  private static final double ABOVE = 14;
  private static final double MIN_PANEL_WIDTH = 105;

  final Figure figure;
  final double left;
  final double right;
  final double above;
  final double below;
  final double legendHeight;

  /** From one panel to the next in a row. */
  final double gap;

  private final boolean sharesVerticalAxis;

  private final FigureTheme theme;
  private final List<XYPlot> plots;
  private final LegendTitle legend;
  private final Size2D legendSize;
  private final List<Rectangle2D> areas = new ArrayList<>();

  /** {@code g} only measures text, and {@code room} is the width at which the legend wraps. */
  PanelGrid(Graphics2D g, Figure figure, FigureTheme theme, double room) {
    this.figure = figure;
    this.theme = theme;
    plots = figure.panels().stream().map(panel -> styled(panel.plot().apply(theme))).toList();
    LegendItemCollection items = new LegendItemCollection();
    figure.legend().apply(theme).forEach(items::add);
    legend = new LegendTitle(() -> items);
    legend.setItemFont(FigureTheme.SMALL);
    legend.setItemPaint(theme.text());
    legend.setItemLabelPadding(new RectangleInsets(1, 2, 1, 8));
    legendSize =
        items.getItemCount() == 0
            ? new Size2D()
            : legend.arrange(
                g, new RectangleConstraint(new Range(0, room), new Range(0, Float.MAX_VALUE)));
    legendHeight = legendSize.height == 0 ? 0 : legendSize.height + 3;
    XYPlot first = plots.get(0);
    sharesVerticalAxis =
        plots.stream().map(plot -> plot.getRangeAxis().getLabel()).distinct().count() == 1;
    left =
        plots.stream()
            .limit(sharesVerticalAxis ? 1 : plots.size())
            .mapToDouble(
                plot ->
                    plot.getRangeAxis()
                        .reserveSpace(
                            g,
                            plot,
                            new Rectangle2D.Double(0, 0, room, 300),
                            RectangleEdge.LEFT,
                            new AxisSpace())
                        .getLeft())
            .max()
            .orElseThrow();
    gap = sharesVerticalAxis ? BETWEEN : left + BETWEEN / 2;
    right = figure.scale() == null ? 8 : figure.scale().width(g);
    above = figure.panelTitle(0).isEmpty() ? 4 : ABOVE;
    below = first.getDomainAxis().isVisible() ? BELOW : 4;
  }

  int size() {
    return plots.size();
  }

  int rows(int columns) {
    return (plots.size() + columns - 1) / columns;
  }

  /** As many as can be read in this width, spread evenly over the rows. */
  int naturalColumns(double width) {
    int rows =
        rows(Math.min((int) Math.max(1, (width + gap) / (MIN_PANEL_WIDTH + gap)), plots.size()));
    return (plots.size() + rows - 1) / rows;
  }

  double panelWidth(double width, int columns) {
    return (width + gap) / columns - gap;
  }

  /** Without the legend. */
  double height(int columns, double panelHeight) {
    return rows(columns) * (above + panelHeight + below);
  }

  /**
   * Draws the panels in rows, starting with the data area {@code first}, and the legend around
   * {@code middle}.
   */
  void draw(Graphics2D g, Rectangle2D first, int columns, double middle) {
    // JFreeChart rounds a data area to whole units, so it is given nothing to round.
    double width = Math.max(10, Math.floor(first.getWidth()));
    double height = Math.max(10, Math.floor(first.getHeight()));
    areas.clear();
    for (int index = 0; index < plots.size(); index++) {
      int row = index / columns;
      areas.add(
          new Rectangle2D.Double(
              first.getX() + (index % columns) * (width + gap),
              first.getY() + row * (above + height + below),
              width,
              height));
      drawPanel(g, index, index % columns == 0 || !sharesVerticalAxis);
    }
    if (figure.scale() != null) {
      figure
          .scale()
          .drawBar(g, theme, first.getX() + columns * (width + gap) - gap, first.getY(), height);
    }
    if (legendHeight > 0) {
      legend.draw(
          g,
          new Rectangle2D.Double(
              middle - legendSize.width / 2,
              first.getY() - above + height(columns, height) + 3,
              legendSize.width,
              legendSize.height));
    }
  }

  private Optional<Integer> panelAt(Point2D place) {
    return IntStream.range(0, areas.size())
        .boxed()
        .filter(panel -> areas.get(panel).intersects(place.getX() - 4, place.getY() - 4, 8, 8))
        .findFirst();
  }

  /** What lies at a place in the last drawing, with its own place in that drawing. */
  Optional<Figure.Hit> hit(Point2D place) {
    return panelAt(place)
        .flatMap(
            panel -> {
              Point2D value = inPlot(panel, place);
              return figure
                  .panels()
                  .get(panel)
                  .hitTester()
                  .at(value.getX(), value.getY())
                  .map(hit -> drawnAt(panel, hit));
            });
  }

  /** The region that a drag marks, within the panel in which it began. */
  Optional<Region> region(Point2D from, Point2D to) {
    return panelAt(from)
        .flatMap(
            panel -> {
              Rectangle2D dragged = new Rectangle2D.Double();
              dragged.setFrameFromDiagonal(inPlot(panel, from), inPlot(panel, to));
              return figure.panels().get(panel).hitTester().region(dragged);
            });
  }

  private Figure.Hit drawnAt(int panel, Figure.Hit hit) {
    XYPlot plot = plots.get(panel);
    Rectangle2D area = areas.get(panel);
    double x = plot.getDomainAxis().valueToJava2D(hit.x(), area, RectangleEdge.BOTTOM);
    double y = plot.getRangeAxis().valueToJava2D(hit.y(), area, RectangleEdge.LEFT);
    // A point may have no value, or one beyond the axis.
    return hit.at(
        x,
        (Double.isNaN(y)
            ? area.getCenterY()
            : Math.max(area.getMinY(), Math.min(area.getMaxY(), y))));
  }

  private Point2D inPlot(int panel, Point2D place) {
    XYPlot plot = plots.get(panel);
    return new Point2D.Double(
        plot.getDomainAxis().java2DToValue(place.getX(), areas.get(panel), RectangleEdge.BOTTOM),
        plot.getRangeAxis().java2DToValue(place.getY(), areas.get(panel), RectangleEdge.LEFT));
  }

  private void drawPanel(Graphics2D g, int index, boolean labelled) {
    XYPlot plot = plots.get(index);
    Rectangle2D area = areas.get(index);
    ValueAxis x = plot.getDomainAxis();
    ValueAxis y = plot.getRangeAxis();
    x.setLabelFont(
        FigureTheme.fitting(
            g,
            FigureTheme.LABEL,
            Objects.toString(x.getLabel(), ""),
            area.getWidth() + BETWEEN / 2));
    y.setLabelFont(
        FigureTheme.fitting(
            g, FigureTheme.LABEL, Objects.toString(y.getLabel(), ""), area.getHeight() + BELOW));
    y.setTickLabelsVisible(labelled);
    y.setLabelPaint(theme.text());
    if (!labelled) {
      y.setLabel(null);
    }
    // The axes get no room of their own, so that every panel's data area is exactly as laid out.
    plot.setFixedDomainAxisSpace(new AxisSpace());
    plot.setFixedRangeAxisSpace(new AxisSpace());
    Graphics2D own = (Graphics2D) g.create();
    own.translate(area.getX(), area.getY());
    plot.draw(
        own, new Rectangle2D.Double(0, 0, area.getWidth(), area.getHeight()), null, null, null);
    own.dispose();
    String title = figure.panelTitle(index);
    g.setColor(theme.text());
    FigureTheme.centred(
        g,
        IntStream.range(0, figure.panels().size())
            .mapToObj(
                each ->
                    FigureTheme.fitting(
                        g, FigureTheme.PANEL, figure.panelTitle(each), area.getWidth()))
            .min(Comparator.comparingDouble(Font::getSize2D))
            .orElseThrow(),
        title,
        area.getCenterX(),
        area.getY() - 8);
  }

  private XYPlot styled(XYPlot plot) {
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setBackgroundPaint(null);
    plot.setOutlinePaint(theme.text());
    plot.setOutlineStroke(FigureTheme.line(0.6));
    plot.setOutlineVisible(plot.getDomainAxis().isVisible());
    plot.setDomainGridlinePaint(theme.grid());
    plot.setRangeGridlinePaint(theme.grid());
    plot.setDomainGridlineStroke(FigureTheme.line(0.5));
    plot.setRangeGridlineStroke(FigureTheme.line(0.5));
    for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
      axis.setAxisLineVisible(false);
      axis.setLabelFont(FigureTheme.LABEL);
      axis.setLabelPaint(theme.text());
      axis.setLabelInsets(new RectangleInsets(1, 1, 1, 1));
      axis.setTickLabelFont(FigureTheme.SMALL);
      axis.setTickLabelPaint(theme.text());
      axis.setTickMarkPaint(theme.text());
      axis.setTickMarkStroke(FigureTheme.line(0.6));
      axis.setTickMarkOutsideLength(2.5f);
      axis.setMinorTickMarkOutsideLength(1.3f);
    }
    return plot;
  }
}
