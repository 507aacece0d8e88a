package org.dovecote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.dovecote.charts.Charts;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureFormat;
import org.dovecote.charts.figure.PageRenderer;
import org.dovecote.charts.figure.PageSize;
import org.dovecote.examples.Example;
import org.dovecote.files.BundledResources;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.study.Study;
import org.dovecote.testing.Pixels;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  /** About two of a curve's symbols, at one pixel to the point. */
  private static final long MIN_DATA_PIXELS = 20;

  @TempDir static Path folder;
  private static Shell shell;

  @BeforeAll
  static void runAStudy() throws IOException {
    shell = new Shell(folder);
    shell.ok("run " + Shell.SMALL + " --where 'T + S <= 2' --out @s.dovecote --report @s.html");
    Files.writeString(folder.resolve("notes.dovecote"), "not a study");
  }

  @Test
  void describesItself() {
    assertThat(shell.ok("--version")).matches("Dovecote \\d+\\.\\d+\\.\\d+\n");
    assertThat(shell.ok("--help")).contains("resume", "initial_cooperation=0.5");
    assertThat(shell.ok("run --help")).contains("--repetitions", "Temptation to defect (T)");
    assertThat(shell.ok("examples"))
        .contains("cooperation", "rare-doves")
        .hasLineCount(Example.all().size());
    assertThat(shell.ok("plan cooperation"))
        .isEqualTo("experiment,combinations,runs\ncooperation,198,9900\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
              plan --set q=0:0:1 | step of 0
              plan --set q=1:0.1:0 | leads away
              plan --set agnets=10 | did you mean "agents"?
              plan coperation | did you mean "cooperation"?
              rnu cooperation | did you mean "run"?
              run --repetition 3 --out @x.dovecote | did you mean "--repetitions"?
              run cooperation | needs --out FILE
              run --set agents=10 --set degree=20 --out @x.dovecote | impossible among 10 agents
              run --set q=1.5 --out @x.dovecote | q must be from 0 to 1
              run --threads 0 --out @x.dovecote | --threads must be from 1
              run --set T=0:0.0001:1 --set S=0:0.0001:1 --out @x.dovecote | past the limit
              run --out @missing/x.dovecote | does not exist
              run --out @s.dovecote | add --force
              run --out @x.dovecote --report @r.pdf | end the name with .docx or .html
              export @notes.dovecote --out - | not a Dovecote study
              export @absent.dovecote --out - | no file
              export @s.dovecote --table sumary --out - | did you mean "summary"?
              export @s.dovecote --table series --out - | recorded nothing over time
              export @s.dovecote --out @s.dovecote --force | end the name with
              chart @s.dovecote --x agents --out @x.png | only one value
              chart @s.dovecote --x T --y T --out @x.png | used twice
              chart @s.dovecote --measure clusterng --out @x.png | did you mean "clustering"?
              chart @s.dovecote --kind line --x q --curves none --panels none --hold T=2 --hold S=1 --out @x.png | No finished run
          chart @s.dovecote --out @x.bmp | end the name with .png
              chart @s.dovecote --size 1000x1000 --dpi 1200 --out @x.png | past the limit
              resume @s.dovecote --repetitions 1 | already has 3
          """)
  void badInputGetsOneSentenceAndCostsNothing(String line, String words) {
    shell.refused(line, words);
    assertThat(folder.toFile().list())
        .noneMatch(name -> name.startsWith("x.") || name.startsWith("."));
    assertThat(Study.open(folder.resolve("s.dovecote")).status().runs()).isEqualTo(36);
  }

  @Test
  void rangesAndCommasAreReadAsMeant() {
    shell.ok(
        "run --set q=0.3:-0.025:0.2 --set initial_cooperation=0,5 --set agents=20 --repetitions 1"
            + " --out @r.dovecote");
    assertThat(shell.column("export @r.dovecote --out -", "q"))
        .containsExactly("0.3", "0.275", "0.25", "0.225", "0.2");
    assertThat(shell.column("export @r.dovecote --out -", "initial_cooperation"))
        .containsOnly("0.5");
    assertThat(shell.run("plan --set T=1,5").err()).contains("two values 1, 5", "write 1.5");
    assertThat(shell.run("plan --set T=0.001:0.001:1 --set S=0.001:0.001:1").err())
        .contains("very large");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "agents=2 --set degree=1",
        "initial_cooperation=0,1",
        "agents=30 --set degree=28.9"
      })
  void extremeRunsEndAndCanBeCharted(String setting) {
    shell.ok(
        "run --set " + setting + " --repetitions 2 --out @e.dovecote --report @e.html --force");
    assertThat(shell.column("export @e.dovecote --out -", "cooperation"))
        .isNotEmpty()
        .doesNotContain("");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void filesAreTheSameInEveryLocale(String tag) {
    Function<String, String> outputs =
        study ->
            shell.ok("export " + study + " --table SUMMARY --out -")
                + shell.ok("chart " + study + " --kind LINE --measure MIXING_COOPERATION --out -");
    String expected = outputs.apply("@s.dovecote");
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      shell.ok(
          "run "
              + Shell.SMALL
              + " --set INITIAL-COOPERATION=0.5 --where 'T + S <= 2' --out @l.dovecote --report"
              + " @l.html --force");
      assertThat(outputs.apply("@l.dovecote")).isEqualTo(expected);
      assertThat(folder.resolve("l.html")).hasSameBinaryContentAs(folder.resolve("s.html"));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aChartsNumbersAreThoseOfTheSummary() {
    assertThat(shell.ok("chart @s.dovecote --kind contour --option style=bands --out -"))
        .startsWith(
            "q,T,S,runs,cooperation_mean,cooperation_sd,cooperation_ci95,cooperation_n,cooperation_low,cooperation_high\n")
        .hasLineCount(13);
    assertThat(
            shell.column(
                "chart @s.dovecote --kind contour --measure clustering --out -", "clustering_mean"))
        .containsExactlyInAnyOrderElementsOf(
            shell.column("export @s.dovecote --table summary --out -", "clustering_mean"));
    Shell.Result held = shell.run("chart @s.dovecote --kind contour --panels none --out -");
    assertThat(held.out()).hasLineCount(7);
    assertThat(held.err()).contains("q is held at 0.2");
  }

  @Test
  void picturesHaveTheSizeAndResolutionAskedFor() throws IOException {
    shell.ok("chart @s.dovecote --size 127x101.6 --dpi 200 --out @p.png");
    try (ImageInputStream in = ImageIO.createImageInputStream(folder.resolve("p.png").toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      reader.setInput(in);
      assertThat(List.of(reader.getWidth(0), reader.getHeight(0))).containsExactly(1000, 800);
      IIOMetadataNode metadata =
          (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0");
      assertThat(
              ((IIOMetadataNode) metadata.getElementsByTagName("pHYs").item(0))
                  .getAttribute("pixelsPerUnitXAxis"))
          .isEqualTo("7874");
    }
    shell.ok("chart @s.dovecote --option 'title=<b>A & B' --out @p.svg");
    assertThat(folder.resolve("p.svg"))
        .content(UTF_8)
        .contains("&lt;b&gt;A &amp; B", "<path")
        .doesNotContain("<image", "DOCTYPE");
    shell.ok("chart @s.dovecote --size column --out @p.pdf");
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("p.pdf").toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(85 * 72 / 25.4f, within(0.1f));
    }
  }

  @Test
  void aPdfShowsTheDataOfEachPanel() throws IOException {
    shell.ok("chart @s.dovecote --size column --out @data.pdf");
    Figure figure = firstFigure();
    assertThat(Pixels.rgb(page(Files.readAllBytes(folder.resolve("data.pdf")))))
        .as("the command's picture is that of the figure")
        .isEqualTo(Pixels.rgb(asPdf(figure)));
    assertThat(Pixels.ofData(figure, CommandLineTest::asPdf))
        .hasSize(2)
        .allMatch(pixels -> pixels >= MIN_DATA_PIXELS);
  }

  @Test
  void thePictureCheckNoticesAnEmptyPanel() {
    Figure figure = Pixels.withoutData(firstFigure(), 1);
    assertThat(
            List.of(
                Pixels.ofData(figure, CommandLineTest::asImage),
                Pixels.ofData(figure, CommandLineTest::asPdf)))
        .allSatisfy(
            pixels -> {
              assertThat(pixels.get(0)).isGreaterThanOrEqualTo(MIN_DATA_PIXELS);
              assertThat(pixels.get(1)).isZero();
            });
  }

  @Test
  void theReportStandsAloneAndKeepsTextAsText() throws IOException {
    Files.writeString(folder.resolve("d.yaml"), "title: <script>alert(1)</script>\nseed: 77");
    shell.ok("run @d.yaml " + Shell.SMALL + " --out @d.dovecote");
    shell.ok("report @d.dovecote --out @d.html");
    assertThat(folder.resolve("d.html"))
        .content(UTF_8)
        .contains(
            "&lt;script&gt;",
            "data:image/svg+xml",
            "rewiring rate (q) over 0.2 and 0.8",
            "18 combinations was run 3 times",
            "seed 77",
            "Tomassini",
            "Dovecote " + BundledResources.VERSION)
        .doesNotContain("<script", "http");
  }

  @Test
  void everyExampleRunsAndDrawsEachOfItsCharts() {
    for (Example example : Example.all()) {
      shell.ok(
          "run "
              + example.name()
              + (example.design(ModelRegistry.bundled()).search().isPresent()
                  ? " --budget 100"
                  : " --repetitions 2 --set max_steps=12")
              + " --set agents=36 --force --out @example.dovecote");
      Study study = Study.open(folder.resolve("example.dovecote"));
      assertThat(study.status().failed()).isZero();
      assertThat(Charts.of(study, study.metadata().charts()))
          .as(example.name())
          .isNotEmpty()
          .allSatisfy(
              spec -> {
                Figure figure = Charts.figure(study, spec);
                assertThat(figure.numbers().forFirstRows(0, row -> {}))
                    .as("%s has numbers", spec)
                    .isFalse();
                assertThat(Pixels.ofData(figure, CommandLineTest::asImage))
                    .as("pixels of data in each panel of %s", spec)
                    .isNotEmpty()
                    .allMatch(pixels -> pixels >= MIN_DATA_PIXELS);
              });
      if (!example.name().equals("sizes")) {
        assertThat(Charts.of(study, study.metadata().charts()))
            .isEqualTo(example.design(ModelRegistry.bundled()).charts());
      }
    }
  }

  private static Figure firstFigure() {
    Study study = Study.open(folder.resolve("s.dovecote"));
    return Charts.figure(study, Charts.of(study, study.metadata().charts()).get(0));
  }

  private static BufferedImage asImage(Figure figure) {
    return new PageRenderer(figure, PageSize.Preset.PAGE.pageSize()).image(1);
  }

  private static BufferedImage asPdf(Figure figure) {
    try {
      ByteArrayOutputStream pdf = new ByteArrayOutputStream();
      FigureFormat.PDF.write(figure, PageSize.Preset.COLUMN.pageSize(), pdf);
      return page(pdf.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static BufferedImage page(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return new PDFRenderer(document).renderImage(0);
    }
  }

  @Test
  void aQuickLookAtAPreciseDesignRunsAllOfItsFewRepetitions() {
    shell.ok("plan plane --until-precise cooperation:0.1 --repetitions 80 --out @precise.yaml");
    Shell.Result plan = shell.run("plan @precise.yaml --repetitions 2");
    assertThat(plan.out()).endsWith(",363,726\n");
    assertThat(plan.err()).contains("too few repetitions to judge precision");
  }
}
