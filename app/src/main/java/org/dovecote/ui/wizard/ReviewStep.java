package org.dovecote.ui.wizard;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.apache.commons.lang3.StringUtils;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.design.RoundRule;
import org.dovecote.design.Routine;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.model.Parameter;
import org.dovecote.model.games.GamesModel;
import org.dovecote.plan.Plan;
import org.dovecote.prose.DesignText;
import org.dovecote.prose.RoundText;
import org.dovecote.replay.WatchedRun;
import org.dovecote.results.StudyInfo;
import org.dovecote.sweep.ThreadBudget;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.viewer.RunViewer;
import org.dovecote.ui.widgets.Card;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** Step 5: the experiment in words, and other things to do with it. */
final class ReviewStep {
  private ReviewStep() {}

  static JComponent of(WizardState state) {
    AppContext context = state.context;
    ScrollableColumn page =
        WizardState.page(
            "Review",
            "Results are saved as they come, so you can pause or quit whenever you like. You can"
                + " give the study a name and a place later.");
    JPanel summary =
        new Card("insets 14 16 14 16, wrap 2, gapy 6, hidemode 3", "[230!][grow, fill]", "");
    state.fill(
        summary,
        () -> List.of(state.validation().summary(), state.validation().problem()),
        () -> {
          state
              .validation()
              .summary()
              .forEach(
                  (heading, words) -> {
                    summary.add(new PlainLabel(heading, TextStyle.MUTED), "top");
                    summary.add(new WrappedText(words, TextStyle.TEXT), WrappedText.WIDE);
                  });
          if (state.validation().summary().isEmpty()) {
            summary.add(
                new WrappedText(
                    state.validation().problem().isEmpty()
                        ? "Checking the design…"
                        : "Correct the mistake named below, and the summary will appear here.",
                    TextStyle.MUTED),
                WrappedText.WIDE + ", span");
          }
        });
    page.add(summary, "wmax 860");
    page.add(
        state.prose(
            "notices", TextStyle.TEXT, () -> String.join("\n", state.validation().notices())),
        WrappedText.WIDE);

    JTextField seed = state.field(FormKeys.SEED, "Seed", FormKeys.SEED);
    seed.setEnabled(!state.extending());
    DropDown<Integer> threads =
        new DropDown<>(
            "threads",
            "Runs at once",
            IntStream.rangeClosed(1, ThreadBudget.cores()).boxed().toList(),
            Math.min(ThreadBudget.cores(), context.preferences.threads()),
            String::valueOf,
            count -> {
              context.preferences.set("threads", count);
              state.refresh();
            });
    JPanel fields = Controls.panel("insets 8 0 8 0, wrap 3", "[110!][150!, fill][]");
    fields.add(new PlainLabel("Seed").naming(seed));
    fields.add(seed);
    fields.add(new PlainLabel("The same seed always gives the same results.", TextStyle.MUTED));
    fields.add(new PlainLabel("Runs at once").naming(threads));
    fields.add(threads);
    fields.add(
        new PlainLabel("Fewer leave the computer freer, and change no result.", TextStyle.MUTED));
    page.add(fields);
    page.add(state.errorText(FormKeys.SEED), WrappedText.WIDE);

    JPanel buttons = Controls.panel("insets 0", "");
    buttons.add(
        planButton(
            state,
            "try",
            "Try one run",
            plan -> {
              state.agreeToTypedCode();
              context.navigator.show(new RunViewer(context, WatchedRun.trial(plan)));
            }));
    buttons.add(
        planButton(
            state, "save-design", "Save the design…", plan -> context.saveDesign(plan.design())));
    buttons.add(
        state.showWhen(
            planButton(
                state,
                "cluster",
                "Run on a cluster…",
                plan -> {
                  state.agreeToTypedCode();
                  // A mistake should not first show on the cluster.
                  context.newTask().start(plan::checked, sound -> SlurmForm.ask(context, sound));
                }),
            () -> !state.extending()));
    page.add(buttons);
    return page.scrolling();
  }

  private static JButton planButton(
      WizardState state, String name, String text, Consumer<Plan> action) {
    return state.enableWhen(
        Controls.button(name, text, () -> state.validation().plan().ifPresent(action)),
        () -> state.validation().plan().isPresent());
  }

  /** Not for the event thread, as a setting may have a million values. */
  static Map<String, String> summary(Plan plan) {
    Map<String, String> summary = new LinkedHashMap<>();
    StudyInfo info = StudyInfo.of(plan);
    if (plan.design().model() instanceof GamesModel games) {
      summary.put("Game", games.game().payoffsInWords());
    }
    info.varied()
        .forEach(setting -> summary.put(setting.label(), DesignText.values(info, setting)));
    summary.put("Only where", info.conditionInWords());
    summary.put(
        "Sub-experiments",
        info.method().subExperiments() == 0
            ? ""
            : Integer.toString(info.method().subExperiments()));
    summary.put(
        "Fixed",
        info.settings().stream()
            .filter(
                setting ->
                    !setting.varies()
                        && (setting.parameter().section() != Parameter.Section.MORE
                            || !setting.values().contains(setting.parameter().defaultValue())))
            .map(setting -> setting.label() + ": " + DesignText.values(info, setting))
            .collect(joining(";  ")));
    summary.put("Each combination is run", DesignText.repetitions(info));
    RoundRule rule = plan.roundRule();
    if (rule != null) {
      summary.put(StringUtils.capitalize(rule.activity()), RoundText.aim(info, rule));
    }
    plan.design().charts().stream()
        .limit(1)
        .filter(chart -> chart.kind() == ChartKind.THRESHOLD && rule != null)
        .forEach(
            chart ->
                summary.put(
                    "Threshold",
                    "where "
                        + chart
                            .get(ChartOption.MEASURE)
                            .flatMap(id -> Names.lookUp(id, info.measures(), Measure::id))
                            .map(Measure::label)
                            .map(Names::inSentence)
                            .orElse("the result")
                        + " crosses "
                        + chart.text(ChartOption.LEVEL).orElse("half-way")));
    summary.put(
        "Measured", info.shownMeasures().stream().map(Measure::label).collect(joining(", ")));
    summary.put(
        "Recorded over time", info.overTime().stream().map(Measure::label).collect(joining(", ")));
    Routine routine = plan.design().routine();
    routine.code().forEach((place, code) -> summary.put(place.label(), code));
    summary.put("Takes each run's seed", routine.seedSlider());
    summary.put("Seeds", StringUtils.abbreviate(StringUtils.join(routine.seeds(), ", "), "…", 80));
    summary.values().removeIf(String::isEmpty);
    return summary;
  }
}
