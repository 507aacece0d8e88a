package org.dovecote.formats.behaviorspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.dovecote.design.Design;
import org.dovecote.input.InputException;
import org.dovecote.model.Value;
import org.dovecote.plan.Plan;
import org.dovecote.sweep.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BehaviorSpaceExperimentTest {
  private static final String OLD =
      """
      <experiments>
        <!-- a remark -->
        <experiment name="old" repetitions="3" runMetricsEveryTick="false">
          <setup>setup</setup>
          <final>export-world</final>
          <timeLimit ticks="50"/>
          <metric>clustering</metric>
          <metric>count turtles</metric>
          <steppedValueSet variable="T" first="1" step="0.3" last="2"/>
          <enumeratedValueSet variable="network"><value value="&quot;ring&quot;"/></enumeratedValueSet>
          <enumeratedValueSet variable="N"><value value="20"/><value value="40"/></enumeratedValueSet>
          <enumeratedValueSet variable="colour?"><value value="true"/><value value="true"/></enumeratedValueSet>
        </experiment>
      </experiments>
      """;

  private static Design design(BehaviorSpaceExperiment experiment) {
    return VariableMatching.guess(experiment, TestStudies.MODELS.defaultModel()).design();
  }

  @Test
  void anExperimentIsFoundInEveryKindOfFile() {
    BehaviorSpaceExperiment expected = SetupReader.parse(OLD).get(0);
    assertThat(expected.runs()).isEqualTo(48);
    assertThat(
            SetupReader.parse(
                "\n"
                    + "<?xml version=\"1.0\" encoding=\"us-ascii\"?>\n"
                    + "<!DOCTYPE experiments SYSTEM \"behaviorspace.dtd\">\n"
                    + OLD))
        .containsExactly(expected);
    assertThat(
            SetupReader.parse(
                "to go if a < b [ stop ] end\n" + "@#$#@#$#@\n".repeat(7) + OLD + "@#$#@#$#@\n"))
        .containsExactly(expected);
    assertThat(
            SetupReader.parse(
                "<model version=\"NetLogo 7\"><code><![CDATA[a < b]]></code>" + OLD + "</model>"))
        .containsExactly(expected);
    assertThatThrownBy(() -> SetupReader.parse("code\n" + "@#$#@#$#@\n".repeat(11)))
        .hasMessageContaining("no BehaviorSpace experiment");
  }

  @Test
  void variablesAreMatchedAndTheRestIsListed() {
    VariableMatching matching =
        VariableMatching.guess(SetupReader.parse(OLD).get(0), TestStudies.MODELS.defaultModel());
    assertThat(
            matching.design().settings().entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue().text()))
        .containsExactly("T=1:0.3:2", "network=ring", "agents=20, 40", "max_steps=50");
    assertThat(String.join("; ", matching.leftOut()))
        .contains("colour?", "count turtles", "export-world")
        .doesNotContain("clustering");
    assertThatThrownBy(() -> matching.requireComplete(List.of())).hasMessageContaining("colour?");
  }

  @Test
  void entitiesAndDeepNestingAreRefused(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "secret");
    assertThatThrownBy(
            () ->
                SetupReader.parse(
                    "<!DOCTYPE experiments [<!ENTITY x SYSTEM \""
                        + secret.toUri()
                        + "\">]>"
                        + OLD.replace(">setup<", ">&x;<")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("never loads");
    assertThatThrownBy(() -> SetupReader.parse("<a>".repeat(5000) + "</a>".repeat(5000)))
        .hasMessageContaining("nested past");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ["x" [0 0.1 1]] | 11
          ["x" 0 0.1 1] | 3
          ["x" [0 0.3 1]] ["b?" true false] ; a remark | 8
          ["x" [1 -0.25 0]] ["s" "a ] b" "c"] | 10
          [“x” 1 2] [["x" 3]["y" 4 5]] [["y" 6]] | 4
          """)
  void theSyntaxIsCountedAsNetLogoCountsIt(String text, int combinations) {
    assertThat(VariableSyntax.parse(text).combinations()).isEqualTo(combinations);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ["x" [0 0 1]] | never reaches
          ["x" [0 1]] | three numbers
          ["x"] | no value
          ["x" 1] ["X" 2] | twice
          ["x" 1 | never closed
          [x 1] | name in quotes
          [[[[[[[[[[[[[[ | nested
          """)
  void mistakenSyntaxIsNamed(String text, String words) {
    assertThatThrownBy(() -> VariableSyntax.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Property(tries = 300, seed = "11")
  void anyTextIsReadOrRefusedButNeverCrashes(
      @ForAll @Chars({'[', ']', '"', 'x', '1', ' ', '\\', ';'}) @StringLength(max = 16)
          String text) {
    try {
      assertThat(VariableSyntax.parse(text).combinations()).isPositive();
    } catch (InputException e) {
      assertThat(e.getMessage()).endsWith(".");
    }
  }

  @Property(tries = 30, seed = "12")
  void aDesignSurvivesBothDialectsAndTheSyntax(
      @ForAll @IntRange(min = 1, max = 9) int tenths,
      @ForAll boolean condition,
      @ForAll boolean subs) {
    Plan plan =
        new Plan(
            TestStudies.design(
                "{name: 'a <b> & \"c\"', repetitions: 2, settings: {T: '1:0."
                    + tenths
                    + ":2', network: [ring, random], self_play: true, max_steps: 9}"
                    + (condition ? ", where: T < 1.5" : "")
                    + (subs ? ", sub_experiments: [{q: 0.1}, {S: [0.1, 0.2]}]}" : "}")));
    BehaviorSpaceExperiment experiment = BehaviorSpaceExperiment.of(plan);
    List<BehaviorSpaceExperiment> read =
        new ArrayList<>(List.of(VariableSyntax.parse(VariableSyntax.write(experiment))));
    for (SetupDialect dialect : SetupDialect.values()) {
      assertThat(dialect.xml(experiment).contains("<constants>"))
          .isEqualTo(dialect == SetupDialect.NETLOGO_7);
      read.addAll(SetupReader.parse(dialect.xml(experiment)));
      assertThat(read.get(read.size() - 1).name()).isEqualTo("a <b> & \"c\"");
    }
    assertThat(read)
        .allSatisfy(
            again ->
                assertThat(combinations(new Plan(design(again)))).isEqualTo(combinations(plan)));
  }

  private static Set<Map<String, Value>> combinations(Plan plan) {
    return IntStream.range(0, plan.combinations())
        .mapToObj(position -> plan.combination(position).changed())
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{settings: {T: 1.2}, where: T < 2}",
        "{settings: {T: [1.2, 1.5]}, sub_experiments: [{}, {q: 0.1}]}",
        "{settings: {T: '1.2:0.1:1.2', S: '0:1:0.5'}}"
      })
  void nothingIsWrittenThatNetLogoRefusesOrNeverEnds(String yaml) {
    Plan plan = new Plan(TestStudies.design(yaml));
    BehaviorSpaceExperiment read =
        SetupReader.parse(SetupDialect.NETLOGO_6.xml(BehaviorSpaceExperiment.of(plan))).get(0);
    assertThat(read.subExperiments()).noneMatch(List::isEmpty);
    assertThat(read.allVariables())
        .noneMatch(variable -> variable.stepped() && variable.count().intValue() == 1);
    assertThat(combinations(new Plan(design(read)))).isEqualTo(combinations(plan));
  }
}
