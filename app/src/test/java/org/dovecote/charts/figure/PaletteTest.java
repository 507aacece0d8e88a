package org.dovecote.charts.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.stream.IntStream;
import org.dovecote.chartspec.PaletteName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PaletteTest {
  /** Luma by ITU-R BT.601, from 0 to 255. */
  private static double grey(Color colour) {
    return 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue();
  }

  @Test
  void viridisHasMatplotlibsEndsAndKeepsThemBeyond() {
    assertThat(Palette.VIRIDIS.at(-1)).isEqualTo(new Color(68, 1, 84));
    assertThat(Palette.VIRIDIS.at(2)).isEqualTo(new Color(253, 231, 37));
  }

  @ParameterizedTest
  @CsvSource({"VIRIDIS, 1", "MAGMA, 1", "GREYSCALE, 1", "BLUES, -1"})
  void aSequentialPaletteKeepsItsOrderInBlackAndWhite(Palette palette, int direction) {
    assertThat(
            IntStream.rangeClosed(0, 20)
                .mapToObj(step -> direction * grey(palette.at(step / 20.0)))
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @EnumSource(PaletteName.class)
  void curvesDifferAndShowOnWhite(PaletteName name) {
    Palette palette = Palette.of(name);
    assertThat(palette.name()).isEqualTo(name.name());
    for (int count : new int[] {1, 3, 6, 7, 12}) {
      assertThat(IntStream.range(0, count).mapToObj(index -> palette.curve(index, count)))
          .doesNotHaveDuplicates()
          .allMatch(colour -> grey(colour) < 220);
    }
  }
}
