package org.dovecote.charts.figure;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import org.dovecote.input.InputException;

/** A figure on white paper of a chosen size. */
public final class PageRenderer {
  private static final long MAX_PIXELS = 60_000_000;

  private final PageSize pageSize;
  private final FigureLayout drawing;
  private final double height;

  public PageRenderer(Figure figure, PageSize pageSize) {
    this.pageSize = pageSize;
    drawing = new FigureLayout(figure, FigureTheme.PRINT, width() / pageSize.magnification());
    height =
        pageSize.heightMm() > 0
            ? pageSize.heightMm() * PageSize.POINTS_PER_MM
            : drawing.naturalHeight() * pageSize.magnification();
  }

  /** In points. */
  public double width() {
    return pageSize.widthMm() * PageSize.POINTS_PER_MM;
  }

  public double height() {
    return height;
  }

  int dpi() {
    return pageSize.dpi();
  }

  public Dimension pixels() {
    return new Dimension(
        (int) Math.round(width() * pageSize.dpi() / 72),
        (int) Math.round(height * pageSize.dpi() / 72));
  }

  public void draw(Graphics2D g) {
    g.scale(pageSize.magnification(), pageSize.magnification());
    drawing.draw(g, height / pageSize.magnification());
  }

  public BufferedImage image() {
    Dimension size = pixels();
    if ((long) size.width * size.height > MAX_PIXELS) {
      throw new InputException(
          "A picture of "
              + size.width
              + " by "
              + size.height
              + " pixels is past the limit of 60 million; lower the resolution, or use SVG or"
              + " PDF.");
    }
    return image(pageSize.dpi() / 72.0);
  }

  public BufferedImage image(double pixelsPerPoint) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(width() * pixelsPerPoint),
            (int) Math.round(height * pixelsPerPoint),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.scale(pixelsPerPoint, pixelsPerPoint);
    draw(g);
    g.dispose();
    return image;
  }
}
