package org.dovecote.ui.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.swing.ImageIcon;
import javax.swing.JComponent;
import org.dovecote.examples.Example;
import org.jspecify.annotations.Nullable;

/** A small picture of an example's first chart. The screenshots command draws them all. */
final class Thumbnail extends JComponent {
  /** The size that they are drawn for, in points; the files hold two pixels to each. */
  static final Dimension SIZE = new Dimension(330, 140);

  private static final long serialVersionUID = 1;

  private final transient BufferedImage image;
  private transient @Nullable Image fitted;

  Thumbnail(BufferedImage image) {
    this.image = image;
  }

  static String resource(Example example) {
    return "thumbnails/" + example.name() + ".png";
  }

  /** Empty for an example that is newer than the pictures. Not for the event thread. */
  static Optional<BufferedImage> load(Example example) {
    try (InputStream in = Thumbnail.class.getResourceAsStream(resource(example))) {
      return in == null
          ? Optional.empty()
          : Optional.of(ImageIO.read(new MemoryCacheImageInputStream(in)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
