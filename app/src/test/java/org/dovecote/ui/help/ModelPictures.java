package org.dovecote.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Palette;

/** Draws the diagrams of docs/how-it-works.md; the screenshots command calls it. */
public final class ModelPictures {
  private static final int WIDTH = 720;
  private static final int RADIUS = 20;
  private static final Color INK = new Color(0x333333);

  private final Graphics2D g;

  private ModelPictures(Graphics2D g) {
    this.g = g;
  }

  public static void draw(Path folder) throws IOException {
    save(folder.resolve("how-payoffs.png"), 150, ModelPictures::payoffs);
    save(folder.resolve("how-trust.png"), 170, ModelPictures::trust);
    save(folder.resolve("how-imitate.png"), 150, ModelPictures::imitation);
    save(folder.resolve("how-rewire.png"), 200, ModelPictures::rewiring);
  }

  private static void save(Path file, int height, Consumer<ModelPictures> content)
      throws IOException {
    BufferedImage image = new BufferedImage(2 * WIDTH, 2 * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.scale(2, 2);
    g.fillRect(0, 0, WIDTH, height);
    content.accept(new ModelPictures(g));
    assertThat(ImageIO.write(image, "png", file.toFile())).isTrue();
  }

  private void payoffs() {
    pair(55, true, true, "R = 1", "R = 1", "Two doves share");
    pair(295, false, true, "T = 1.5", "S = 0.5", "The hawk takes more");
    pair(535, false, false, "P = 0", "P = 0", "Two hawks fight");
  }

  private void pair(
      int x, boolean left, boolean right, String leftEarns, String rightEarns, String title) {
    text(title, x + 65, 28, Font.BOLD);
    link(x, 75, x + 130, 75, 3);
    agent(x, 75, left);
    agent(x + 130, 75, right);
    text(leftEarns, x, 122, Font.PLAIN);
    text(rightEarns, x + 130, 122, Font.PLAIN);
  }

  private void trust() {
    for (int later = 0; later < 2; later++) {
      int x = 80 + 400 * later;
      text(later == 0 ? "At first, equal trust" : "Some turns later", x + 80, 24, Font.BOLD);
      link(x, 100, x + 160, 62, later == 0 ? 4 : 10);
      link(x, 100, x + 160, 138, later == 0 ? 4 : 1);
      agent(x, 100, true);
      agent(x + 160, 62, true);
      agent(x + 160, 138, false);
    }
    arrow(100);
  }

  private void imitation() {
    pair(95, true, false, "earns 2", "earns 6", "The neighbour earns more");
    pair(495, false, false, "", "", "So it copies the neighbour");
    arrow(75);
  }

  private void rewiring() {
    for (int later = 0; later < 2; later++) {
      int x = 50 + 400 * later;
      text(
          later == 0 ? "It distrusts the hawk" : "It links to a friend's friend",
          x + 110,
          24,
          Font.BOLD);
      link(x + 100, 150, later == 0 ? x : x + 220, 150, later == 0 ? 1 : 4);
      link(x + 100, 150, x + 160, 65, 9);
      link(x + 160, 65, x + 220, 150, 9);
      agent(x, 150, false);
      agent(x + 100, 150, true);
      agent(x + 160, 65, true);
      agent(x + 220, 150, true);
      text("its turn", x + 100, 190, Font.PLAIN);
    }
    arrow(110);
  }

  private void link(int fromX, int fromY, int toX, int toY, double width) {
    g.setColor(Color.GRAY);
    g.setStroke(FigureTheme.line(width));
    g.drawLine(fromX, fromY, toX, toY);
  }

  private void agent(int x, int y, boolean dove) {
    g.setColor(dove ? Palette.DOVE : Palette.HAWK);
    g.fillOval(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS);
    write(
        dove ? "dove" : "hawk",
        x,
        y + 4,
        new Font(Font.SANS_SERIF, Font.BOLD, 12),
        dove ? Color.WHITE : Color.BLACK);
  }

  private void arrow(int y) {
    int x = WIDTH / 2;
    g.setColor(INK);
    g.fillRect(x - 26, y - 2, 40, 4);
    g.fill(new Polygon(new int[] {x + 12, x + 28, x + 12}, new int[] {y - 9, y, y + 9}, 3));
  }

  private void text(String words, int x, int y, int style) {
    write(words, x, y, new Font(Font.SANS_SERIF, style, 15), INK);
  }

  private void write(String words, int x, int y, Font font, Color colour) {
    g.setFont(font);
    g.setColor(colour);
    g.drawString(words, x - g.getFontMetrics().stringWidth(words) / 2, y);
  }
}
