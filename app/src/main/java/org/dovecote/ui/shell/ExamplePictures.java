package org.dovecote.ui.shell;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.dovecote.examples.Example;

/** The picture on each example's card. The screenshots command draws them all. */
final class ExamplePictures {
  /** In points. */
  static final Dimension SIZE = new Dimension(330, 140);

  private ExamplePictures() {}

  static String resource(Example example) {
    return "thumbnails/" + example.name() + ".png";
  }

  /** Empty for an example that is newer than the pictures. Not for the event thread. */
  static Optional<BufferedImage> load(Example example) {
    try (InputStream in = ExamplePictures.class.getResourceAsStream(resource(example))) {
      return in == null
          ? Optional.empty()
          : Optional.of(ImageIO.read(new MemoryCacheImageInputStream(in)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
