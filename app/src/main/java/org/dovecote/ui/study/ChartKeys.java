package org.dovecote.ui.study;

import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import org.dovecote.charts.figure.Figure;
import org.dovecote.ui.widgets.FigureView;

/** The keyboard on a chart: the arrows go from point to point, and Enter picks one. */
final class ChartKeys {
  private static final int STRIDE_PIXELS = 2;

  private final FigureView view;
  private final Consumer<Optional<Figure.Hit>> reached;
  private Optional<Figure.Hit> current = Optional.empty();

  ChartKeys(FigureView view, Consumer<Optional<Figure.Hit>> reached, Consumer<Figure.Hit> picked) {
    this.view = view;
    this.reached = reached;
    view.component().setFocusable(true);
    bind(KeyEvent.VK_LEFT, () -> move(-1, 0));
    bind(KeyEvent.VK_RIGHT, () -> move(1, 0));
    bind(KeyEvent.VK_UP, () -> move(0, -1));
    bind(KeyEvent.VK_DOWN, () -> move(0, 1));
    bind(KeyEvent.VK_ENTER, () -> current.ifPresent(picked));
    view.component()
        .addFocusListener(
            new FocusAdapter() {
              @Override
              public void focusGained(FocusEvent event) {
                go(current.or(ChartKeys.this::first));
              }

              @Override
              public void focusLost(FocusEvent event) {
                view.component().repaint();
              }
            });
    view.component()
        .addComponentListener(
            new ComponentAdapter() {
              @Override
              public void componentResized(ComponentEvent event) {
                forget();
              }
            });
  }

  /** For when the points have moved. */
  void forget() {
    current = Optional.empty();
    view.component().mark(null);
  }

  private void bind(int key, Runnable action) {
    view.component()
        .registerKeyboardAction(
            event -> action.run(), KeyStroke.getKeyStroke(key, 0), JComponent.WHEN_FOCUSED);
  }

  private void move(int right, int down) {
    go(current.map(from -> next(from.x(), from.y(), right, down).orElse(from)).or(this::first));
  }

  /** The first from the left, as near the bottom as there is one. */
  private Optional<Figure.Hit> first() {
    return IntStream.of(6, 7, 5, 8, 4, 3, 2)
        .mapToObj(tenths -> next(0, view.component().getHeight() * tenths / 10.0, 1, 0))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Looks along a line until another point is the nearest, also in the next panel. */
  private Optional<Figure.Hit> next(double x, double y, int right, int down) {
    return IntStream.iterate(STRIDE_PIXELS, far -> far + STRIDE_PIXELS)
        .mapToObj(far -> new Point2D.Double(x + right * far, y + down * far))
        .takeWhile(place -> view.component().contains((int) place.x, (int) place.y))
        .flatMap(place -> view.hit(place).stream())
        .filter(hit -> current.isEmpty() || (hit.x() - x) * right + (hit.y() - y) * down > 0)
        .findFirst();
  }

  private void go(Optional<Figure.Hit> hit) {
    current = hit;
    view.component().mark(hit.map(at -> new Point2D.Double(at.x(), at.y())).orElse(null));
    reached.accept(hit);
  }
}
