package org.dovecote.ui.widgets;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.ImageIcon;
import javax.swing.JComponent;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.PageRenderer;
import org.dovecote.charts.figure.PageSize;
import org.jspecify.annotations.Nullable;

/** A small picture of a chart, on white. */
public final class Thumbnail extends JComponent {

  private static final long serialVersionUID = 1;

  private final transient BufferedImage image;
  private transient @Nullable Image fitted;

  public Thumbnail(BufferedImage image) {
    this.image = image;
  }

  /** A figure without its words, at two pixels to the point. Not for the event thread. */
  public static BufferedImage draw(Figure whole, Dimension points) {
    Figure figure = whole.parts().isEmpty() ? whole : whole.parts().get(0);
    Figure bare =
        new Figure(
            "",
            "",
            figure.panels(),
            figure.aspect(),
            figure.scale(),
            theme -> List.of(),
            figure.numbers());
    return new PageRenderer(
            bare, new PageSize(points.width * 25.4 / 72, points.height * 25.4 / 72, 144, 0.85))
        .image();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.setColor(Color.WHITE);
    g.fillRoundRect(0, 0, getWidth(), getHeight(), UIScale.scale(8), UIScale.scale(8));
    double scale =
        Math.min((getWidth() - 4.0) / image.getWidth(), (getHeight() - 4.0) / image.getHeight());
    int width = (int) Math.max(1, scale * image.getWidth());
    int height = (int) Math.max(1, scale * image.getHeight());
    int pixels = (int) Math.ceil(width * g.getTransform().getScaleX());
    if (fitted == null || fitted.getWidth(null) != pixels) {
      // Averaged, as drawing it this much smaller would skip whole lines.
      fitted =
          new ImageIcon(image.getScaledInstance(pixels, -1, Image.SCALE_AREA_AVERAGING)).getImage();
    }
    g.drawImage(fitted, (getWidth() - width) / 2, (getHeight() - height) / 2, width, height, null);
    g.dispose();
  }
}
