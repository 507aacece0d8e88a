package org.dovecote.ui.widgets;

import com.formdev.flatlaf.util.UIScale;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureLayout;
import org.jspecify.annotations.Nullable;

/** A figure on the screen, in the theme's colours. */
public final class FigureView {
  private final AsyncCanvas picture;
  private final AtomicReference<@Nullable FigureLayout> shown = new AtomicReference<>();
  private final double pixelsPerPoint;

  public FigureView(String name, BackgroundTask task, double magnification) {
    picture = Controls.named(new AsyncCanvas(task), name, "Chart");
    pixelsPerPoint = magnification * UIScale.getUserScaleFactor();
  }

  public AsyncCanvas component() {
    return picture;
  }

  public void show(Figure figure) {
    picture
        .getAccessibleContext()
        .setAccessibleDescription(figure.title() + ". " + figure.caption());
    picture.show(
        (g, width, height, theme) -> {
          FigureLayout drawing = new FigureLayout(figure, theme, width / pixelsPerPoint);
          g.scale(pixelsPerPoint, pixelsPerPoint);
          drawing.draw(g, height / pixelsPerPoint);
          shown.set(drawing);
        });
  }

  public Optional<Figure.Hit> hit(MouseEvent pointer) {
    return Optional.ofNullable(shown.get())
        .flatMap(
            last -> last.hit(pointer.getX() / pixelsPerPoint, pointer.getY() / pixelsPerPoint));
  }
}
