package org.dovecote.wizard;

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
import org.dovecote.desk.Desk;
import org.dovecote.model.Measure;
import org.dovecote.model.Parameter;
import org.dovecote.plan.Plan;
import org.dovecote.report.Methods;
import org.dovecote.study.StudyInfo;
import org.dovecote.sweep.ThreadBudget;
import org.dovecote.viewer.RunViewer;
import org.dovecote.viewer.WatchedRun;
import org.dovecote.widget.Card;
import org.dovecote.widget.Choice;
import org.dovecote.widget.Column;
import org.dovecote.widget.Controls;
import org.dovecote.widget.Look;
import org.dovecote.widget.Prose;
import org.dovecote.widget.Text;

/** Step 5: the experiment in words, and other things to do with it. */
final class ReviewStep {
  private ReviewStep() {}

  static JComponent of(Editor editor) {
    Desk desk = editor.desk;
    Column page =
        Editor.page(
            "Review",
            "Results are saved as they come, so you can pause or quit whenever you like. You can"
                + " give the study a name and a place later.");
    JPanel facts =
        new Card("insets 14 16 14 16, wrap 2, gapy 6, hidemode 3", "[230!][grow, fill]", "");
    editor.fill(
        facts,
        () -> List.of(editor.verdict().facts(), editor.verdict().problem()),
        () -> {
          editor
              .verdict()
              .facts()
              .forEach(
                  (heading, words) -> {
                    facts.add(new Text(heading, Look.MUTED), "top");
                    facts.add(new Prose(words, Look.TEXT), Prose.WIDE);
                  });
          if (editor.verdict().facts().isEmpty()) {
            facts.add(
                new Prose(
                    editor.verdict().problem().isEmpty()
                        ? "Checking the design…"
                        : "Mend the mistake named below, and the summary will appear here.",
                    Look.MUTED),
                Prose.WIDE + ", span");
          }
        });
    page.add(facts, "wmax 860");
    page.add(
        editor.prose("notices", Look.TEXT, () -> String.join("\n", editor.verdict().notices())),
        Prose.WIDE);

    JTextField seed = editor.field(Keys.SEED, "Seed", Keys.SEED);
    seed.setEnabled(!editor.enlarging());
    Choice<Integer> threads =
        new Choice<>(
            "threads",
            "Runs at once",
            IntStream.rangeClosed(1, ThreadBudget.cores()).boxed().toList(),
            Math.min(ThreadBudget.cores(), desk.memory.threads()),
            String::valueOf,
            count -> {
              desk.memory.set("threads", count);
              editor.refresh();
            });
    JPanel fields = Controls.panel("insets 8 0 8 0, wrap 3", "[110!][150!, fill][]");
    fields.add(new Text("Seed").naming(seed));
    fields.add(seed);
    fields.add(new Text("The same seed always gives the same results.", Look.MUTED));
    fields.add(new Text("Runs at once").naming(threads));
    fields.add(threads);
    fields.add(new Text("Fewer leave the computer freer, and change no result.", Look.MUTED));
    page.add(fields);
    page.add(editor.mistake(Keys.SEED), Prose.WIDE);

    JPanel buttons = Controls.panel("insets 0", "");
    buttons.add(
        planButton(
            editor,
            "try",
            "Try one run",
            plan -> desk.navigator.show(new RunViewer(desk, WatchedRun.trial(plan)))));
    buttons.add(
        planButton(
            editor, "save-design", "Save the design…", plan -> desk.saveDesign(plan.design())));
    buttons.add(
        editor.showWhen(
            planButton(editor, "cluster", "Run on a cluster…", plan -> ClusterForm.ask(desk, plan)),
            () -> !editor.enlarging()));
    page.add(buttons);
    return page.scrolling();
  }

  private static JButton planButton(
      Editor editor, String name, String text, Consumer<Plan> action) {
    return editor.enableWhen(
        Controls.button(name, text, () -> editor.verdict().plan().ifPresent(action)),
        () -> editor.verdict().plan().isPresent());
  }

  /** Not for the event thread, as a setting may have a million values. */
  static Map<String, String> facts(Plan plan) {
    Map<String, String> facts = new LinkedHashMap<>();
    StudyInfo info = StudyInfo.of(plan);
    info.varied().forEach(setting -> facts.put(setting.label(), Methods.values(info, setting)));
    facts.put("Only where", info.method().condition());
    facts.put(
        "Sub-experiments",
        info.method().subExperiments() == 0
            ? ""
            : Integer.toString(info.method().subExperiments()));
    facts.put(
        "Fixed",
        info.settings().stream()
            .filter(
                setting ->
                    !setting.varies()
                        && (setting.parameter().section() != Parameter.Section.MORE
                            || !setting.values().contains(setting.parameter().defaultValue())))
            .map(setting -> setting.label() + ": " + Methods.values(info, setting))
            .collect(joining(";  ")));
    facts.put("Each combination is run", Methods.repetitions(info));
    facts.put("Measured", info.shownMeasures().stream().map(Measure::label).collect(joining(", ")));
    facts.put(
        "Recorded over time", info.overTime().stream().map(Measure::label).collect(joining(", ")));
    facts.values().removeIf(String::isEmpty);
    return facts;
  }
}
