package org.dovecote.replay;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.dovecote.charts.figure.FigureLayout;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Pictures;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.jspecify.annotations.Nullable;

/** Lays out a film's frames, all of one size: the world, any curve beside it, and a line below. */
final class FilmFrames {
  /** Sizes are multiples of 16, which video encoders work in. */
  private static final int BLOCK = 16;

  private static final int HEIGHT = 38 * BLOCK;
  private static final int CURVE_WIDTH = 32 * BLOCK;
  private static final int LINE = 2 * BLOCK;
  private static final double CURVE_SCALE = 2;
  private static final Font FONT = FigureTheme.LABEL.deriveFont(17f);

  private final Film film;
  private final WorldCamera camera = new WorldCamera();
  private final String words;
  private @Nullable Rectangle worldArea;

  FilmFrames(Film film) {
    this.film = film;
    words =
        Stream.of(
                film.run().describeVaried(),
                film.showsSeed() ? "seed " + film.run().start().seed() : "")
            .filter(part -> !part.isEmpty())
            .collect(joining("; "));
  }

  BufferedImage draw(RunPlayer.Frame frame) {
    Optional<BufferedImage> world = camera.picture(frame);
    if (world.isEmpty() && film.curve().isEmpty()) {
      throw new InputException("This run has no world or network to draw; choose a curve to show.");
    }
    Rectangle area =
        worldArea != null
            ? worldArea
            : world.map(FilmFrames::areaFor).orElse(new Rectangle(0, 0, 0, HEIGHT));
    worldArea = area;
    int width = area.width + (film.curve().isPresent() ? CURVE_WIDTH : 0);
    int height = area.height + (camera.scene().isPresent() ? 2 : 1) * LINE;
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setColor(FigureTheme.PRINT.background());
    g.fillRect(0, 0, width, height);
    world.ifPresent(picture -> Pictures.draw(g, picture, area));
    camera
        .scene()
        .ifPresent(
            scene ->
                ScenePainter.drawKey(g, scene, 10, area.height + 24f, FONT, FigureTheme.PRINT));
    drawLine(g, "Step " + Numbers.count(frame.step()), width, height - 10f);
    film.curve()
        .ifPresent(
            measure -> {
              int tall = Math.min(area.height, 26 * BLOCK);
              g.translate(area.width, (area.height - tall) / 2);
              g.scale(CURVE_SCALE, CURVE_SCALE);
              new FigureLayout(
                      CourseFigure.live(
                          measure, requireNonNull(frame.courses().get(measure)), frame.step(), 0.7),
                      FigureTheme.PRINT,
                      CURVE_WIDTH / CURVE_SCALE)
                  .draw(g, tall / CURVE_SCALE);
            });
    g.dispose();
    return image;
  }

  private static Rectangle areaFor(BufferedImage world) {
    double scale = Math.min(1.6 * HEIGHT / world.getWidth(), (double) HEIGHT / world.getHeight());
    IntUnaryOperator inBlocks =
        pixels -> BLOCK * (int) Math.max(HEIGHT / 2.0 / BLOCK, Math.rint(pixels * scale / BLOCK));
    return new Rectangle(
        inBlocks.applyAsInt(world.getWidth()), inBlocks.applyAsInt(world.getHeight()));
  }

  /** The settings stand at the right, so that they keep still as the step grows. */
  private void drawLine(Graphics2D g, String step, int width, float baseline) {
    g.setColor(FigureTheme.PRINT.text());
    g.setFont(FONT);
    g.drawString(step, 10, baseline);
    Font fitting = FigureTheme.fitting(g, FONT, words, width - 140.0);
    g.setFont(fitting);
    g.drawString(words, (float) (width - 10 - FigureTheme.width(g, fitting, words)), baseline);
  }
}
