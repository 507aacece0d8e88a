package org.dovecote.ui.wizard;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.dovecote.design.Sharpening;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.When;
import org.dovecote.plugins.ModelHabits;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** Step 4: how often to repeat, and what to keep of each run. */
final class MeasureStep {
  private MeasureStep() {}

  /** The listener is given a model with measures that the user has typed, and their ids. */
  static JComponent of(WizardState state, BiConsumer<Model, Set<String>> measureAdded) {
    ScrollableColumn page =
        WizardState.page(
            "Measure",
            "Runs differ by chance, so each combination is repeated and the results are averaged.");
    JPanel repetitions = Controls.panel("insets 0, wrap 1, fillx", "[grow, fill]");
    repetitions(state, repetitions);
    page.add(state.showWhen(repetitions, () -> !state.searching()));
    page.add(
        state.showWhen(
            new WrappedText(
                "The search decides how often, and always keeps the measures of its targets.",
                TextStyle.TEXT),
            state::searching),
        WrappedText.WIDE);
    sharpening(state, page);
    if (state.model().source().isPresent() || !state.form.get(FormKeys.TIME_LIMIT).isEmpty()) {
      eachRun(state, page);
    }
    if (state.extending()) {
      page.add(
          new WrappedText(
              "A study keeps the measures that it began with. To change them, make a new experiment"
                  + " from it.",
              TextStyle.MUTED),
          WrappedText.WIDE + ", gaptop 10");
    } else {
      page.add(new PlainLabel("At the end of each run", TextStyle.HEADING), "gaptop 8");
      page.add(boxes(state, measure -> measure.levels() == 0, FormKeys::measure));
      state
          .model()
          .source()
          .ifPresent(source -> page.add(ReporterBox.of(state.context, source, measureAdded)));
      page.add(state.errorText(FormKeys.MEASURES), WrappedText.WIDE);
      extras(state, page);
    }
    page.add(
        state.prose("disk", TextStyle.TEXT, () -> state.validation().diskSpace()),
        WrappedText.WIDE + ", gaptop 6");
    return page.scrolling();
  }

  private static void repetitions(WizardState state, JPanel page) {
    FormState form = state.form;
    JTextField count = state.field(FormKeys.REPETITIONS, "Repetitions", FormKeys.REPETITIONS);
    PlainLabel label = new PlainLabel("").naming(count);
    state.bind(
        label,
        () -> label.setText(form.isOn(FormKeys.PRECISE) ? "Maximum repetitions" : "Repetitions"));
    JPanel line = Controls.panel("insets 0", "[][80!, fill]20[]");
    line.add(label);
    line.add(count);
    line.add(
        state.check(
            FormKeys.PRECISE,
            "Repeat only until precise",
            on -> PrecisionAdvice.ticked(state, on)));
    page.add(line);
    page.add(state.errorText(FormKeys.REPETITIONS), WrappedText.WIDE);

    JPanel precise = Controls.panel("insets 0", "");
    precise.add(new PlainLabel("Stop once"));
    precise.add(
        measureChoice(state, FormKeys.PRECISE_MEASURE, "The measure that must be precise"),
        "wmax 300");
    precise.add(new PlainLabel("is known to within ±"));
    precise.add(
        state.field(
            FormKeys.PRECISE_WITHIN, "Greatest reach of the 95% interval", FormKeys.PRECISE),
        "width 70!");
    precise.add(new PlainLabel("(95% interval),"), "wrap");
    precise.add(new PlainLabel("but not before"));
    precise.add(
        state.field(FormKeys.PRECISE_LEAST, "Minimum repetitions", FormKeys.PRECISE),
        "split 2, width 60!");
    precise.add(new PlainLabel("runs"));
    page.add(state.showWhen(precise, () -> form.isOn(FormKeys.PRECISE)));
    page.add(state.errorText(FormKeys.PRECISE), WrappedText.WIDE);
    page.add(
        state.prose(
            "precise.advice",
            TextStyle.MUTED,
            () ->
                state
                    .validation()
                    .plan()
                    .map(PrecisionAdvice::text)
                    .orElse(form.isOn(FormKeys.PRECISE) ? " " : "")),
        WrappedText.WIDE);
  }

