package org.dovecote.replay;

import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;

/** The files that a film can become. */
public enum FilmFormat {
  MP4("MP4 video, for slides"),
  GIF("Animated GIF, for web pages");

  private final String label;

  /** Takes frames of one size, and writes each at once. */
  interface Reel extends Closeable {
    void add(BufferedImage frame) throws IOException;
  }

  FilmFormat(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public static FilmFormat of(Path file) {
    return Names.lookUp(FileChecks.ending(file), List.of(values()), Names::of)
        .orElseThrow(
            () ->
                new InputException(
                    "A film cannot be saved as "
                        + InputException.quote(FileChecks.name(file))
                        + "; end the name with .gif or .mp4."));
  }

  Reel open(Path file, int framesPerSecond) throws IOException {
    return this == GIF ? new GifReel(file, framesPerSecond) : new Mp4Reel(file, framesPerSecond);
  }
}
