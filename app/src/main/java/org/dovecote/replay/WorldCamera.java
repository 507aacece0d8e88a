package org.dovecote.replay;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Optional;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.model.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * Takes pictures of one run's world, lattice or network. A network keeps its layout between them.
 */
final class WorldCamera {
  private static final int SIDE = 600;

  private @Nullable NetworkScene scene;

  /** Empty if the model shows nothing. */
  Optional<BufferedImage> picture(RunPlayer.Frame frame) {
    return frame.picture().or(() -> frame.state().map(this::draw));
  }

  /** What was last drawn here, unless the model draws itself. */
  Optional<NetworkScene> scene() {
    return Optional.ofNullable(scene);
  }

  private BufferedImage draw(Snapshot state) {
    NetworkScene now =
        scene == null
            ? NetworkScene.first(state)
            : scene.following(
                state,
                Arrays.equals(scene.state().network().pairs(), state.network().pairs()) ? 0 : 8,
                false);
    scene = now;
    int side =
        state.gridWidth() > 0 ? state.gridWidth() * Math.max(1, SIDE / state.gridWidth()) : SIDE;
    double margin = state.gridWidth() > 0 ? 0 : 0.03 * side;
    BufferedImage picture = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = picture.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setColor(FigureTheme.PRINT.background());
    g.fillRect(0, 0, side, side);
    ScenePainter.draw(
        g,
        now,
        new AffineTransform(side - 2 * margin, 0, 0, side - 2 * margin, margin, margin),
        FigureTheme.PRINT);
    g.dispose();
    return picture;
  }
}
