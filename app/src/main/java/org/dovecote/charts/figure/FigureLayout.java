package org.dovecote.charts.figure;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dovecote.chartspec.Region;

/** A figure laid out for one size, in points. */
public final class FigureLayout {
  static final double MARGIN = 6;

  private final FigureTheme theme;
  private final double scale;
  private final double width;
  private final List<String> titleLines;
  private final List<String> captionLines;
  private final FigureBody body;

  public FigureLayout(Figure figure, FigureTheme theme, double pageWidth) {
    this.theme = theme;
    scale = figure.finish().typeScale();
    width = pageWidth / scale;
    Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    prepare(g);
    titleLines = wrap(g, FigureTheme.TITLE, figure.finish().showsTitle() ? figure.title() : "");
    captionLines =
        wrap(g, FigureTheme.SMALL, figure.finish().showsCaption() ? figure.caption() : "");
    body =
        figure.parts().isEmpty()
            ? new SingleBody(new PanelGrid(g, figure, theme, width - 2 * MARGIN), width)
            : new CombinedBody(g, figure.parts(), theme, width);
    g.dispose();
  }

  /** The height that suits this width on a page. */
  public double naturalHeight() {
    return scale * (heading() + body.naturalHeight() + 2 * MARGIN + 1);
  }

  public void draw(Graphics2D g, double pageHeight) {
    double height = pageHeight / scale;
    g.scale(scale, scale);
    prepare(g);
    g.setColor(theme.background());
    g.fill(new Rectangle2D.Double(0, 0, width, height));
    double room = height - 2 * MARGIN - heading();
    body.draw(
        g,
        drawHeading(g, Math.max(MARGIN, (height - heading() - body.heightWithin(room)) / 2)),
        room);
  }

  /** What lies at a place in the last drawing, with its own place on the page. */
  public Optional<Figure.Hit> hit(double pageX, double pageY) {
    return body.grid()
        .flatMap(grid -> grid.hit(new Point2D.Double(pageX / scale, pageY / scale)))
        .map(hit -> hit.at(hit.x() * scale, hit.y() * scale));
  }

  /** The region that a drag marks. */
  public Optional<Region> region(Point2D pageFrom, Point2D pageTo) {
    AffineTransform inward = AffineTransform.getScaleInstance(1 / scale, 1 / scale);
    return body.grid()
        .flatMap(
            grid -> grid.region(inward.transform(pageFrom, null), inward.transform(pageTo, null)));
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
