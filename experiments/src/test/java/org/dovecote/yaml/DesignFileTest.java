package org.dovecote.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.PaletteName;
import org.dovecote.chartspec.Statistic;
import org.dovecote.design.Design;
import org.dovecote.design.Precision;
import org.dovecote.design.Recording;
import org.dovecote.design.Sampling;
import org.dovecote.design.Sharpening;
import org.dovecote.design.ValueSet;
import org.dovecote.examples.Example;
import org.dovecote.files.BundledResources;
import org.dovecote.input.InputException;
import org.dovecote.model.Value;
import org.dovecote.plan.Plan;
import org.dovecote.sweep.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignFileTest {
  private static final String PLAIN =
      """
      format: 1
      name: Café
      settings:
        T: {first: 1, step: 0.1, last: 2}
        q: [0.2, 0.5]
      where: T + S <= 2
      repetitions: 3
      """;

  @TempDir Path folder;

  @Test
  void everyExampleCanRunAndSurvivesBeingSaved() {
    assertThat(Example.all())
        .hasSize(21)
        .allSatisfy(
            example -> {
              Design design = example.design(TestStudies.MODELS);
              assertThat(new Plan(design).notices()).isEmpty();
              assertThat(design.charts()).isNotEmpty();
              assertThat(TestStudies.design(DesignWriter.yaml(design))).isEqualTo(design);
            });
  }

  @Test
  void formatOneOpensWhole() {
    Design design =
        TestStudies.design(BundledResources.text(DesignFileTest.class, "format-1.yaml"));
    assertThat(design.title()).isEqualTo("Does it still open?");
    assertThat(design.settings().values().stream().map(ValueSet::text))
        .containsExactly("1:0.5:2", "0..1", "0.2, 0.8", "30", "printed");
    assertThat(design.subExperiments()).hasSize(2);
    assertThat(design.condition()).isEqualTo("T + S <= 2");
    assertThat(List.of((long) design.repetitions(), design.seed())).containsExactly(12L, 7L);
    assertThat(design.sampling()).isEqualTo(new Sampling(Sampling.Method.LATIN, 4));
    assertThat(design.precision()).isEqualTo(new Precision("cooperation", 0.2, 5));
    assertThat(design.recording())
        .isEqualTo(
            new Recording(List.of("cooperation", "steps"), 5, List.of("satisfaction"), true));
    assertThat(design.charts())
        .containsExactly(
            ChartSpec.of(ChartKind.SCATTER)
                .with(ChartOption.X, "S")
                .with(ChartOption.PALETTE, PaletteName.GREYSCALE)
                .holding("q", "0.8"));
    assertThat(TestStudies.design(DesignWriter.yaml(design))).isEqualTo(design);
  }

  @Test
  void formatTwoOpensWhole() {
    Design design =
        TestStudies.design(BundledResources.text(DesignFileTest.class, "format-2.yaml"));
    assertThat(new Plan(design).combination(0).value("q")).isEqualTo(Value.of(0.3));
    assertThat(design.roundRule()).isEqualTo(new Sharpening("cooperation", 2, List.of("T", "S")));
    assertThat(design.charts().get(0).get(ChartOption.LETTERS)).contains(true);
    assertThat(TestStudies.design(DesignWriter.yaml(design))).isEqualTo(design);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void aDesignReadsTheSameHoweverItWasSaved(String encoding) throws IOException {
    String typed =
        (encoding.equals("UTF-8") ? "\ufeff" : "")
            + PLAIN.replace("  ", "\t").replace("repetitions", "Repetitions").replace("q:", "Q:");
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      Path file =
          Files.write(
              folder.resolve("design.yaml"),
              typed.replace("\n", lineEnd).getBytes(Charset.forName(encoding)));
      assertThat(DesignReader.read(file, TestStudies.MODELS)).isEqualTo(TestStudies.design(PLAIN));
    }
  }

  @Test
  void scalarsAreNotGuessedAt() {
    Design design =
        TestStudies.design("name: no\nseed: 010\nsettings:\n  T: 1,5\n  agents: 10:10:30\n");
    assertThat(design.name()).isEqualTo("no");
    assertThat(design.seed()).isEqualTo(10);
    assertThat(design.settings().values().stream().map(ValueSet::text))
        .containsExactly("1.5", "10:10:30");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {format: 5, novelty: 1} | newer Dovecote
          {repetition: 3} | did you mean "repetitions"?
          {seed: 1, Seed: 2} | twice
          {settings: {q: 0.1, Q: 0.2}} | twice
          {settings: {T: {first: 1, last: 2}}} | lacks "step"
          {settings: [1, 2]} | name: value
          {name: &a x, title: *a} | alias
          {name: [[[[[[[[[[[[1]]]]]]]]]]]]} | nested
          {model: unheard-of} | not installed
          {name: [ | not valid YAML
          '' | empty
          """)
  void mistakesAreNamed(String yaml, String words) {
    assertThatThrownBy(() -> TestStudies.design(yaml))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void anOversizedFileIsRefusedUnread() throws IOException {
    Path file = Files.write(folder.resolve("big.yaml"), new byte[3_000_000]);
    assertThatThrownBy(() -> DesignReader.read(file, TestStudies.MODELS))
        .hasMessageContaining("larger than the 2 MB");
  }

  @Test
  void formatFourOpensWholeAndIsWrittenOnlyForChartsThatNeedIt() {
    Design design =
        TestStudies.design(BundledResources.text(DesignFileTest.class, "format-4.yaml"));
    assertThat(design.charts().get(0).kind()).isEqualTo(ChartKind.SPREAD);
    assertThat(design.charts().get(1).get(ChartOption.STATISTIC)).contains(Statistic.ABOVE);
    assertThat(TestStudies.design(DesignWriter.yaml(design))).isEqualTo(design);
    design
        .charts()
        .forEach(
            chart ->
                assertThat(DesignWriter.yaml(design.edit().charts(List.of(chart)).build()))
                    .startsWith("format: 4"));
    assertThat(DesignWriter.yaml(design.edit().charts(List.of()).build())).startsWith("format: 1");
  }
}
