package org.dovecote.testing;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovecote.charts.figure.Figure;
import org.jfree.chart.plot.XYPlot;

/** Looks at pictures. */
public final class Pixels {
  private Pixels() {}

  public static Set<Color> colours(BufferedImage image) {
    return Arrays.stream(rgb(image)).distinct().mapToObj(Color::new).collect(Collectors.toSet());
  }

  /**
   * For each panel, how many coloured pixels turn grey when its data is taken out. Titles, axes and
   * legends stay in both pictures. Guides and notices within a panel go with the data, but are
   * grey; so a figure in the greyscale palette counts as empty.
   */
  public static List<Long> ofData(Figure figure, Function<Figure, BufferedImage> draw) {
    int[] whole = rgb(draw.apply(figure));
    return IntStream.range(0, figure.panels().size())
        .mapToObj(panel -> rgb(draw.apply(withoutData(figure, panel))))
        .map(
            bare ->
                IntStream.range(0, whole.length)
                    .filter(pixel -> isColoured(whole[pixel]) && !isColoured(bare[pixel]))
                    .count())
        .toList();
  }

  public static Figure withoutData(Figure figure, int index) {
    List<Figure.Panel> panels = new ArrayList<>(figure.panels());
    Figure.Panel panel = panels.get(index);
    panels.set(
        index,
        new Figure.Panel(panel.title(), panel.plot().andThen(Pixels::emptied), panel.hitTester()));
    return new Figure(
        figure.title(),
        figure.caption(),
        panels,
        figure.aspect(),
        figure.scale(),
        figure.legend(),
        figure.numbers());
  }

  public static int[] rgb(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private static XYPlot emptied(XYPlot plot) {
    plot.clearAnnotations();
    IntStream.range(0, plot.getDatasetCount()).forEach(index -> plot.setDataset(index, null));
    return plot;
  }

  private static boolean isColoured(int rgb) {
    Color colour = new Color(rgb);
    return Math.abs(colour.getRed() - colour.getGreen())
            + Math.abs(colour.getGreen() - colour.getBlue())
        > 30;
  }
}
