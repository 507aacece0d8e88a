package org.dovecote.cli;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Png;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.replay.Film;
import org.dovecote.replay.FilmFormat;
import org.dovecote.replay.WatchedRun;
import org.dovecote.sweep.Rerun;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make a picture or a film of a run. */
final class FilmOptions {
  @Option(
      names = "--picture",
      paramLabel = "FILE",
      description = "Draw the run's world or network as .png, in place of the row.")
  private @Nullable Path picture;

  @Option(
      names = "--step",
      paramLabel = "N",
      description = "The step of the picture, if not the last.")
  private @Nullable String step;

  @Option(
      names = "--film",
      paramLabel = "FILE",
      description = "Film the run as .gif or .mp4, in place of the row.")
  private @Nullable Path film;

  @Option(
      names = "--every",
      paramLabel = "N",
      description = "The steps between two frames. By default a film has at most 300 frames.")
  private @Nullable String every;

  @Option(names = "--fps", paramLabel = "N", description = "Frames a second; 10 by default.")
  private String speed = "" + Film.USUAL_SPEED;

  @Option(
      names = "--curve",
      paramLabel = "MEASURE",
      description = "Draw this measure beside the picture.")
  private @Nullable String curve;

  @Option(names = "--show-seed", description = "Write the run's seed under the picture.")
  private boolean showsSeed;

  @Option(names = "--force", description = "Replace the picture or film if it exists.")
  private boolean force;

  /** Whether anything is to be drawn. Refuses what could not be written, before anything runs. */
  boolean check(Path study) {
    if (picture == null
        && film == null
        && (curve != null || every != null || step != null || showsSeed)) {
      throw new InputException(
          "Those options are for a picture or a film; name one with --picture or --film.");
    }
    if (picture != null && !FileChecks.ending(picture).equals("png")) {
      throw new InputException(
          "A picture cannot be saved as "
              + InputException.quote(FileChecks.name(picture))
              + "; end the name with .png.");
    }
    Optional.ofNullable(film).ifPresent(FilmFormat::of);
    Stream.of(picture, film)
        .filter(Objects::nonNull)
        .forEach(file -> OutputOptions.checked(file, force, List.of(study)));
    return picture != null || film != null;
  }

  void write(Rerun rerun, Terminal terminal) {
    if (rerun.stored().result().failure() != null) {
      throw new InputException(
          "Run "
              + rerun.stored().number()
              + " failed, so it has no end to draw; choose another, or watch it in the window.");
    }
    WatchedRun run = WatchedRun.of(rerun);
    Film wanted =
        new Film(
            run,
            every == null ? 0 : (int) Numbers.whole("--every", every, 1, Integer.MAX_VALUE),
            (int) Numbers.whole("--fps", speed, 1, Film.MAX_SPEED),
            Optional.ofNullable(curve)
                .map(name -> Names.find("measure", name, run.curveMeasures(), Measure::id)),
            showsSeed);
    int until =
        step == null
            ? Integer.MAX_VALUE
            : (int) Numbers.whole("--step", step, 0, Integer.MAX_VALUE);
    try (ProgressLine line = new ProgressLine(terminal)) {
      if (picture != null) {
        BufferedImage still = wanted.still(until, share -> line.show(share, "playing the run"));
        AtomicFile.write(picture, out -> Png.write(still, out));
      }
      if (film != null) {
        wanted.write(film, share -> line.show(share, "filming"));
      }
    }
  }
}
