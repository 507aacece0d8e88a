package org.dovecote.charts.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.PaletteName;
import org.junit.jupiter.api.Test;

class ColourScaleTest {
  private static final ChartSpec MAP = ChartSpec.of(ChartKind.CONTOUR);

  private static List<String> labels(ColourScale scale) {
    return IntStream.rangeClosed(0, scale.bands()).mapToObj(scale::boundLabel).toList();
  }

  @Test
  void aShareGetsTenthsAndABoundBelongsToTheBandAbove() {
    ColourScale scale = ColourScale.even("", Interval.UNIT, MAP);
    assertThat(scale.bounds())
        .containsExactly(0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0);
    assertThat(DoubleStream.of(-5, 0.299, 0.3, 1, 5).mapToInt(scale::bandOf))
        .containsExactly(0, 2, 3, 9, 9);
    assertThat(scale.colour(0)).isEqualTo(Palette.VIRIDIS.at(0));
    assertThat(scale.colour(1)).isEqualTo(Palette.VIRIDIS.at(1));
  }

  @Test
  void aDivergingScaleIsCentredOnZero() {
    ColourScale scale =
        ColourScale.even(
            "", new Interval(-1, 4), MAP.with(ChartOption.PALETTE, PaletteName.DIVERGING));
    assertThat(labels(scale)).containsExactly("−4", "−3", "−2", "−1", "0", "1", "2", "3", "4");
  }

  @Test
  void theBarSaysWhenDataLieBeyondTheChosenEnds() {
    ChartSpec narrow =
        MAP.withText(ChartOption.MIN, "0.25")
            .withText(ChartOption.MAX, "0.75")
            .with(ChartOption.BANDS, 2);
    assertThat(labels(ColourScale.even("", Interval.UNIT, narrow)))
        .containsExactly("≤0.25", "0.50", "≥0.75");
  }

  @Test
  void aDifferenceKeepsZeroInTheMiddleWhateverIsChosen() {
    ChartSpec spec =
        ChartSpec.of(ChartKind.DIFFERENCE)
            .withText(ChartOption.MIN, "0")
            .withText(ChartOption.MAX, "0.5")
            .withText(ChartOption.CONTOURS, "0.1, 0.9");
    assertThat(ColourScale.aboutZero("", new Interval(-0.2, 1), spec).bounds())
        .containsExactly(-0.5, -0.1, 0.1, 0.5);
  }
}
