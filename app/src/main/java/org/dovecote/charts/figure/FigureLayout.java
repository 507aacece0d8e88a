package org.dovecote.charts.figure;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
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

/** A figure laid out for one size, in points. */
public final class FigureLayout {
  private static final double MARGIN = 6;
  private static final double BELOW = 29;
  private static final double ABOVE = 14;
  private static final double BETWEEN = 18;
  private static final double MIN_PANEL_WIDTH = 105;

  private final Figure figure;
  private final FigureTheme theme;
  private final double scale;
  private final double width;
  private final List<XYPlot> plots;
  private final List<String> titleLines;
  private final List<String> captionLines;
  private final LegendTitle legend;
  private final Size2D legendSize;
  private final double legendHeight;
  private final double left;
  private final double right;
  private final double above;
  private final double below;
  private final List<Rectangle2D> areas = new ArrayList<>();

  public FigureLayout(Figure figure, FigureTheme theme, double pageWidth) {
    this.figure = figure;
    this.theme = theme;
    scale = figure.finish().typeScale();
    width = pageWidth / scale;
    Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    prepare(g);
    plots = figure.panels().stream().map(panel -> styled(panel.plot().apply(theme))).toList();
    titleLines = wrap(g, FigureTheme.TITLE, figure.finish().showsTitle() ? figure.title() : "");
    captionLines =
        wrap(g, FigureTheme.SMALL, figure.finish().showsCaption() ? figure.caption() : "");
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
                g,
                new RectangleConstraint(
                    new Range(0, width - 2 * MARGIN), new Range(0, Float.MAX_VALUE)));
    legendHeight = legendSize.height == 0 ? 0 : legendSize.height + 3;
    XYPlot first = plots.get(0);
    left =
        MARGIN
            + first
                .getRangeAxis()
                .reserveSpace(
                    g,
                    first,
                    new Rectangle2D.Double(0, 0, width, 300),
                    RectangleEdge.LEFT,
                    new AxisSpace())
                .getLeft();
    right = MARGIN + (figure.scale() == null ? 8 : figure.scale().width(g));
    above = figure.panelTitle(0).isEmpty() ? 4 : ABOVE;
    below = first.getDomainAxis().isVisible() ? BELOW : 4;
    g.dispose();
  }

  /** The height that suits this width on a page. */
  public double naturalHeight() {
    int maximum = (int) Math.max(1, (width - left - right + BETWEEN) / (MIN_PANEL_WIDTH + BETWEEN));
    int rows = rows(Math.min(maximum, plots.size()));
    int columns = (plots.size() + rows - 1) / rows;
    double panelHeight =
        Math.min(
            panelWidth(columns) * figure.aspect(),
            rows > 2 ? 130 : figure.aspect() == 1 ? 300 : 230);
    return scale
        * (heading() + rows * (above + panelHeight + below) + legendHeight + 2 * MARGIN + 1);
  }

  public void draw(Graphics2D g, double pageHeight) {
    double height = pageHeight / scale;
    g.scale(scale, scale);
    prepare(g);
    g.setColor(theme.background());
    g.fill(new Rectangle2D.Double(0, 0, width, height));
    int columns =
        IntStream.rangeClosed(1, plots.size())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    count ->
                        Math.min(panelWidth(count) * figure.aspect(), panelHeight(count, height))))
            .orElse(1);
    double panelWidth =
        whole(
            Math.min(
                panelWidth(columns),
                panelHeight(columns, height) / (figure.aspect() == 1 ? 1 : figure.aspect() * 0.7)));
    double panelHeight =
        whole(
            Math.min(panelHeight(columns, height), panelWidth * (figure.aspect() == 1 ? 1 : 1.2)));
    double gridWidth = columns * (panelWidth + BETWEEN) - BETWEEN;
    double gridHeight = rows(columns) * (above + panelHeight + below);
    double x = left + (width - left - right - gridWidth) / 2;
    double y =
        drawHeading(g, Math.max(MARGIN, (height - heading() - gridHeight - legendHeight) / 2));
    areas.clear();
    for (int index = 0; index < plots.size(); index++) {
      int row = index / columns;
      areas.add(
          new Rectangle2D.Double(
              x + (index % columns) * (panelWidth + BETWEEN),
              y + row * (above + panelHeight + below) + above,
              panelWidth,
              panelHeight));
      drawPanel(g, index, index % columns == 0);
    }
    if (figure.scale() != null) {
      figure.scale().drawBar(g, theme, x + gridWidth, y + above, panelHeight);
    }
    if (legendHeight > 0) {

      legend.draw(
          g,
          new Rectangle2D.Double(
              (width - legendSize.width) / 2,
              y + gridHeight + 3,
              legendSize.width,
              legendSize.height));
    }
  }

  /** What lies at a place in the last drawing, with its own place on the page. */
  public Optional<Figure.Hit> hit(double pageX, double pageY) {
    for (int index = 0; index < areas.size(); index++) {
      if (areas.get(index).intersects(pageX / scale - 4, pageY / scale - 4, 8, 8)) {
        int panel = index;
        Point2D place = inPlot(index, new Point2D.Double(pageX, pageY));
        return figure
            .panels()
            .get(index)
            .hitTester()
            .at(place.getX(), place.getY())
            .map(hit -> onPage(panel, hit));
      }
    }
    return Optional.empty();
  }

  /** The region that a drag marks, within the panel in which it began. */
  public Optional<Region> region(Point2D pageFrom, Point2D pageTo) {
    for (int index = 0; index < areas.size(); index++) {
      if (areas
          .get(index)
          .intersects(pageFrom.getX() / scale - 4, pageFrom.getY() / scale - 4, 8, 8)) {
        Rectangle2D dragged = new Rectangle2D.Double();
        dragged.setFrameFromDiagonal(inPlot(index, pageFrom), inPlot(index, pageTo));
        return figure.panels().get(index).hitTester().region(dragged);
      }
    }
    return Optional.empty();
  }

  private Figure.Hit onPage(int panel, Figure.Hit hit) {
    XYPlot plot = plots.get(panel);
    Rectangle2D area = areas.get(panel);
    double x = plot.getDomainAxis().valueToJava2D(hit.x(), area, RectangleEdge.BOTTOM);
    double y = plot.getRangeAxis().valueToJava2D(hit.y(), area, RectangleEdge.LEFT);
    // A point may have no value, or one beyond the axis.
    return hit.at(
        scale * x,
        scale
            * (Double.isNaN(y)
                ? area.getCenterY()
                : Math.max(area.getMinY(), Math.min(area.getMaxY(), y))));
  }

  private Point2D inPlot(int panel, Point2D onPage) {
    XYPlot plot = plots.get(panel);
    return new Point2D.Double(
        plot.getDomainAxis()
            .java2DToValue(onPage.getX() / scale, areas.get(panel), RectangleEdge.BOTTOM),
        plot.getRangeAxis()
            .java2DToValue(onPage.getY() / scale, areas.get(panel), RectangleEdge.LEFT));
  }

  /** JFreeChart rounds a data area to whole units, so it is given nothing to round. */
  private static double whole(double length) {
    return Math.max(10, Math.floor(length));
  }

  private int rows(int columns) {
    return (plots.size() + columns - 1) / columns;
  }

  private double panelWidth(int columns) {
    return (width - left - right + BETWEEN) / columns - BETWEEN;
  }

  private double panelHeight(int columns, double height) {
    return (height - 2 * MARGIN - heading() - legendHeight) / rows(columns) - above - below;
  }

  private double heading() {
    return 14 * titleLines.size() + 10 * captionLines.size() + 4;
  }

  private double drawHeading(Graphics2D g, double top) {
    double y = top;
    g.setColor(theme.text());
    for (String line : titleLines) {
      FigureTheme.centred(g, FigureTheme.TITLE, line, width / 2, y + 6);
      y += 14;
    }
    g.setColor(theme.muted());
    for (String line : captionLines) {
      FigureTheme.centred(g, FigureTheme.SMALL, line, width / 2, y + 5);
      y += 10;
    }
    return top + heading();
  }

  private void drawPanel(Graphics2D g, int index, boolean firstInRow) {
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
    y.setTickLabelsVisible(firstInRow);
    y.setLabelPaint(theme.text());
    if (!firstInRow) {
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

  private List<String> wrap(Graphics2D g, Font font, String text) {
    return text.lines().flatMap(paragraph -> wrapParagraph(g, font, paragraph).stream()).toList();
  }

  private List<String> wrapParagraph(Graphics2D g, Font font, String text) {
    List<String> lines = new ArrayList<>();
    // A setting and its value stay on one line.
    for (String word : text.split("(?<! =) (?!= )", -1)) {
      String joined = lines.isEmpty() ? word : lines.get(lines.size() - 1) + " " + word;
      if (!lines.isEmpty() && FigureTheme.width(g, font, joined) <= width - 2 * MARGIN) {
        lines.set(lines.size() - 1, joined);
      } else if (!word.isEmpty()) {
        lines.add(word);
      }
    }
    return lines;
  }

  private static void prepare(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }
}
