package org.dovecote.charts.figure;

import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGraphics2DIOException;

/**
 * Embeds the pixels of a very fine map in an SVG with Java's own PNG writer; Batik's is a library
 * more.
 */
final class InlineImages extends ImageHandlerBase64Encoder {
  @Override
  public void encodeImage(RenderedImage image, OutputStream out) throws SVGGraphics2DIOException {
    try {
      Png.write(image, out);
    } catch (IOException e) {
      throw new SVGGraphics2DIOException(e);
    }
  }
}
