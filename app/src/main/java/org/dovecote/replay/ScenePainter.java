package org.dovecote.replay;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Palette;
import org.dovecote.model.Network;
import org.dovecote.model.Snapshot;
import org.jfree.chart.LegendItem;

/** Draws a scene as dots and links, or a lattice as squares. */
public final class ScenePainter {
  private static final int TRUST_WEIGHTS = 4;

  private ScenePainter() {}

  public static void draw(
      Graphics2D g, NetworkScene scene, AffineTransform toScreen, FigureTheme theme) {
    if (scene.layout() == null) {
      drawGrid(g, scene, toScreen);
    } else {
      drawNetwork(g, scene, toScreen, theme);
    }
  }

  /** In the shapes in which the agents are drawn. */
  public static List<LegendItem> legend(NetworkScene scene) {
    return scene.layout() == null
        ? scene.look().keys()
        : IntStream.range(0, scene.look().count())
            .mapToObj(
                strategy -> {
                  RectangularShape shape = shape(strategy);
                  shape.setFrame(-4, -4, 8, 8);
                  return scene.look().key(strategy, shape);
                })
            .toList();
  }

  /** The strategies' names in a row, from this point on its baseline. */
  public static void drawKey(
      Graphics2D g, NetworkScene scene, float left, float baseline, Font font, FigureTheme theme) {
    float x = left;
    float size = 0.8f * font.getSize2D();
    g.setFont(font);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    for (int strategy = 0;
        scene.communities() == null && strategy < scene.look().count();
        strategy++) {
      RectangularShape sign = shape(scene.layout() == null ? 1 : strategy);
      sign.setFrame(x, baseline - size, size, size);
      g.setColor(scene.look().colour(strategy));
      g.fill(sign);
      g.setColor(theme.text());
      g.drawString(scene.look().name(strategy), x + 1.4f * size, baseline);
      x += 3 * size + (float) FigureTheme.width(g, font, scene.look().name(strategy));
    }
  }

  /** Round and square by turns, so that colour is never the only sign of a defector. */
  private static RectangularShape shape(int strategy) {
    return strategy % 2 == 0 ? new Ellipse2D.Double() : new Rectangle2D.Double();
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
          RectangularShape dot = shape(scene.state().strategy(agent));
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
