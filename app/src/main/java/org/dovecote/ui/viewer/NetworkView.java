package org.dovecote.ui.viewer;

import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Palette;
import org.dovecote.model.Network;
import org.dovecote.model.Snapshot;
import org.dovecote.ui.widgets.AsyncCanvas;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.jspecify.annotations.Nullable;

/**
 * Draws a scene. The wheel or + and - zoom; dragging or the arrow keys pan; hovering names an
 * agent.
 */
final class NetworkView {
  private static final int TRUST_WEIGHTS = 4;

  private final AsyncCanvas picture;
  private @Nullable NetworkScene scene;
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

  void fit() {
    camera.setToIdentity();
    redraw();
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
    if (shown != null) {
      picture.show(
          (g, width, height, theme) -> {
            if (shown.layout() == null) {
              drawGrid(g, shown, toScreen(view, width, height));
            } else {
              drawNetwork(g, shown, toScreen(view, width, height), theme);
            }
          });
    }
  }

  private static AffineTransform toScreen(AffineTransform view, int width, int height) {
    double side = 0.94 * Math.min(width, height);
    AffineTransform transform = new AffineTransform(view);
    transform.concatenate(
        new AffineTransform(side, 0, 0, side, (width - side) / 2, (height - side) / 2));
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

  private static void drawGrid(Graphics2D g, NetworkScene scene, AffineTransform toScreen) {
    int side = scene.state().gridWidth();
    BufferedImage cells = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    for (int agent = 0; agent < scene.shown(); agent++) {
      cells.setRGB(agent % side, agent / side, scene.colour(agent).getRGB());
    }
    toScreen.scale(1.0 / side, 1.0 / side);
    g.drawImage(cells, toScreen, null);
  }

  private static void drawNetwork(
      Graphics2D g, NetworkScene scene, AffineTransform toScreen, FigureTheme theme) {
    Network network = scene.state().network();
    Map<Integer, Point2D> places = new LinkedHashMap<>();
    IntStream.range(0, scene.shown())
        .forEach(
            index -> places.put(scene.agent(index), toScreen.transform(scene.place(index), null)));
    // Dots grow with the zoom and shrink as agents crowd.
    double unit = Math.min(3, Math.sqrt(toScreen.getScaleX() * 0.9 / Math.max(150, scene.shown())));
    int stride =
        places.keySet().stream().mapToInt(network::degree).sum() / 2 / NetworkScene.MAX_LINKS + 1;
    places.forEach(
        (agent, place) -> {
          for (int end = network.firstEnd(agent); end < network.firstEnd(agent + 1); end++) {
            Point2D other = places.get(network.neighbour(end));
            if (other != null && agent < network.neighbour(end) && end % stride == 0) {
              double trust =
                  Math.round(TRUST_WEIGHTS * mutualTrust(scene.state(), agent, end))
                      / (double) TRUST_WEIGHTS;
              g.setColor(
                  FigureTheme.faded(
                      Palette.blend(theme.background(), theme.muted(), 0.2 + 0.25 * trust), 0.45));
              g.setStroke(FigureTheme.line(unit * (0.3 + 1.1 * trust)));
              g.draw(new Line2D.Double(place, other));
            }
          }
        });
    g.setStroke(FigureTheme.line(0.6));
    places.forEach(
        (agent, place) -> {
          double radius = unit * (1.6 + 0.7 * Math.sqrt(network.degree(agent)));
          // Defectors are square too, so that colour is never the only sign.
          RectangularShape dot =
              scene.state().cooperates(agent) ? new Ellipse2D.Double() : new Rectangle2D.Double();
          dot.setFrameFromCenter(
              place.getX(), place.getY(), place.getX() + radius, place.getY() + radius);
          g.setColor(scene.colour(agent));
          g.fill(dot);
          g.setColor(theme.background());
          g.draw(dot);
        });
  }

  private static double mutualTrust(Snapshot state, int agent, int end) {
    Network network = state.network();
    int back = network.firstEnd(network.neighbour(end));
    while (state.hasTrust() && network.neighbour(back) != agent) {
      back++;
    }
    return state.hasTrust() ? (state.trust(end) + state.trust(back)) / 2 : 0.5;
  }
}
