package org.dovecote.ui.widgets;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;
import javax.swing.Timer;
import org.dovecote.charts.figure.FigureTheme;
import org.jspecify.annotations.Nullable;

/** Shows what is drawn off the event thread, at the screen's own resolution. */
public final class AsyncCanvas extends JComponent implements javax.accessibility.Accessible {
  private static final long serialVersionUID = 1;

  /** A picture that comes sooner needs no busy sign, which would only flicker. */
  private static final int PATIENCE_MILLIS = 250;

  private final transient BackgroundTask task;
  private transient @Nullable Painter painter;
  private transient @Nullable BufferedImage image;
  private transient Dimension imageSize = new Dimension();
  private transient @Nullable FigureTheme imageTheme;
  private boolean outdated;
  private boolean expecting;
  private boolean veiled;
  private final Timer veil = new Timer(PATIENCE_MILLIS, event -> setVeiled(true));
  private transient @Nullable Rectangle band;
  private transient @Nullable Point2D mark;

  /** Draws in the component's own units, on a background thread. */
  public interface Painter {
    void paint(Graphics2D g, int width, int height, FigureTheme theme);
  }

  public AsyncCanvas(BackgroundTask task) {
    this.task = task;
    setOpaque(true);
    veil.setRepeats(false);
  }

  /** Says that another picture is being worked out. If that takes long, the old one is veiled. */
  public void expect() {
    expecting = true;
    veil.start();
  }

  /** Whether it shows a busy sign. */
  public boolean isVeiled() {
    return veiled;
  }

  private void setVeiled(boolean on) {
    veil.stop();
    veiled = on;
    repaint();
  }

  public void show(Painter next) {
    expecting = false;
    painter = next;
    outdated = true;
    repaint();
  }

  /** Outlines the rectangle that is being dragged, or with null takes the outline away. */
  public void outline(@Nullable Rectangle dragged) {
    band = dragged;
    repaint();
  }

  /** Rings the place that the keyboard is at, or with null takes the ring away. */
  public void mark(@Nullable Point2D place) {
    mark = place;
    repaint();
  }

  /** Whether what is on the screen is what was last asked for. */
  public boolean upToDate() {
    return image != null && !expecting && !outdated && !task.busy();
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
    if (veiled) {
      paintVeil(graphics, theme);
    }
    if (isFocusOwner()) {
      paintFocus(graphics);
    }
    if (painter != null
        && (outdated || !getSize().equals(imageSize) || !theme.equals(imageTheme))
        && !task.busy()) {
      render(painter, getSize(), ((Graphics2D) graphics).getTransform().getScaleX(), theme);
    }
  }

  private void paintVeil(Graphics graphics, FigureTheme theme) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setColor(FigureTheme.faded(theme.background(), 0.85));
    g.fillRect(0, 0, getWidth(), getHeight());
    g.setColor(theme.text());
    FigureTheme.centred(
        g,
        FigureTheme.LABEL.deriveFont(UIScale.scale(16f)),
        "Drawing…",
        getWidth() / 2.0,
        getHeight() / 2.0);
    g.dispose();
  }

  private void paintFocus(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setColor(TextStyle.colour("Component.focusedBorderColor", Color.BLUE));
    g.setStroke(FigureTheme.line(2));
    g.drawRect(1, 1, getWidth() - 2, getHeight() - 2);
    Point2D at = mark;
    if (at != null) {
      double radius = UIScale.scale(8f);
      Shape ring =
          new Ellipse2D.Double(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius);
      g.setColor(Color.WHITE);
      g.setStroke(FigureTheme.line(5));
      g.draw(ring);
      g.setColor(Color.BLACK);
      g.setStroke(FigureTheme.line(2));
      g.draw(ring);
    }
    g.dispose();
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
          if (!expecting && !outdated) {
            setVeiled(false);
          }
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
