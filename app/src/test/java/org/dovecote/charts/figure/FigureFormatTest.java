package org.dovecote.charts.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.dovecote.input.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FigureFormatTest {
  @ParameterizedTest
  @CsvSource({
    "a.png, PNG, true",
    "a.b.SVG, SVG, true",
    "a.pdf, PDF, true",
    "a.png.csv, CSV, false",
    "a.Xlsx, XLSX, false"
  })
  void theLastEndingDecides(Path file, FigureFormat format, boolean picture) {
    assertThat(FigureFormat.of(file)).isEqualTo(format);
    assertThat(format.isPicture()).isEqualTo(picture);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.jpg", "png", "a."})
  void anyOtherIsRefusedWithTheChoices(Path file) {
    assertThatThrownBy(() -> FigureFormat.of(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(".png", ".xlsx");
  }
}
