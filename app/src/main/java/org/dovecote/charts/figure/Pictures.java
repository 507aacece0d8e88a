package org.dovecote.charts.figure;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.batik.svggen.SVGGraphics2D;

/** Pictures that come ready made, such as a NetLogo model's world. */
public final class Pictures {
  private Pictures() {}

  /** Empty if the bytes are no picture. */
  public static Optional<BufferedImage> read(byte[] png) {
    try {
      return Optional.ofNullable(
          ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png))));
    } catch (IOException | RuntimeException damaged) {
      return Optional.empty();
    }
  }

  public static byte[] png(BufferedImage picture) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Png.write(picture, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** As large as fits, in the middle, and in its own proportions. */
  public static void draw(Graphics2D g, BufferedImage picture, Rectangle2D area) {
    double scale =
        Math.min(area.getWidth() / picture.getWidth(), area.getHeight() / picture.getHeight());
    double onDevice = scale * Math.abs(g.getTransform().getScaleX());
    // Blending takes only neighbouring pixels, so a great reduction would make patterns.
    if (onDevice < 0.5
        && Math.min(picture.getWidth(), picture.getHeight()) > 1
        && !(g instanceof SVGGraphics2D || g instanceof PdfBoxGraphics2D)) {
      draw(g, halved(picture), area);
      return;
    }
    // Enlarged cells keep their edges.
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION,
        onDevice >= 2
            ? RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR
            : RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.drawImage(
        picture,
        new AffineTransform(
            scale,
            0,
            0,
            scale,
            area.getCenterX() - scale * picture.getWidth() / 2,
            area.getCenterY() - scale * picture.getHeight() / 2),
        null);
  }

  private static BufferedImage halved(BufferedImage picture) {
    BufferedImage half =
        new BufferedImage(
            (picture.getWidth() + 1) / 2,
            (picture.getHeight() + 1) / 2,
            BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = half.createGraphics();
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.drawImage(picture, 0, 0, half.getWidth(), half.getHeight(), null);
    g.dispose();
    return half;
  }
}
