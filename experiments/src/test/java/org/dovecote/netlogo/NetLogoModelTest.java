package org.dovecote.netlogo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dovecote.design.Design;
import org.dovecote.formats.behaviorspace.BehaviorSpaceExperiment;
import org.dovecote.formats.behaviorspace.RunsInNetLogo;
import org.dovecote.formats.behaviorspace.SetupDialect;
import org.dovecote.formats.behaviorspace.SetupReader;
import org.dovecote.formats.behaviorspace.VariableMatching;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.ModelSource;
import org.dovecote.model.Parameter;
import org.dovecote.plan.Plan;
import org.dovecote.sweep.TestStudies;
import org.dovecote.yaml.DesignReader;
import org.dovecote.yaml.DesignWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All that works without NetLogo. */
class NetLogoModelTest {
  private static final Path MODELS = Path.of("src/test/resources/org/dovecote/netlogo");

  @TempDir Path folder;

  private Model open(Path file) {
    return TestStudies.MODELS.files().withProgram(folder).open(file, Map.of());
  }

  private Model toy() {
    return open(MODELS.resolve("toy.nlogo"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"toy.nlogo", "toy.nlogox"})
  void widgetsBecomeSettingsAndMeasures(String name) {
    Model model = open(MODELS.resolve(name));
    assertThat(model.parameters())
        .extracting(parameter -> parameter.id() + "=" + parameter.defaultValue())
        .containsExactly(
            "%-growth=50",
            "population=20",
            "wander?=true",
            "pace=fast",
            "greeting=say \"hi\"",
            "max-pxcor=5",
            "max_steps=500",
            "setup=setup set total 0",
            "go=go",
            "stop_when=");
    assertThat(model.usualRanges()).isEqualTo(Map.of("%-growth", "0:10:100"));
    Design design = Design.of(model);
    assertThat(design.parameter("pace").choices())
        .extracting(Parameter.Choice::id)
        .containsExactly("slow steady", "fast", "3", "[1 2]");
    assertThat(design.parameter("go").choices())
        .extracting(Parameter.Choice::id)
        .contains("ask turtles [ wander ]");
    assertThat(model.measures())
        .extracting(Measure::id)
        .containsExactly(
            "the total",
            "greeting (result)",
            "population (result)",
            "Places: east",
            "ticks",
            "steps");
    ModelSource source = model.source().orElseThrow();
    assertThat(source.texts()).containsOnlyKeys(name, "helpers.nls");
    assertThat(source.cautions()).isEmpty();
    assertThat(source.problem()).startsWith("There is no NetLogo in");
  }

  @Test
  void anExperimentOfItsOwnBecomesADesignAndGoesBackOut() {
    Model model = toy();
    BehaviorSpaceExperiment own = RunsInNetLogo.of(model).orElseThrow().experiments().get(0);
    VariableMatching matching = VariableMatching.guess(own, model);
    assertThat(matching.leftOut()).isEmpty();
    Plan plan = new Plan(matching.design());
    assertThat(plan.runs()).isEqualTo(4);
    assertThat(plan.design().recording().measures()).containsExactly("the total", "ticks", "steps");
    for (SetupDialect dialect : SetupDialect.values()) {
      assertThat(SetupReader.experimentsIn(dialect.xml(BehaviorSpaceExperiment.of(plan))))
          .containsExactly(own);
    }
  }

  @Test
  void namesWithSignsWorkInConditionsAndSeedsFitNetLogo() {
    Plan plan =
        new Plan(
            Design.of(toy())
                .edit()
                .set("%-growth", "10:10:50")
                .set("wander?", "true,false")
                .set("pace", "3.0")
                .condition("%-growth - max-pxcor < 20 and wander? = true")
                .build());
    assertThat(plan.combinations()).isEqualTo(2);
    assertThat(
            IntStream.range(1, 50).mapToLong(repetition -> plan.combination(0).seed(1, repetition)))
        .doesNotHaveDuplicates()
        .allMatch(seed -> seed >= 0 && seed <= Integer.MAX_VALUE);
  }

  @Test
  void aDesignOfFormatThreeOpensWhole() {
    Design design = DesignReader.read(MODELS.resolve("format-3.yaml"), TestStudies.MODELS);
    assertThat(design.recording().measures()).containsExactly("clock", "the total");
    assertThat(design.settings().get("stop_when").text()).isEqualTo("total > 200");
    String yaml = DesignWriter.yaml(design);
    assertThat(yaml).startsWith("format: 3");
    assertThat(DesignWriter.yaml(DesignReader.parse(yaml, "", TestStudies.MODELS))).isEqualTo(yaml);
  }

  @Test
  void whatIsWrongWithAFileIsNamed() throws IOException {
    String text = Files.readString(MODELS.resolve("toy.nlogo"));
    Path file = Files.writeString(folder.resolve("m.nlogo"), text.replace("\n", "\r\n"));
    assertThatThrownBy(() -> open(file))
        .hasMessageContaining("\"helpers.nls\", which is not there");
    Files.writeString(folder.resolve("helpers.nls"), "to wander random-seed 4 end");
    assertThat(open(file).source().orElseThrow().cautions())
        .singleElement()
        .asString()
        .contains("random-seed");
    assertThat(
            TestStudies.MODELS
                .files()
                .open(file, Map.of("herd", "count turtles"))
                .passages()
                .get(0)
                .text())
        .contains("calls random-seed itself", "“herd” is the reporter “count turtles”");
    Files.writeString(file, text.replace("NetLogo 6.4.0", "NetLogo 5.3.1"));
    assertThat(new Plan(Design.of(open(file))).cautions())
        .anyMatch(caution -> caution.contains("saved by NetLogo 5"));
    Files.writeString(file, text.replace("NetLogo 6.4.0", "NetLogo 4.1.3"));
    assertThatThrownBy(() -> open(file)).hasMessageContaining("saved by NetLogo 4");
    Files.writeString(file, "to go end");
    assertThatThrownBy(() -> open(file)).hasMessageContaining("no NetLogo model");
  }

  @Test
  void anExperimentWithNoTimeLimitGetsAGenerousOneAndSaysSo() {
    BehaviorSpaceExperiment own = RunsInNetLogo.of(toy()).orElseThrow().experiments().get(0);
    VariableMatching matching =
        VariableMatching.guess(
            new BehaviorSpaceExperiment(
                "endless",
                1,
                0,
                own.variables(),
                List.of(),
                own.metrics(),
                own.commands(),
                own.manner()),
            toy());
    assertThat(matching.design().settings().get("max_steps").text()).isEqualTo("100000");
    assertThat(matching.leftOut()).singleElement().asString().contains("100,000");
  }

  @Test
  void aPenOverTicksIsAMeasureAndOneOverAnythingElseIsNot() {
    assertThat(NetLogoCode.plotted("plotxy ticks count turtles ; all")).contains("count turtles");
    assertThat(NetLogoCode.plotted("plotxy ticks / 7 count turtles")).isEmpty();
    assertThat(NetLogoCode.plotted("plotxy day count turtles")).isEmpty();
  }

  @Test
  void thePensThatTheCodeDrawsAreFound() {
    List<Widgets.Plot> plots =
        List.of(
            new Widgets.Plot("Shares", "", List.of(new Widgets.Pen("all", ""))),
            new Widgets.Plot("Ages", "", List.of()));
    assertThat(
            DrawnPens.of(
                NetLogoCode.words(
                    """
                    set-current-plot "shares" plot 1 create-temporary-plot-pen "red" plotxy ticks 2
                    set-current-plot "Ages" foreach kinds [ kind -> set-current-plot-pen (word kind) plot 3 ]
                    """),
                plots))
        .extracting(Widgets.Reporter::label)
        .containsExactly("Shares: all", "Shares: red", "Ages: every pen");
    assertThat(NetLogoCode.histogrammed("set-plot-x-range 0 9 histogram [age] of turtles"))
        .contains("[age] of turtles");
  }

  @Test
  void aModelIsIntroducedByItsInfoTabUnlessThatIsTheTemplate() {
    assertThat(
            InfoTab.introduction(
                "## WHAT IS IT?\n\nA **model** of\n[herds](x).\n\n## HOW IT WORKS\n\nSo."))
        .isEqualTo("A model of herds.");
    assertThat(
            InfoTab.introduction("## WHAT IS IT?\n\n(a general understanding)\n\n## HOW IT WORKS"))
        .isEmpty();
  }
}
