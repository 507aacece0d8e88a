package org.dovecote.charts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.PageRenderer;
import org.dovecote.charts.figure.PageSize;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.study.Study;
import org.dovecote.testing.Shell;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CombinedFigureTest extends WindowTest {
  @BeforeEach
  void run() {
    shell.ok("run " + Shell.SMALL + " --out @s.dovecote");
  }

  /** The left edge of each plot's frame: the columns with a long unbroken run of dark pixels. */
  private static Set<Integer> leftFrames(BufferedImage image, int fromRow, int toRow) {
    return IntStream.range(0, image.getWidth())
        .filter(
            x ->
                IntStream.range(fromRow, toRow)
                        .filter(y -> FigureTheme.lightness(new Color(image.getRGB(x, y))) < 0.35)
                        .count()
                    > (toRow - fromRow) / 3)
        .limit(1)
        .boxed()
        .collect(Collectors.toSet());
  }

  @Test
  void axesLineUpThoughTheirLabelsDifferInWidth() {
    ChartSpec line = ChartSpec.of(ChartKind.LINE).with(ChartOption.PANELS, ChartSpec.NONE);
    Figure figure =
        Charts.figure(
            Study.open(folder.resolve("s.dovecote")),
            ChartSpec.of(ChartKind.COMBINED)
                .withParts(
                    List.of(
                        line,
                        line.withText(ChartOption.MAX, "50000").with(ChartOption.TYPE_SIZE, 14))));
    BufferedImage image =
        new PageRenderer(figure.withoutHeading(), PageSize.Preset.COLUMN.pageSize()).image();
    int half = image.getHeight() / 2;
    assertThat(leftFrames(image, 0, half)).hasSize(1).isEqualTo(leftFrames(image, half, 2 * half));
  }

  @Test
  void itsNumbersAreThoseOfItsParts() {
    assertThat(
            Csv.of(shell, "chart @s.dovecote --combine line,degrees")
                .where("part", "(a)")
                .texts("cooperation_mean"))
        .isEqualTo(Csv.of(shell, "chart @s.dovecote --kind line").texts("cooperation_mean"));
    shell.refused("chart @s.dovecote --combine 1 --out -", "from 2 to 6");
    shell.refused("chart @s.dovecote --kind combined --out -", "--combine");
  }

  @Test
  void itFollowsItsChartsIsSavedAndIsExportedLikeAnyChart() {
    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.click("chart-menu");
    user.click("combine");
    user.click("part.2");
    user.click("part.1");
    user.answer("Combine");
    user.describes("chart", "(b) Cooperation.");
    user.click("chart-menu");
    user.click("add.line");
    user.pick("chart.measure", "Steps taken");
    user.select("charts", "Contour map");
    user.click("chart.wording");
    user.type("chart.title", "Doves");
    user.select("charts", "Combined figure");
    user.describes("chart", "(b) Doves.");
    user.click("export-chart");
    user.pick("export.format", "SVG drawing");
    user.answer("Save…");
    assertThat(user.saveAs("both.svg")).content(UTF_8).contains(">(a) Cooperation<", ">(b) Doves<");
    user.quit();
    assertThat(shell.ok("chart @s.dovecote --kind combined --out -")).contains("\n(b),");
  }
}
