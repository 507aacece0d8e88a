package org.dovecote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.dovecote.charts.Charts;
import org.dovecote.charts.Csv;
import org.dovecote.charts.figure.Figure;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.formats.network.GraphMlWriter;
import org.dovecote.model.Value;
import org.dovecote.results.Run;
import org.dovecote.results.RunDetail;
import org.dovecote.study.Study;
import org.dovecote.testing.Pixels;
import org.dovecote.testing.ReportText;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GamesTest {
  private static final String LONERS =
      """
      model: games
      game:
        strategies: [C, D, Stay out]
        colours: ['#112233']
        pairs:
          - [1, 0, sigma]
          - [b, 0, sigma]
          - [sigma, sigma, sigma]
        numbers: {b: 1.5, sigma: 0.3}
      settings: {network: lattice, agents: 100, degree: 4, rule: fermi, max_steps: 60}
      repetitions: 4
      """;

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void write() throws IOException {
    shell = new Shell(folder);
    Files.writeString(folder.resolve("g.yaml"), LONERS);
  }

  @Test
  void aStudyHoldsItsGameAndCanBeExtendedReplayedAndReported() throws IOException {
    shell.ok("run @g.yaml --set b=1.2,1.8 --out @s.dovecote");
    Files.delete(folder.resolve("g.yaml"));
    shell.ok("resume @s.dovecote --set b=1.2,1.5,1.8");
    Csv runs = Csv.of(shell, "export @s.dovecote");
    assertThat(runs.rows())
        .hasSize(12)
        .allSatisfy(
            row ->
                assertThat(
                        Stream.of("C", "D", "Stay_out")
                            .mapToDouble(name -> Double.parseDouble(row.getField("share_" + name)))
                            .sum())
                    .isCloseTo(1, within(1e-9)));
    assertThat(ReportText.methods(shell, "s.dovecote"))
        .contains("D earns (b, 0, sigma)", "Under the Fermi rule")
        .doesNotContain("distrusts");
    assertThat(Csv.of(shell, "chart @s.dovecote").texts("measure"))
        .containsOnly("share_C", "share_D", "share_Stay_out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[b, 0, sigma] | [B, 0, sigma] | The payoff of D against C uses the unknown name",
        "[b, 0, sigma] | [b, 0] | The row of D needs 3 payoffs and has 2",
        "[b, 0, sigma] | [b, 1 / (sigma - 0.3), 0] | The payoff of D against D is undefined or huge"
            + " where sigma = 0.3",
        "Stay out | d | Strategy 3 is called d, like an earlier one",
        "sigma | noise | The payoff of C against Stay out uses the number \"noise\", which is"
            + " taken",
        "model: games | model: trust | Only the model games has a game",
        "rule: fermi | rule: birth_death, timing: synchronous | cannot be synchronous"
      })
  void aBadGameGetsOneSentence(String sound, String bad, String sentence) throws IOException {
    Files.writeString(folder.resolve("g.yaml"), LONERS.replace(sound, bad));
    shell.refused("run @g.yaml --out @s.dovecote", sentence);
  }

  /** Loners win outright where staying out pays more than any game. */
  @Test
  void aPhaseMapNamesItsRegionsAndSharpeningFollowsOnlyTheirBorders() {
    shell.ok(
        "run @g.yaml --set b=1:0.5:2 --set sigma=0.2,3,5 --repetitions 10 --sharpen survivors:1"
            + " --out @s.dovecote");
    Csv map = Csv.of(shell, "chart @s.dovecote");
    assertThat(map.where("sigma", "5").texts("phase")).containsOnly("Stay out");
    assertThat(map.where("sigma", "0.2").texts("phase")).anyMatch(phase -> phase.startsWith("C"));
    assertThat(map.texts("sigma")).contains("1.6").doesNotContain("4");
    shell.ok("chart @s.dovecote --out @p.svg");
    assertThat(folder.resolve("p.svg")).content(UTF_8).contains(">Stay out<");
  }

  @Test
  void sharpeningAlongOneSettingPaintsNoRowWithAnothersPhases() {
    shell.ok(
        "run @g.yaml --set b=1,3 --set sigma=0.2,5 --repetitions 10 --sharpen survivors:4:b --out"
            + " @s.dovecote");
    Study study = Study.open(folder.resolve("s.dovecote"));
    List<Value> lines = study.info().setting("b").orElseThrow().values();
    assertThat(lines).hasSizeGreaterThan(5);
    Figure.HitTester map =
        Charts.figure(
                study,
                ChartSpec.of(ChartKind.PHASE).with(ChartOption.X, "b").with(ChartOption.Y, "sigma"))
            .panels()
            .get(0)
            .hitTester();
    assertThat(lines)
        .allSatisfy(
            b ->
                assertThat(map.at(b.asDouble(), 5).orElseThrow().text())
                    .contains("= 5:  Stay out in 10 of 10"));
  }

  @Test
  void sharpeningBetweenPhasesNamesTheSharesThatItLacks() {
    shell.refused(
        "run @g.yaml --set b=1.5,3 --measures share_C --sharpen survivors:1 --out @s.dovecote",
        "needs every strategy's share; measure share_D and share_Stay_out too.");
  }

  /** Noise does not apply to one rule, whose two points are each drawn at both of its values. */
  @Test
  void aPointThatIsDrawnTwiceIsCountedOnce() {
    shell.ok(
        "run @g.yaml --set b=1.05,1.4 --set rule=fermi,death_birth --set noise=0.1,1 --set"
            + " agents=25 --repetitions 20 --out @s.dovecote");
    shell.ok("chart @s.dovecote --kind phase --x b --y noise --panels rule --out @p.svg");
    assertThat(folder.resolve("p.svg"))
        .content(UTF_8)
        .contains("of 6 points", ">Over a quarter of the runs ended otherwise<");
  }

  @Test
  void aFindingNamesItsPartOfACombinedFigure() throws IOException {
    Files.writeString(
        folder.resolve("g.yaml"),
        LONERS + "charts: [{kind: combined, parts: [{kind: line}, {kind: phase}]}]\n");
    shell.ok("run @g.yaml --set b=1,3 --set sigma=0.2,5 --out @s.dovecote");
    assertThat(ReportText.section(shell, "s.dovecote", "Findings"))
        .contains("the survivors were", "See Figure 1(b).");
  }

  @Test
  void aKeptLatticeHasEachAgentsStrategyAndItsColour() throws IOException {
    Files.writeString(folder.resolve("g.yaml"), LONERS + "keep_networks: true\n");
    shell.ok("run @g.yaml --set max_steps=1 --out @s.dovecote");
    assertThat(
            Csv.of(shell, "chart @s.dovecote --kind lattice").where("strategy", "Stay out").rows())
        .hasSize(
            (int)
                Math.round(100 * Csv.of(shell, "export @s.dovecote").numbers("share_Stay_out")[0]));
    shell.ok("chart @s.dovecote --kind lattice --dpi 72 --out @l.png");
    assertThat(Pixels.colours(ImageIO.read(folder.resolve("l.png").toFile())))
        .contains(new Color(0x112233));
    ByteArrayOutputStream graph = new ByteArrayOutputStream();
    List<Run> runs = new ArrayList<>();
    Study.open(folder.resolve("s.dovecote"))
        .forEachRun(Set.of(RunDetail.NETWORK), any -> true, runs::add);
    GraphMlWriter.write(runs.get(0).result().network(), graph);
    assertThat(graph.toString(UTF_8)).contains(">Stay out<", "attr.name=\"r\"");
  }

  @Test
  void fixationStandsBesideTheNeutralAndTheWellMixedChance() {
    shell.ok("run star --set fitness=1.1 --set network=ring --repetitions 4000 --out @s.dovecote");
    Csv chart = Csv.of(shell, "chart @s.dovecote");
    assertThat(chart.number("neutral_fixation")).isEqualTo(0.125);
    assertThat(chart.number("mixing_fixation"))
        .isCloseTo(0.1704037, within(1e-7))
        .isBetween(chart.number("fixation_low"), chart.number("fixation_high"));
  }

  @Test
  void studiesOfDifferentGamesAreNotTakenForOneDesign() throws IOException {
    shell.ok("run @g.yaml --out @a.dovecote");
    Files.writeString(folder.resolve("g.yaml"), LONERS.replace("[b, 0,", "[b, 0.1,"));
    shell.ok("run @g.yaml --out @b.dovecote");
    assertThat(shell.run("chart @a.dovecote --with @b.dovecote --kind line --out -").err())
        .contains("differ in the game");
  }

  @Test
  void runsThatNeverFixGiveNoConfidentChance() {
    shell.ok(
        "run star --set fitness=1 --set network=ring --set agents=100 --set mutants=50 --set"
            + " max_steps=1 --repetitions 40 --out @s.dovecote");
    Csv chart = Csv.of(shell, "chart @s.dovecote");
    assertThat(Stream.of("fixation_low", "fixation_high", "undecided").map(chart::number))
        .containsExactly(0.0, 1.0, 40.0);
  }
}
