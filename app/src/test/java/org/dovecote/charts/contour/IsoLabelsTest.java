package org.dovecote.charts.contour;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IsoLabelsTest {
  private static final Area PAGE = new Area(new Rectangle2D.Double(0, 0, 200, 200));

  private static List<Point2D> across(double y) {
    return List.of(new Point2D.Double(0, y), new Point2D.Double(200, y));
  }

  @Test
  void crowdedLinesGetNoLabels() {
    assertThat(
            IsoLabels.place(
                List.of(List.of(across(50)), List.of(across(52)), List.of(across(150))),
                bound -> 14,
                PAGE,
                List.of()))
        .map(IsoLabels.Label::bound)
        .containsExactly(3);
  }

  @Test
  void noLabelTouchesAnotherLineALabelOrAnObstacle() {
    Random random = new Random(1);
    Line2D obstacle = new Line2D.Double(100, 0, 100, 200);
    int placed = 0;
    for (int picture = 0; picture < 50; picture++) {
      List<Line2D> lines =
          Stream.<Line2D>generate(
                  () -> new Line2D.Double(0, random.nextDouble(200), 200, random.nextDouble(200)))
              .limit(9)
              .toList();
      List<IsoLabels.Label> labels =
          IsoLabels.place(
              lines.stream().map(line -> List.of(List.of(line.getP1(), line.getP2()))).toList(),
              bound -> 14,
              PAGE,
              List.of(obstacle));
      placed += labels.size();
      for (IsoLabels.Label label : labels) {
        assertThat(Stream.concat(lines.stream(), Stream.of(obstacle)))
            .filteredOn(line -> touch(label.box(), new BasicStroke(0.5f).createStrokedShape(line)))
            .containsExactly(lines.get(label.bound() - 1));
        assertThat(labels)
            .filteredOn(other -> touch(label.box(), other.box()))
            .containsExactly(label);
      }
    }
    assertThat(placed).isGreaterThan(200);
  }

  private static boolean touch(Shape one, Shape other) {
    Area shared = new Area(one);
    shared.intersect(new Area(other));
    return !shared.isEmpty();
  }
}
