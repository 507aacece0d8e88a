package org.dovecote.replay;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import org.jcodec.api.awt.AWTSequenceEncoder;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.common.model.Rational;

/** H.264 in an MP4 file, which PowerPoint, Keynote and browsers play. */
final class Mp4Reel implements FilmFormat.Reel {
  private final SeekableByteChannel channel;
  private final AWTSequenceEncoder encoder;
  private boolean hasFrames;

  Mp4Reel(Path file, int framesPerSecond) throws IOException {
    channel = NIOUtils.writableChannel(file.toFile());
    encoder = new AWTSequenceEncoder(channel, Rational.R(framesPerSecond, 1));
  }

  @Override
  public void add(BufferedImage frame) throws IOException {
    encoder.encodeImage(frame);
    hasFrames = true;
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      if (hasFrames) {
        encoder.finish();
      }
    }
  }
}
