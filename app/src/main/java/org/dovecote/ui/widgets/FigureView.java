package org.dovecote.ui.widgets;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureLayout;
import org.dovecote.chartspec.Region;
import org.jspecify.annotations.Nullable;

/** A figure on the screen, in the theme's colours. */
public final class FigureView {
  private static final double PAGE_POINTS = 482;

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
          // A combined figure is shown as it will be printed, however small the window.
          double scale =
              figure.parts().isEmpty()
                  ? pixelsPerPoint
                  : Math.min(pixelsPerPoint, width / PAGE_POINTS);
          FigureLayout drawing = new FigureLayout(figure, theme, width / scale);
          g.scale(scale, scale);
          drawing.draw(g, height / scale);
          shown.set(drawing);
        });
  }

  /** What lies at a place, with its own place in the same pixels. */
  public Optional<Figure.Hit> hit(Point2D place) {
    return Optional.ofNullable(shown.get())
        .flatMap(last -> last.hit(place.getX() / pixelsPerPoint, place.getY() / pixelsPerPoint))
        .map(hit -> hit.at(hit.x() * pixelsPerPoint, hit.y() * pixelsPerPoint));
  }

  /** The part of a map between two places of the pointer; empty if the figure is no map there. */
  public Optional<Region> region(Point from, Point to) {
    return Optional.ofNullable(shown.get())
        .flatMap(last -> last.region(inPoints(from), inPoints(to)));
  }

  private Point2D inPoints(Point pointer) {
    return new Point2D.Double(pointer.x / pixelsPerPoint, pointer.y / pixelsPerPoint);
  }
}
