package org.dovecote.charts;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.model.Value;
import org.dovecote.model.game.GamePlane;
import org.dovecote.results.StudyInfo;

/** Divides a map of the payoffs into its four games, and names the game in each corner. */
record GameQuadrants(SettingAxis x, SettingAxis y, GamePlane plane)
    implements PainterAnnotation.Painter {

  /** Present only if the map shows all four games. */
  static Optional<GameQuadrants> of(StudyInfo info, SettingAxis x, SettingAxis y) {
    Map<String, Value> fixed = new HashMap<>();
    info.settings().stream()
        .filter(setting -> !setting.varies())
        .forEach(setting -> fixed.put(setting.id(), setting.values().get(0)));
    return GamePlane.of(x.setting().id(), y.setting().id(), fixed)
        .map(plane -> new GameQuadrants(x, y, plane))
        .filter(quadrants -> Stream.of(x, y).allMatch(quadrants::crossesBorder));
  }

  private boolean crossesBorder(SettingAxis axis) {
    return axis.numeric()
        && axis.extent().low() < border(axis)
        && border(axis) < axis.extent().high();
  }

  private double border(SettingAxis axis) {
    return plane.border(axis.setting().id());
  }

  @Override
  public void paint(Graphics2D g, AffineTransform toPage, Rectangle2D area) {
    Point2D centre = toPage.transform(new Point2D.Double(border(x), border(y)), null);
    for (Color colour : List.of(Color.WHITE, Color.BLACK)) {
      g.setColor(colour);
      g.setStroke(
          colour.equals(Color.WHITE) ? FigureTheme.line(0.6) : FigureTheme.dashed(0.6, 3, 3));
      g.draw(new Line2D.Double(centre.getX(), area.getMinY(), centre.getX(), area.getMaxY()));
      g.draw(new Line2D.Double(area.getMinX(), centre.getY(), area.getMaxX(), centre.getY()));
    }
    for (int corner = 0; corner < 4; corner++) {
      boolean right = corner % 2 == 1;
      boolean top = corner >= 2;
      String name =
          plane
              .gameAt(
                  right ? x.extent().high() : x.extent().low(),
                  top ? y.extent().high() : y.extent().low())
              .label();
      double edge = right ? area.getMaxX() : area.getMinX();
      Font font =
          FigureTheme.fitting(g, FigureTheme.TINY, name, Math.abs(edge - centre.getX()) - 6);
      double width = FigureTheme.width(g, font, name) + 3;
      double middle = (edge + centre.getX()) / 2;
      double height = top ? area.getMinY() + 7 : area.getMaxY() - 7;
      g.setColor(FigureTheme.faded(Color.WHITE, 0.85));
      g.fill(new RoundRectangle2D.Double(middle - width / 2, height - 4.5, width, 9, 3, 3));
      g.setColor(Color.BLACK);
      FigureTheme.centred(g, font, name, middle, height);
    }
  }
}
