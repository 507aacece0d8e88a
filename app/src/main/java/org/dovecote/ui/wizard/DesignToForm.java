package org.dovecote.ui.wizard;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dovecote.design.Design;
import org.dovecote.design.Precision;
import org.dovecote.design.Recording;
import org.dovecote.design.Sharpening;
import org.dovecote.design.ValueSet;
import org.dovecote.design.ValueSetParser;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.library.StudyTitles;
import org.dovecote.model.Measure;
import org.dovecote.model.Parameter;
import org.dovecote.model.games.GamesModel;
import org.dovecote.yaml.DesignWriter;

/** Turns a design into the texts of a form. */
final class DesignToForm {
  private DesignToForm() {}

  static Map<String, String> texts(Design design) {
    Map<String, String> texts = new HashMap<>(settings(design));
    if (design.model() instanceof GamesModel games) {
      texts.putAll(GameFields.texts(games.game()));
    }
    texts.put(FormKeys.BASE, DesignWriter.yaml(design));
    texts.put(FormKeys.NAME, StudyTitles.given(design).orElse(""));
    texts.put(FormKeys.TITLE, design.title());
    texts.put(
        FormKeys.TIME_LIMIT, design.timeLimit() == 0 ? "" : Integer.toString(design.timeLimit()));
    texts.put(FormKeys.SEED_SLIDER, design.routine().seedSlider());
    texts.put(
        FormKeys.REPETITIONS,
        Integer.toString(
            design.search().isPresent() ? Design.USUAL_REPETITIONS : design.repetitions()));
    texts.put(FormKeys.SEED, Long.toString(design.seed()));

    Recording recording = design.recording();
    for (Measure measure : design.model().measures()) {
      texts.put(
          FormKeys.measure(measure.id()),
          Boolean.toString(recording.measures().contains(measure.id())));
      texts.put(
          FormKeys.overTime(measure.id()),
          Boolean.toString(
              recording.every() > 0
                  ? recording.overTime().contains(measure.id())
                  : recording.measures().get(0).equals(measure.id())
                      || design.model().strategies().stream()
                          .anyMatch(strategy -> strategy.measure().equals(measure.id()))));
    }
    texts.put(FormKeys.OVER_TIME, Boolean.toString(recording.every() > 0));
    texts.put(FormKeys.EVERY, Integer.toString(Math.max(1, recording.every())));
    texts.put(FormKeys.NETWORKS, Boolean.toString(recording.networks()));

    Sharpening sharpening =
        design.roundRule() instanceof Sharpening own
            ? own
            : new Sharpening(recording.measures().get(0), 2, List.of());
    texts.put(FormKeys.SHARPEN, Boolean.toString(design.roundRule() instanceof Sharpening));
    texts.put(FormKeys.SHARPEN_MEASURE, sharpening.measure());
    texts.put(FormKeys.SHARPEN_HALVINGS, Integer.toString(sharpening.halvings()));
    Precision precision =
        Objects.requireNonNullElse(
            design.precision(),
            new Precision(recording.measures().get(0), 0.1, Precision.DEFAULT_MINIMUM));
    texts.putAll(ThresholdQuestion.texts(design));
    texts.putAll(TargetFields.texts(design));
    texts.put(FormKeys.PRECISE, Boolean.toString(design.precision() != null));
    texts.put(FormKeys.PRECISE_MEASURE, precision.measure());
    texts.put(FormKeys.PRECISE_WITHIN, Numbers.exact(precision.within()));
    texts.put(FormKeys.PRECISE_LEAST, Integer.toString(precision.minimum()));
    return texts;
  }

  /** Just the texts that decide which combinations there are. */
  static Map<String, String> settings(Design design) {
    Map<String, String> texts = new HashMap<>();
    for (Parameter parameter : design.parameters()) {
      SettingFields fields = new SettingFields(parameter);
      ValueSet values =
          design.settings().getOrDefault(parameter.id(), ValueSet.of(parameter.defaultValue()));
      texts.putAll(fields.texts(values));
      String usual = design.model().usualRanges().get(parameter.id());
      if (usual != null && !values.varies()) {
        texts.putAll(fields.rangeTexts(new ValueSetParser(parameter).any(usual)));
      }
    }
    List<String> tags =
        IntStream.rangeClosed(1, design.subExperiments().size())
            .mapToObj(Integer::toString)
            .toList();
    texts.put(FormKeys.SUBS, String.join(" ", tags));
    for (int index = 0; index < tags.size(); index++) {
      String tag = tags.get(index);
      Map<String, ValueSet> own = design.subExperiments().get(index);
      texts.put(FormKeys.subSettings(tag), String.join(" ", own.keySet()));
      own.forEach(
          (id, values) -> texts.putAll(new SettingFields(design.parameter(id), tag).texts(values)));
    }
    texts.put(FormKeys.CONDITION, design.condition());
    texts.put(FormKeys.CONDITION_ON, Boolean.toString(!design.condition().isEmpty()));
    texts.put(FormKeys.SAMPLE, kind(design));
    texts.put(
        FormKeys.SAMPLE_SIZE,
        Integer.toString(design.sampling() == null ? 256 : design.sampling().size()));
    return texts;
  }

  /** The value of {@link FormKeys#SAMPLE}. */
  static String kind(Design design) {
    if (design.search().isPresent()) {
      return FormKeys.SEARCH;
    }
    return design.sampling() == null ? "" : Names.of(design.sampling().method());
  }
}
