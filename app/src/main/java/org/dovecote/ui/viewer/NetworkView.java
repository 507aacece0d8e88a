package org.dovecote.ui.viewer;

import com.formdev.flatlaf.util.UIScale;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.charts.figure.Pictures;
import org.dovecote.model.Snapshot;
import org.dovecote.replay.NetworkScene;
import org.dovecote.replay.ScenePainter;
import org.dovecote.table.Table;
import org.dovecote.ui.widgets.AsyncCanvas;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.jfree.chart.LegendItem;
import org.jspecify.annotations.Nullable;

/**
 * Draws a scene, or a model's own picture. The wheel or + and - zoom; dragging or the arrow keys
 * pan; hovering names an agent.
 */
final class NetworkView {

  private static final int PRINT_PIXELS = 600;

  private final AsyncCanvas picture;
  private @Nullable NetworkScene scene;
  private @Nullable BufferedImage world;
  private final AffineTransform camera = new AffineTransform();

  NetworkView(BackgroundTask task, Consumer<String> hovered) {
    picture = Controls.named(new AsyncCanvas(task), "network", "The network");
    picture.setFocusable(true);
    MouseAdapter mouse =
        new MouseAdapter() {
          private Point2D last = new Point2D.Double();

          @Override
          public void mousePressed(MouseEvent event) {
            last = event.getPoint();
            picture.requestFocusInWindow();
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            pan(event.getX() - last.getX(), event.getY() - last.getY());
            last = event.getPoint();
          }

          @Override
          public void mouseWheelMoved(MouseWheelEvent event) {
            zoom(Math.pow(1.2, -event.getPreciseWheelRotation()), event.getX(), event.getY());
          }

          @Override
          public void mouseMoved(MouseEvent event) {
            hovered.accept(describe(event.getPoint()));
          }
        };
    picture.addMouseListener(mouse);
    picture.addMouseMotionListener(mouse);
    picture.addMouseWheelListener(mouse);
    Map<String, Runnable> keys =
        Map.of(
            "LEFT",
            () -> pan(40, 0),
            "RIGHT",
            () -> pan(-40, 0),
            "UP",
            () -> pan(0, 40),
            "DOWN",
            () -> pan(0, -40),
            "typed +",
            () -> zoom(1.3, picture.getWidth() / 2.0, picture.getHeight() / 2.0),
            "typed -",
            () -> zoom(1 / 1.3, picture.getWidth() / 2.0, picture.getHeight() / 2.0));
    keys.forEach(
        (key, action) ->
            picture.registerKeyboardAction(
                event -> action.run(), KeyStroke.getKeyStroke(key), JComponent.WHEN_FOCUSED));
  }

  AsyncCanvas component() {
    return picture;
  }

  void show(NetworkScene next) {
    scene = next;
    redraw();
  }

  void show(BufferedImage next) {
    world = next;
    redraw();
  }

  void fit() {
    camera.setToIdentity();
    redraw();
  }

  /** What is shown, whole and fit for print; empty until there is something. */
  Optional<Figure> figure(String title, String caption) {
    NetworkScene shown = scene;
    if (shown == null) {
      return Optional.empty();
    }
    Figure.Panel panel =
        new Figure.Panel(
            "",
            theme ->
                PainterAnnotation.plot(
                    Axes.hidden(Interval.UNIT),
                    Axes.hidden(Interval.UNIT),
                    (g, toPage, area) -> {
                      // Drawn as on a screen of this size and then scaled, so that it looks the
                      // same.
                      g.translate(area.getX(), area.getY());
                      g.scale(area.getWidth() / PRINT_PIXELS, area.getHeight() / PRINT_PIXELS);
                      ScenePainter.draw(
                          g,
                          shown,
                          toScreen(new AffineTransform(), PRINT_PIXELS, PRINT_PIXELS),
                          theme);
                    }),
            Figure.HitTester.NONE);
    List<LegendItem> legend = shown.communities() != null ? List.of() : ScenePainter.legend(shown);
    Snapshot state = shown.state();
    return Optional.of(
        new Figure(
            title,
            (caption
                    + (shown.communities() == null
                        ? " "
                        : " Colours mark the six largest communities. ")
                    + shown.omissions())
                .strip(),
            List.of(panel),
            1,
            null,
            theme -> legend,
            Table.<Integer>of(
                List.of(
                    new Table.Column<>("agent", agent -> agent + 1),
                    shown.look().<Integer>column(state::strategy),
                    new Table.Column<>("k", agent -> state.network().degree(agent))),
                rows ->
                    IntStream.range(0, shown.shown()).map(shown::agent).forEach(rows::accept))));
  }

  private void pan(double right, double down) {
    camera.preConcatenate(AffineTransform.getTranslateInstance(right, down));
    redraw();
  }

  private void zoom(double wanted, double x, double y) {
    double factor = Math.min(30, Math.max(0.5, camera.getScaleX() * wanted)) / camera.getScaleX();
    camera.preConcatenate(
        new AffineTransform(factor, 0, 0, factor, x * (1 - factor), y * (1 - factor)));
    redraw();
  }

  private void redraw() {
    NetworkScene shown = scene;
    AffineTransform view = new AffineTransform(camera);
    BufferedImage drawn = world;
    if (drawn != null) {
      picture.show(
          (g, width, height, theme) -> {
            g.transform(view);
            Pictures.draw(g, drawn, new Rectangle2D.Double(8, 8, width - 16, height - 16));
          });
    } else if (shown != null) {
      picture.show(
          (g, width, height, theme) -> {
            int key = UIScale.scale(22);
            ScenePainter.draw(g, shown, toScreen(view, width, height), theme);
            g.setColor(theme.background());
            g.fillRect(0, height - key, width, key);
            ScenePainter.drawKey(
                g,
                shown,
                key / 3f,
                height - key / 3f,
                FigureTheme.LABEL.deriveFont(key * 0.58f),
                theme);
          });
    }
  }

  private static AffineTransform toScreen(AffineTransform view, int width, int height) {
    double side = 0.92 * Math.min(width, height);
    AffineTransform transform = new AffineTransform(view);
    transform.concatenate(
        new AffineTransform(
            side, 0, 0, side, (width - side) / 2, (height - side) / 2 - 0.015 * height));
    return transform;
  }

  private String describe(Point2D pointer) {
    NetworkScene shown = scene;
    if (shown == null) {
      return "";
    }
    AffineTransform transform = toScreen(camera, picture.getWidth(), picture.getHeight());
    double x = (pointer.getX() - transform.getTranslateX()) / transform.getScaleX();
    double y = (pointer.getY() - transform.getTranslateY()) / transform.getScaleY();
    int side = shown.state().gridWidth();
    if (side > 0) {
      return x < 0 || x >= 1 || y < 0 || y >= 1
          ? ""
          : shown.describe(((int) (y * side)) * side + (int) (x * side));
    }
    return IntStream.range(0, shown.shown())
        .boxed()
        .min(Comparator.comparingDouble(index -> shown.place(index).distance(x, y)))
        .filter(index -> shown.place(index).distance(x, y) * transform.getScaleX() < 12)
        .map(index -> shown.describe(shown.agent(index)))
        .orElse("");
  }
}
