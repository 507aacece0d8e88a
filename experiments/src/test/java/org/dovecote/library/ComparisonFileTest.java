package org.dovecote.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.Contrast;
import org.dovecote.files.BundledResources;
import org.dovecote.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonFileTest {
  @TempDir Path folder;

  private ComparisonFile file(String text) throws IOException {
    return new ComparisonFile(Files.writeString(folder.resolve("c.comparison"), text));
  }

  private static String fixture() {
    return BundledResources.text(ComparisonFileTest.class, "format-1.comparison");
  }

  @Test
  void format1OpensWholeAndSurvivesAnEdit() throws IOException {
    ComparisonFile saved = file(fixture());
    saved.rename("Règles");
    assertThat(saved.title()).isEqualTo("Règles");
    assertThat(saved.notes()).isEqualTo("For chapter 2\nsecond line é");
    assertThat(saved.sides()).map(ComparisonFile.Side::name).containsExactly("a", "b");
    assertThat(saved.charts())
        .containsExactly(
            ChartSpec.of(ChartKind.DIFFERENCE)
                .with(ChartOption.TITLE, "Mine")
                .with(ChartOption.BETWEEN, new Contrast("study", "b", "a")));
  }

  @Test
  void aDamagedOrNewerFileGetsOneSentence() throws IOException {
    assertThatThrownBy(file("title=x\\u12")::title)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("compare the two studies again");
    assertThatThrownBy(file(fixture().replace("format=1", "format=2"))::title)
        .hasMessageContaining("newer Dovecote");
  }
}