  private static void eachRun(WizardState state, ScrollableColumn page) {
    JTextField seconds =
        state.field(
            FormKeys.TIME_LIMIT, "Seconds after which a run is given up", FormKeys.TIME_LIMIT);
    seconds.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "No limit");
    JPanel line = Controls.panel("insets 0", "");
    line.add(new PlainLabel("Give up a run after").naming(seconds));
    line.add(seconds, "width 80!");
    line.add(new PlainLabel("seconds"));
    List<String> sliders =
        Stream.concat(
                Stream.of("", state.form.get(FormKeys.SEED_SLIDER)),
                ModelHabits.of(state.model()).seedSliders().stream())
            .distinct()
            .toList();
    if (sliders.size() > 1 && !state.extending()) {
      line.add(new PlainLabel("Give each run's seed to"), "gapleft 24");
      line.add(
          state.choice(
              FormKeys.SEED_SLIDER,
              "The slider that takes each run's seed",
              sliders,
              id -> id.isEmpty() ? "No slider" : id),
          "wmax 220");
    }
    page.add(line);
    page.add(state.errorText(FormKeys.TIME_LIMIT), WrappedText.WIDE);
  }

  static JComponent measureChoice(WizardState state, String key, String accessibleName) {
    return choice(state, key, accessibleName, numbers(state));
  }

  private static JComponent choice(
      WizardState state, String key, String accessibleName, Map<String, String> labels) {
    return state.choice(
        key, accessibleName, List.copyOf(labels.keySet()), id -> labels.getOrDefault(id, id));
  }

  /** The labels of the measures that are single numbers, by id. */
  private static Map<String, String> numbers(WizardState state) {
    Map<String, String> labels = new LinkedHashMap<>();
    state.model().measures().stream()
        .filter(measure -> measure.levels() == 0)
        .forEach(measure -> labels.put(measure.id(), measure.label()));
    return labels;
  }

  private static void sharpening(WizardState state, ScrollableColumn page) {
    BooleanSupplier grid =
        () -> state.form.get(FormKeys.SAMPLE).isEmpty() && !state.form.isOn(FormKeys.THRESHOLD);
    page.add(
        state.showWhen(
            state.check(FormKeys.SHARPEN, "Sharpen: add runs only where the result changes"), grid),
        "growx 0");
    Map<String, String> followed = numbers(state);
    if (Sharpening.mayHavePhases(state.model())) {
      followed.putIfAbsent(Sharpening.PHASES, "The phase (who survives)");
    }
    JPanel line = Controls.panel("insets 0", "");
    line.add(new PlainLabel("Where"));
    line.add(
        choice(state, FormKeys.SHARPEN_MEASURE, "The measure whose map is sharpened", followed),
        "wmax 300");
    line.add(new PlainLabel("changes, make the steps"));
    line.add(
        state.choice(
            FormKeys.SHARPEN_HALVINGS,
            "How much finer the steps become",
            IntStream.rangeClosed(1, Sharpening.MAX_HALVINGS).mapToObj(Integer::toString).toList(),
            halvings -> (1 << Integer.parseInt(halvings)) + " times as fine"));
    page.add(
        state.showWhen(line, () -> grid.getAsBoolean() && state.form.isOn(FormKeys.SHARPEN)),
        "gapleft 22");
  }

  private static void extras(WizardState state, ScrollableColumn page) {
    BooleanSupplier overTime = () -> state.form.isOn(FormKeys.OVER_TIME);
    page.add(new PlainLabel("Also keep", TextStyle.HEADING), "gaptop 8");
    if (state.model().hasNetwork()) {
      page.add(
          state.check(FormKeys.NETWORKS, "Each run's final network, for the neighbourhood chart"),
          "growx 0");
    }
    JPanel line = Controls.panel("insets 0", "");
    line.add(state.check(FormKeys.OVER_TIME, "Records over time, every"));
    line.add(
        state.enableWhen(
            state.field(FormKeys.EVERY, "Steps between records", FormKeys.EVERY), overTime),
        "width 60!");
    line.add(new PlainLabel("steps (the first and the last are always kept)"));
    page.add(line);
    page.add(
        state.showWhen(
            boxes(state, measure -> measure.when().equals(When.ALWAYS), FormKeys::overTime),
            overTime),
        "gapleft 22");
    page.add(state.errorText(FormKeys.EVERY), WrappedText.WIDE);
  }

  private static JPanel boxes(
      WizardState state, Predicate<Measure> offered, UnaryOperator<String> key) {
    JPanel boxes = Controls.panel("insets 0, wrap 3, gapy 3", "[240:280:]");
    state.model().measures().stream()
        .filter(offered)
        .forEach(
            measure -> {
              JCheckBox box = state.check(key.apply(measure.id()), measure.label());
              box.setToolTipText(Controls.withoutHtml(measure.label() + ". " + measure.help()));
              boxes.add(
                  state.showWhen(box, () -> state.parsed().applies(measure.when())),
                  "wmin 0, wmax 280");
            });
    return boxes;
  }
}
