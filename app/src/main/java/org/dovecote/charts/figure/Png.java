package org.dovecote.charts.figure;

import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes pictures through memory, as ImageIO would otherwise need a usable temporary folder. */
public final class Png {
  private Png() {}

  public static void write(RenderedImage image, OutputStream out) throws IOException {
    try (ImageOutputStream inMemory = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", inMemory);
    }
  }
}
