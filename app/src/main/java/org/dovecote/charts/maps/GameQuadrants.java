package org.dovecote.charts.maps;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.charts.resolve.SettingAxis;
import org.dovecote.model.Value;
import org.dovecote.model.game.GamePlane;
import org.dovecote.results.StudyInfo;

/**
 * Divides a map of the payoffs into its four games. Their names stand in strips above and below the
 * map, where they hide nothing.
 *
 * @param wide the part of each axis that the map covers
 */
record GameQuadrants(GamePlane plane, Interval wide, Interval tall) {
  /** Present only if the map shows all four games. */
  static Optional<GameQuadrants> of(
      StudyInfo info, SettingAxis x, SettingAxis y, Interval wide, Interval tall) {
    Map<String, Value> fixed = new HashMap<>();
    info.settings().stream()
        .filter(setting -> !setting.varies())
        .forEach(setting -> fixed.put(setting.id(), setting.values().get(0)));
    return GamePlane.of(x.setting().id(), y.setting().id(), fixed)
        .filter(plane -> crossesBorder(plane, x, wide) && crossesBorder(plane, y, tall))
        .map(plane -> new GameQuadrants(plane, wide, tall));
  }

  private static boolean crossesBorder(GamePlane plane, SettingAxis axis, Interval shown) {
    double border = plane.border(axis.setting().id());
    return axis.numeric()
        && !axis.logarithmic()
        && Math.max(shown.low(), axis.extent().low()) < border
        && border < Math.min(shown.high(), axis.extent().high());
  }

  /** In the map's units. */
  List<Line2D> borders() {
    double x = plane.border(plane.across());
    double y = plane.border(plane.up());
    return List.of(
        new Line2D.Double(x, tall.low(), x, tall.high()),
        new Line2D.Double(wide.low(), y, wide.high(), y));
  }

  PainterAnnotation.Painter painter(FigureTheme theme) {
    return (g, toPage, area) -> {
      for (Color colour : List.of(Color.WHITE, Color.BLACK)) {
        g.setColor(colour);
        g.setStroke(
            colour.equals(Color.WHITE) ? FigureTheme.line(0.6) : FigureTheme.dashed(0.6, 3, 3));
        borders().forEach(border -> g.draw(toPage.createTransformedShape(border)));
      }
      double divide = toPage.transform(borders().get(0).getP1(), null).getX();
      for (double up : List.of(tall.low(), tall.high())) {
        Rectangle2D strip = new Rectangle2D.Double();
        double edge = toPage.transform(new Point2D.Double(0, up), null).getY();
        strip.setFrameFromDiagonal(
            area.getMinX(),
            edge,
            area.getMaxX(),
            up == tall.low() ? area.getMaxY() : area.getMinY());
        g.setColor(theme.background());
        g.fill(strip);
        g.setColor(theme.text());
        g.setStroke(FigureTheme.line(0.4));
        g.draw(strip);
        g.draw(new Line2D.Double(divide, strip.getMinY(), divide, strip.getMaxY()));
        for (double across : List.of(wide.low(), wide.high())) {
          double side = across == wide.low() ? area.getMinX() : area.getMaxX();
          String name = plane.gameAt(across, up).label();
          Font font = FigureTheme.TINY.deriveFont((float) Math.min(8, 0.8 * strip.getHeight()));
          FigureTheme.centred(
              g,
              FigureTheme.fitting(g, font, name, Math.abs(side - divide) - 3),
              name,
              (side + divide) / 2,
              strip.getCenterY());
        }
      }
    };
  }
}
