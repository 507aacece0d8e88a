package org.dovecote.ui.study;

import java.awt.Cursor;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.dovecote.charts.figure.Figure;
import org.dovecote.chartspec.Region;
import org.dovecote.ui.widgets.FigureView;
import org.jspecify.annotations.Nullable;

/** The mouse on a chart: hovering reads a value, a click picks it, and a drag marks a region. */
final class ChartPointer extends MouseAdapter {
  private static final int MIN_DRAG_PIXELS = 8;

  private final FigureView view;
  private final Consumer<Optional<Figure.Hit>> hovered;
  private final Consumer<Figure.Hit> clicked;
  private final Consumer<Region> dragged;
  private @Nullable Point start;

  private ChartPointer(
      FigureView view,
      Consumer<Optional<Figure.Hit>> hovered,
      Consumer<Figure.Hit> clicked,
      Consumer<Region> dragged) {
    this.view = view;
    this.hovered = hovered;
    this.clicked = clicked;
    this.dragged = dragged;
  }

  static void attach(
      FigureView view,
      Consumer<Optional<Figure.Hit>> hovered,
      Consumer<Figure.Hit> clicked,
      Consumer<Region> dragged) {
    ChartPointer pointer = new ChartPointer(view, hovered, clicked, dragged);
    view.component().addMouseListener(pointer);
    view.component().addMouseMotionListener(pointer);
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    Optional<Figure.Hit> hit = view.hit(event.getPoint());
    hovered.accept(hit);
    event
        .getComponent()
        .setCursor(
            Cursor.getPredefinedCursor(
                hit.isPresent() ? Cursor.HAND_CURSOR : Cursor.DEFAULT_CURSOR));
  }

  @Override
  public void mousePressed(MouseEvent event) {
    start = SwingUtilities.isLeftMouseButton(event) ? event.getPoint() : null;
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    if (start != null && view.region(start, event.getPoint()).isPresent()) {
      Rectangle band = new Rectangle(start);
      band.add(event.getPoint());
      view.component().outline(band);
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    Point from = start;
    start = null;
    view.component().outline(null);
    if (from == null) {
      return;
    }
    if (from.distance(event.getPoint()) < MIN_DRAG_PIXELS) {
      view.hit(event.getPoint()).ifPresent(clicked);
    } else {
      view.region(from, event.getPoint()).ifPresent(dragged);
    }
  }
}
