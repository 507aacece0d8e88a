package org.dovecote.replay;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.dovecote.files.AtomicFile;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;

/**
 * A film or a still of one run. Both stop if the thread is interrupted.
 *
 * @param every the steps between two frames, or 0 to suit the run's length
 * @param curve the measure that is drawn beside the picture, if any
 */
public record Film(
    WatchedRun run, int every, int framesPerSecond, Optional<Measure> curve, boolean showsSeed) {
  public static final int USUAL_SPEED = 10;
  public static final int MAX_SPEED = 50;

  private static final int USUAL_FRAMES = 300;
  private static final int MAX_FRAMES = 20_000;

  /** The share of the work that goes on finding out how the run goes. */
  private static final double FIRST_PASS = 0.1;

  /** Frames are written as they are made, and none is kept. */
  public void write(Path file, DoubleConsumer progress) {
    FilmFormat format = FilmFormat.of(file);
    try (RunPlayer player = new RunPlayer(run.start())) {
      // Played once beforehand, so that the length is known and the axes stand still.
      playOut(player, Integer.MAX_VALUE, share -> progress.accept(FIRST_PASS * share));
      int last = player.step();
      int stride = every > 0 ? every : last / USUAL_FRAMES + 1;
      if (last / stride > MAX_FRAMES) {
        throw new InputException(
            "The film would pass the limit of "
                + Numbers.count(MAX_FRAMES, "frame")
                + "; put at least "
                + (last / MAX_FRAMES + 1)
                + " steps between frames.");
      }
      player.seek(0);
      FilmFrames frames = new FilmFrames(this);
      AtomicFile.build(
          file,
          draft -> {
            try (FilmFormat.Reel reel = format.open(draft, framesPerSecond)) {
              reel.add(frames.draw(player.frame(List.of())));
              while (player.step() < last && !player.hasEnded()) {
                player.advance(Math.min(stride, last - player.step()));
                requireWanted();
                reel.add(frames.draw(player.frame(List.of())));
                progress.accept(FIRST_PASS + (1 - FIRST_PASS) * player.step() / last);
              }
            }
          });
    }
  }

  /** Of the run at a step, or at its end if that comes first. */
  public BufferedImage still(int step, DoubleConsumer progress) {
    try (RunPlayer player = new RunPlayer(run.start())) {
      playOut(player, step, progress);
      return new FilmFrames(this).draw(player.frame(List.of()));
    }
  }

  private void playOut(RunPlayer player, int until, DoubleConsumer progress) {
    player.follow(curve.stream().toList());
    int expected = Math.max(1, Math.min(until, run.expectedSteps()));
    while (!player.hasEnded() && player.step() < until) {
      player.advance(
          Math.min(
              until - player.step(),
              Math.min(expected, Math.max(USUAL_FRAMES, player.step())) / USUAL_FRAMES + 1));
      requireWanted();
      progress.accept(Math.min(1, (double) player.step() / expected));
    }
  }

  static void requireWanted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
