package org.dovecote.ui.wizard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.design.Precision;
import org.dovecote.design.Recording;
import org.dovecote.design.Sampling;
import org.dovecote.design.Search;
import org.dovecote.design.Sharpening;
import org.dovecote.design.Target;
import org.dovecote.design.ValueSet;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.library.StudyTitles;
import org.dovecote.model.Measure;
import org.dovecote.model.Parameter;
import org.dovecote.model.When;
import org.dovecote.plan.Condition;

/** A form read as a design, with each mistake filed under the key that it belongs to. */
final class ParsedForm {
  private final FormState form;
  private final Design base;
  private final Map<String, String> errors = new LinkedHashMap<>();
  private final Map<SettingFields, ValueSet> values = new HashMap<>();
  private final List<SettingFields> rows = new ArrayList<>();
  private final Map<TargetFields, Target> targets = new LinkedHashMap<>();
  private final Design design;

  /** {@code known} are the mistakes that have been found already. */
  ParsedForm(FormState form, Design base, Map<String, String> known) {
    errors.putAll(known);
    this.form = form;
    this.base = base;
    // Keep the base design's order of settings, as that decides the order of the runs.
    Stream.concat(
            base.settings().keySet().stream().map(base::parameter), base.parameters().stream())
        .distinct()
        .map(SettingFields::new)
        .forEach(rows::add);
    form.words(FormKeys.SUBS)
        .forEach(
            tag ->
                form.words(FormKeys.subSettings(tag)).stream()
                    .filter(
                        id -> base.parameters().stream().map(Parameter::id).anyMatch(id::equals))
                    .forEach(id -> rows.add(new SettingFields(base.parameter(id), tag))));
    rows.forEach(row -> attempt(row.key("how"), () -> values.put(row, withThoseRun(row))));
    rows.stream()
        .filter(row -> row.sub().isEmpty() && !applies(row.parameter().when()))
        .toList()
        .forEach(
            row -> {
              errors.remove(row.key("how"));
              values.remove(row);
            });

    DesignBuilder read =
        base.edit()
            .name(form.get(FormKeys.NAME))
            .title(form.get(FormKeys.TITLE))
            .settings(settings(""))
            .subExperiments(form.words(FormKeys.SUBS).stream().map(this::settings).toList())
            .condition("")
            .sampling(null)
            .precision(null)
            .roundRule(null);
    if (form.isOn(FormKeys.CONDITION_ON)) {
      attempt(
          FormKeys.CONDITION,
          () ->
              read.condition(
                  new Condition(form.get(FormKeys.CONDITION), base.parameters()).toString()));
    }
    boolean searching = form.get(FormKeys.SAMPLE).equals(FormKeys.SEARCH);
    if (!form.get(FormKeys.SAMPLE).isEmpty() && !searching) {
      attempt(
          FormKeys.SAMPLE_SIZE,
          () ->
              read.sampling(
                  Sampling.parse(
                      form.get(FormKeys.SAMPLE) + ":" + form.get(FormKeys.SAMPLE_SIZE))));
    }
    if ((!form.get(FormKeys.SAMPLE).isEmpty() || base.search().isPresent())
        && !DesignToForm.kind(base).equals(form.get(FormKeys.SAMPLE))) {
      // Charts chosen for another kind of design would hide the ones that suit this one.
      read.charts(List.of());
    }
    if (!searching) {
      attempt(FormKeys.REPETITIONS, () -> read.repetitions(form.get(FormKeys.REPETITIONS)));
    }
    if (form.isOn(FormKeys.PRECISE) && !searching) {
      attempt(
          FormKeys.PRECISE,
          () ->
              read.precision(
                  Precision.parse(
                      base.model(),
                      form.get(FormKeys.PRECISE_MEASURE),
                      form.get(FormKeys.PRECISE_WITHIN),
                      form.get(FormKeys.PRECISE_LEAST))));
    }
    attempt(
        FormKeys.MEASURES,
        () ->
            read.recording(
                new Recording(
                    ticked(FormKeys::measure), 0, List.of(), form.isOn(FormKeys.NETWORKS))));
    if (form.isOn(FormKeys.OVER_TIME) && !errors.containsKey(FormKeys.MEASURES)) {
      attempt(
          FormKeys.EVERY,
          () ->
              read.recording(
                  new Recording(
                      ticked(FormKeys::measure),
                      (int)
                          Numbers.whole(
                              "The steps between records",
                              form.get(FormKeys.EVERY),
                              1,
                              Recording.MAX_EVERY),
                      ticked(FormKeys::overTime),
                      form.isOn(FormKeys.NETWORKS))));
    }
    if (searching) {
      readSearch(read);
    } else if (form.isOn(FormKeys.THRESHOLD)) {
      attempt(FormKeys.THRESHOLD, () -> ThresholdQuestion.apply(form, read));
    } else if (form.isOn(FormKeys.SHARPEN) && form.get(FormKeys.SAMPLE).isEmpty()) {
      attempt(
          FormKeys.SHARPEN,
          () ->
              read.roundRule(
                  Sharpening.parse(
                      base.model(),
                      form.get(FormKeys.SHARPEN_MEASURE),
                      form.get(FormKeys.SHARPEN_HALVINGS),
                      sharpenedAxes())));
    }
    attempt(FormKeys.SEED, () -> read.seed(form.get(FormKeys.SEED)));
    attempt(FormKeys.TIME_LIMIT, () -> read.timeLimit(form.get(FormKeys.TIME_LIMIT)));
    attempt(FormKeys.SEED_SLIDER, () -> read.seedSlider(form.get(FormKeys.SEED_SLIDER)));
    design =
        form.get(FormKeys.NAME).isBlank()
            ? read.name(StudyTitles.automatic(read.build())).build()
            : read.build();
  }

