package org.dovecote.charts.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.dovecote.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageSizeTest {
  private static final PageSize PAGE = new PageSize(170, 0, 300, 1);

  @Test
  void onlyWhatIsTypedChanges() {
    assertThat(PAGE.with("", " ", "")).isEqualTo(PAGE);
    assertThat(PAGE.with("85,5", "", "1200")).isEqualTo(new PageSize(85.5, 0, 1200, 1));
    assertThat(PAGE.with("1000", "50", "")).isEqualTo(new PageSize(1000, 50, 300, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "49, '', '', width",
    "wide, '', '', width",
    "'', 1001, '', height",
    "'', '', 1201, resolution"
  })
  void aRefusalNamesTheField(String width, String height, String dpi, String field) {
    assertThatThrownBy(() -> PAGE.with(width, height, dpi))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(field);
  }

  @Test
  void aSlideIsFullHdToHalfAPixel() {
    PageSize slide = PageSize.Preset.SLIDE.pageSize();
    assertThat(slide.widthMm() / 25.4 * slide.dpi()).isCloseTo(1920, within(0.5));
    assertThat(slide.heightMm() / 25.4 * slide.dpi()).isCloseTo(1080, within(0.5));
  }
}
