package org.dovecote.wizard;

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
import org.dovecote.design.ValueSet;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.When;
import org.dovecote.plan.Condition;

/** A form read as a design, with each mistake filed under the key that it belongs to. */
final class Reading {
  private final Form form;
  private final Design base;
  private final Map<String, String> mistakes = new LinkedHashMap<>();
  private final Map<Row, ValueSet> values = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final Design design;

  Reading(Form form, Design base) {
    this.form = form;
    this.base = base;
    // The base's own order is kept, as it is the order of the runs.
    Stream.concat(
            base.settings().keySet().stream().map(base::parameter), base.parameters().stream())
        .distinct()
        .map(Row::new)
        .forEach(rows::add);
    form.words(Keys.SUBS)
        .forEach(
            tag ->
                form.words(Keys.subSettings(tag))
                    .forEach(id -> rows.add(new Row(base.parameter(id), tag))));
    rows.forEach(row -> attempt(row.key("how"), () -> values.put(row, row.read(form))));
    rows.stream()
        .filter(row -> row.sub().isEmpty() && !applies(row.parameter().when()))
        .toList()
        .forEach(
            row -> {
              mistakes.remove(row.key("how"));
              values.remove(row);
            });

    DesignBuilder read =
        base.edit()
            .name(form.get(Keys.NAME))
            .title(form.get(Keys.TITLE))
            .settings(settings(""))
            .subExperiments(form.words(Keys.SUBS).stream().map(this::settings).toList())
            .condition("")
            .sampling(null)
            .precision(null);
    if (form.isOn(Keys.CONDITION_ON)) {
      attempt(
          Keys.CONDITION,
          () ->
              read.condition(
                  new Condition(form.get(Keys.CONDITION), base.parameters()).toString()));
    }
    if (!form.get(Keys.SAMPLE).isEmpty()) {
      attempt(
          Keys.SAMPLE_SIZE,
          () ->
              read.sampling(
                  Sampling.parse(form.get(Keys.SAMPLE) + ":" + form.get(Keys.SAMPLE_SIZE))));
    }
    attempt(Keys.REPETITIONS, () -> read.repetitions(form.get(Keys.REPETITIONS)));
    if (form.isOn(Keys.PRECISE)) {
      attempt(
          Keys.PRECISE,
          () ->
              read.precision(
                  Precision.parse(
                      base.model(),
                      form.get(Keys.PRECISE_MEASURE),
                      form.get(Keys.PRECISE_WITHIN),
                      form.get(Keys.PRECISE_LEAST))));
    }
    attempt(
        Keys.MEASURES,
        () ->
            read.recording(
                new Recording(ticked(Keys::measure), 0, List.of(), form.isOn(Keys.NETWORKS))));
    if (form.isOn(Keys.OVER_TIME) && !mistakes.containsKey(Keys.MEASURES)) {
      attempt(
          Keys.EVERY,
          () ->
              read.recording(
                  new Recording(
                      ticked(Keys::measure),
                      (int)
                          Numbers.whole(
                              "The steps between records",
                              form.get(Keys.EVERY),
                              1,
                              Recording.MAX_EVERY),
                      ticked(Keys::overTime),
                      form.isOn(Keys.NETWORKS))));
    }
    attempt(Keys.SEED, () -> read.seed(form.get(Keys.SEED)));
    design = read.build();
  }

  private void attempt(String key, Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      mistakes.put(key, e.getMessage());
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
    for (Row row : rows) {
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

  /** Whether it holds for some value that the form gives, or may once a mistake is mended. */
  boolean applies(When when) {
    return when.parameter().isEmpty()
        || rows.stream()
            .filter(row -> row.parameter().id().equals(when.parameter()))
            .anyMatch(
                row ->
                    values(row)
                        .map(given -> given.list().stream().anyMatch(when::holdsFor))
                        .orElse(mistakes.containsKey(row.key("how"))));
  }

  Optional<ValueSet> values(Row row) {
    return Optional.ofNullable(values.get(row));
  }

  /** The mistake at a key, or an empty text. */
  String mistake(String key) {
    return mistakes.getOrDefault(key, "");
  }

  Optional<String> firstMistake() {
    return mistakes.values().stream().findFirst();
  }

  /** Whatever is mistaken is left out of it. */
  Design design() {
    return design;
  }
}
