package org.dovecote.charts.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxesTest {
  /** Upright unless said otherwise, where the room for a label does not depend on the font. */
  private static List<String> labels(ValueAxis axis, double length) {
    return labels(axis, length, RectangleEdge.LEFT);
  }

  private static List<String> labels(ValueAxis axis, double length, RectangleEdge edge) {
    Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    List<?> ticks =
        axis.refreshTicks(g, new AxisState(), new Rectangle2D.Double(0, 0, length, length), edge);
    g.dispose();
    return ticks.stream()
        .map(tick -> ((ValueTick) tick).getText())
        .filter(text -> !text.isEmpty())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | 1 | 100 | 0.0 0.2 0.4 0.6 0.8 1.0",
        "0 | 1 | 50 | 0.0 0.5 1.0",
        "-1.2 | 1.2 | 50 | −1 0 1",
        "0 | 20000 | 50 | 0 10,000 20,000"
      })
  void ticksAreRoundAndFewerOnAShortAxis(double low, double high, double length, String labels) {
    assertThat(String.join(" ", labels(Axes.linear("", new Interval(low, high)), length)))
        .isEqualTo(labels);
  }

  @Test
  void aLogarithmicAxisLabelsMoreThanDecadesOnlyWhereThereIsRoom() {
    ValueAxis axis = Axes.logarithmic("", new Interval(0.1, 10));
    assertThat(labels(axis, 100)).containsExactly("0.1", "1", "10");
    assertThat(labels(axis, 400)).containsExactly("0.1", "0.2", "0.5", "1", "2", "5", "10");
    assertThat(labels(Axes.logarithmic("", new Interval(3, 6)), 100))
        .containsExactly("3", "4", "5", "6");
  }

  @Test
  void namesAreShortenedOnlyIfTheyWouldCollide() {
    List<String> names = List.of("Ring", "Scale-free with many hubs");
    assertThat(labels(Axes.named("", names), 600, RectangleEdge.BOTTOM)).isEqualTo(names);
    assertThat(labels(Axes.named("", names), 100, RectangleEdge.BOTTOM).get(1))
        .startsWith("Sc")
        .endsWith("…");
  }
}
