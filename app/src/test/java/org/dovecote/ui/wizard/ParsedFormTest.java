package org.dovecote.ui.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.examples.Example;
import org.dovecote.library.StudyTitles;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.yaml.DesignReader;
import org.dovecote.yaml.DesignWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ParsedFormTest {
  private static final ModelRegistry MODELS = ModelRegistry.bundled();
  private static final Design BLANK = Design.of(MODELS.defaultModel());
  private final FormState form = new FormState(DesignToForm.texts(BLANK));

  private ParsedForm parsed() {
    return new ParsedForm(form, BLANK, Map.of());
  }

  static Stream<Design> designs() {
    return Stream.concat(
        Example.all().stream().map(example -> example.design(MODELS)),
        Stream.of(
            DesignReader.parse(
                "{settings: {T: 1..2}, sample: 'latin:20', repetitions: 30, keep_networks: true,"
                    + " until_precise: {measure: cooperation, within: 0.05}}",
                "sampled",
                MODELS)));
  }

  /** As YAML, since that also shows the order of the settings, which is the order of the runs. */
  @ParameterizedTest(name = "{index}")
  @MethodSource("designs")
  void aDesignComesOutOfTheFormAsItWentIn(Design design) {
    ParsedForm parsed = new ParsedForm(new FormState(DesignToForm.texts(design)), design, Map.of());
    assertThat(parsed.firstError()).isEmpty();
    assertThat(DesignWriter.yaml(parsed.design()))
        .isEqualTo(DesignWriter.yaml(design.edit().name(StudyTitles.of(design)).build()));
  }

  @ParameterizedTest
  @CsvSource({
    "q.value, 2, q.how",
    "agents.value, 2.5, agents.how",
    "repetitions, 0, repetitions",
    "seed, soon, seed",
    "condition, T +, condition",
    "precise.within, 0, precise",
    "over-time.every, 0, over-time.every",
    "sample.size, 1, sample.size"
  })
  void aMistakeIsFiledUnderItsOwnKey(String key, String text, String filed) {
    form.setAll(
        Map.of(
            FormKeys.CONDITION_ON,
            "true",
            FormKeys.CONDITION,
            "T > 1",
            FormKeys.PRECISE,
            "true",
            FormKeys.OVER_TIME,
            "true",
            FormKeys.SAMPLE,
            "latin"));
    assertThat(parsed().firstError()).isEmpty();
    form.set(key, text);
    assertThat(parsed().error(filed)).isNotEmpty();
    assertThat(parsed().firstError()).contains(parsed().error(filed));
  }

  @Test
  void aMistakeInAHiddenSettingCountsOnlyOnceItApplies() {
    form.set("noise.value", "loud");
    assertThat(parsed().firstError()).isEmpty();
    form.setAll(Map.of("rule.how", "list", "rule.list", "replicator, fermi"));
    assertThat(parsed().error("noise.how")).contains("loud");
  }

  @ParameterizedTest
  @CsvSource({
    "q, range, 0:0.1:1",
    "agents, range, 500:100:1500",
    "P, range, -1:0.2:1",
    "T, span, 0.75..2.25"
  })
  void varyingAFixedSettingStartsFromSensibleValues(String id, String how, String values) {
    form.set(id + ".how", how);
    assertThat(parsed().design().settings()).containsOnlyKeys(id);
    assertThat(parsed().design().settings().get(id).text()).isEqualTo(values);
  }
}
