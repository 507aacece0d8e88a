package org.dovecote.ui.widgets;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;
import org.dovecote.charts.figure.FigureTheme;
import org.jspecify.annotations.Nullable;

/** Shows what is drawn off the event thread, at the screen's own resolution. */
public final class AsyncCanvas extends JComponent implements javax.accessibility.Accessible {
  private static final long serialVersionUID = 1;

  private final transient BackgroundTask task;
  private transient @Nullable Painter painter;
  private transient @Nullable BufferedImage image;
  private transient Dimension imageSize = new Dimension();
  private transient @Nullable FigureTheme imageTheme;
  private boolean outdated;
  private transient @Nullable Rectangle band;

  /** Draws in the component's own units, on a background thread. */
  public interface Painter {
    void paint(Graphics2D g, int width, int height, FigureTheme theme);
  }

  public AsyncCanvas(BackgroundTask task) {
    this.task = task;
    setOpaque(true);
  }

  public void show(Painter next) {
    painter = next;
    outdated = true;
    repaint();
  }

  /** Outlines the rectangle that is being dragged, or with null takes the outline away. */
  public void outline(@Nullable Rectangle dragged) {
    band = dragged;
    repaint();
  }

  /** Whether what is on the screen is what was last asked for. */
  public boolean upToDate() {
    return image != null && !outdated && !task.busy();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    FigureTheme theme = TextStyle.figureTheme();
    graphics.setColor(theme.background());
    graphics.fillRect(0, 0, getWidth(), getHeight());
    if (image != null) {
      graphics.drawImage(image, 0, 0, imageSize.width, imageSize.height, null);
    }
    Rectangle dragged = band;
    if (dragged != null) {
      graphics.setColor(FigureTheme.faded(Color.WHITE, 0.3));
      graphics.fillRect(dragged.x, dragged.y, dragged.width, dragged.height);
      graphics.setColor(Color.BLACK);
      graphics.drawRect(dragged.x, dragged.y, dragged.width, dragged.height);
      graphics.setColor(Color.WHITE);
      graphics.drawRect(dragged.x + 1, dragged.y + 1, dragged.width - 2, dragged.height - 2);
    }
    if (painter != null
        && (outdated || !getSize().equals(imageSize) || !theme.equals(imageTheme))
        && !task.busy()) {
      render(painter, getSize(), ((Graphics2D) graphics).getTransform().getScaleX(), theme);
    }
  }

  private void render(Painter content, Dimension size, double density, FigureTheme theme) {
    outdated = false;
    task.start(
        () -> {
          BufferedImage drawn =
              new BufferedImage(
                  (int) Math.ceil(size.width * density),
                  (int) Math.ceil(size.height * density),
                  BufferedImage.TYPE_INT_ARGB_PRE);
          Graphics2D g = drawn.createGraphics();
          g.scale(density, density);
          g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
          content.paint(g, size.width, size.height, theme);
          g.dispose();
          return drawn;
        },
        drawn -> {
          image = drawn;
          imageSize = size;
          imageTheme = theme;
          repaint();
        });
  }

  @Override
  public javax.accessibility.AccessibleContext getAccessibleContext() {
    if (accessibleContext == null) {
      accessibleContext =
          new AccessibleJComponent() {
            @Override
            public javax.accessibility.AccessibleRole getAccessibleRole() {
              return javax.accessibility.AccessibleRole.CANVAS;
            }
          };
    }
    return accessibleContext;
  }
}
