package org.dovecote.ui.shell;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Polygon;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BaseMultiResolutionImage;
import java.awt.image.BufferedImage;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Palette;

/** Dovecote's icon: a dovecote's gable, whose openings are the agents of a small network. */
public final class AppIcon {
  private static final double[][] AGENTS = {{50, 39}, {36, 56}, {64, 56}, {50, 71}};
  private static final int[][] LINKS = {{0, 1}, {0, 2}, {1, 2}, {1, 3}};

  private AppIcon() {}

  /** With a second, finer version for dense screens. */
  static Image sharp(int size) {
    return new BaseMultiResolutionImage(image(size), image(2 * size));
  }

  public static BufferedImage image(int size) {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.scale(size / 100.0, size / 100.0);
    g.setPaint(new GradientPaint(0, 100, Palette.VIRIDIS.at(0.2), 100, 0, Palette.VIRIDIS.at(0.6)));
    g.fill(new RoundRectangle2D.Double(3, 3, 94, 94, 42, 42));
    g.setColor(Color.WHITE);
    g.fill(
        new Polygon(
            new int[] {50, 86, 78, 78, 22, 22, 14}, new int[] {13, 45, 45, 84, 84, 45, 45}, 7));
    g.setColor(Palette.DOVE);
    g.setStroke(FigureTheme.line(3));
    for (int[] link : LINKS) {
      g.draw(
          new Line2D.Double(
              AGENTS[link[0]][0], AGENTS[link[0]][1], AGENTS[link[1]][0], AGENTS[link[1]][1]));
    }
    for (int agent = 0; agent < AGENTS.length; agent++) {
      g.setColor(agent == 3 ? Palette.HAWK : Palette.DOVE);
      g.fill(new Ellipse2D.Double(AGENTS[agent][0] - 7, AGENTS[agent][1] - 7, 14, 14));
    }
    g.dispose();
    return image;
  }
}