  private void readSearch(DesignBuilder read) {
    List<TargetFields> all = TargetFields.all(form);
    all.forEach(
        target ->
            attempt(
                target.key("wish"), () -> targets.put(target, target.read(form, base.model()))));
    if (!base.search().map(Search::targets).equals(Optional.of(List.copyOf(targets.values())))) {
      read.charts(List.of());
    }
    attempt(
        FormKeys.BUDGET,
        () -> {
          int budget = Search.parseBudget(form.get(FormKeys.BUDGET));
          if (targets.size() == all.size()) {
            attempt(
                FormKeys.TARGETS,
                () -> read.roundRule(new Search(List.copyOf(targets.values()), List.of(budget))));
          }
        });
  }

  /** What is typed; when adding to a study, together with the values that it has. */
  private ValueSet withThoseRun(SettingFields row) {
    ValueSet typed = row.read(form);
    Parameter parameter = row.parameter();
    ValueSet own =
        base.settings().getOrDefault(parameter.id(), ValueSet.of(parameter.defaultValue()));
    boolean wasRun = form.words(FormKeys.APPLIED).contains(parameter.id());
    return wasRun && row.sub().isEmpty() ? typed.including(own) : typed;
  }

  /** The base design's sharpening axes, if the form still varies both; otherwise empty. */
  private List<String> sharpenedAxes() {

    List<String> varied =
        values.entrySet().stream()
            .filter(row -> row.getValue().varies())
            .map(row -> row.getKey().parameter().id())
            .toList();
    return base.roundRule() instanceof Sharpening own && varied.containsAll(own.axes())
        ? own.axes()
        : List.of();
  }

  private void attempt(String key, Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      errors.put(key, e.getMessage());
    }
  }

  private List<String> ticked(UnaryOperator<String> key) {
    return base.model().measures().stream()
        .map(Measure::id)
        .filter(id -> form.isOn(key.apply(id)))
        .toList();
  }

  private Map<String, ValueSet> settings(String sub) {
    Map<String, ValueSet> settings = new LinkedHashMap<>();
    for (SettingFields row : rows) {
      ValueSet given = values.get(row);
      if (given != null
          && row.sub().equals(sub)
          && (!sub.isEmpty()
              || base.settings().containsKey(row.parameter().id())
              || !given.equals(ValueSet.of(row.parameter().defaultValue())))) {
        settings.put(row.parameter().id(), given);
      }
    }
    return settings;
  }

  /**
   * Whether {@code when} holds for some value in the form, or might once a mistake is corrected.
   */
  boolean applies(When when) {
    return when.parameter().isEmpty()
        || rows.stream()
            .filter(row -> row.parameter().id().equals(when.parameter()))
            .anyMatch(
                row ->
                    values(row)
                        .map(given -> given.list().stream().anyMatch(when::holdsFor))
                        .orElse(errors.containsKey(row.key("how"))));
  }

  Optional<ValueSet> values(SettingFields row) {
    return Optional.ofNullable(values.get(row));
  }

  Optional<Target> target(TargetFields fields) {
    return Optional.ofNullable(targets.get(fields));
  }

  /** The mistake at a key, or an empty text. */
  String error(String key) {
    return errors.getOrDefault(key, "");
  }

  Optional<String> firstError() {
    return errors.values().stream().findFirst();
  }

  /** The design, without the fields that have mistakes. */
  Design design() {
    return design;
  }
}
