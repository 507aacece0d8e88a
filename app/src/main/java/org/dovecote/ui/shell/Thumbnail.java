package org.dovecote.ui.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.swing.JComponent;
import org.dovecote.examples.Example;

/** A small picture of an example's first chart. The screenshots command draws them all. */
final class Thumbnail extends JComponent {
  /** The size that they are drawn for, in points; the files hold two pixels to each. */
  static final Dimension SIZE = new Dimension(330, 140);

  private static final long serialVersionUID = 1;

  private final transient BufferedImage image;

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
    g.drawImage(
        image,
        new AffineTransform(
            scale,
            0,
            0,
            scale,
            (getWidth() - scale * image.getWidth()) / 2,
            (getHeight() - scale * image.getHeight()) / 2),
        null);
    g.dispose();
  }
}
