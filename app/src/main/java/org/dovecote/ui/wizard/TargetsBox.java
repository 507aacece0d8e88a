package org.dovecote.ui.wizard;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.dovecote.design.Target;
import org.dovecote.formats.rows.ObservedTable;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.ui.widgets.Card;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** Asks what a search should find: a line for each target, which reads as a sentence. */
final class TargetsBox {
  private final WizardState state;
  private final FormState form;

  private TargetsBox(WizardState state) {
    this.state = state;
    form = state.form;
  }

  static JPanel of(WizardState state) {
    TargetsBox targets = new TargetsBox(state);
    JPanel box = new Card("insets 8 12 8 12, wrap 1, hidemode 3, gapy 4", "[grow, fill]", "");
    state.fill(
        box,
        () -> List.of(state.form.get(FormKeys.TARGETS), state.model().measures()),
        () -> targets.fill(box));
    return state.showWhen(box, state::searching);
  }

  private void fill(JPanel box) {
    List<TargetFields> all = TargetFields.all(form);
    for (TargetFields target : all) {
      box.add(line(target, all));
      box.add(
          state.showWhen(observed(target), () -> target.wish(form) == TargetFields.Wish.OBSERVED));
      box.add(state.errorText(target.key("wish")), WrappedText.WIDE);
    }
    box.add(state.errorText(FormKeys.TARGETS), WrappedText.WIDE);
  }

  private JPanel line(TargetFields target, List<TargetFields> all) {
    BooleanSupplier range = () -> target.wish(form) == TargetFields.Wish.RANGE;
    JPanel line = Controls.panel("insets 0, fillx", "");
    line.add(new PlainLabel(target.equals(all.get(0)) ? "Find" : "and"), "split, width 34!");
    line.add(
        MeasureStep.measureChoice(state, target.key("measure"), "The measure that has a target"),
        "wmax 240");
    line.add(
        state.choice(
            target.key("wish"),
            "What is wanted of it",
            Stream.of(TargetFields.Wish.values()).map(Names::of).toList(),
            id -> Names.find("target", id, TargetFields.Wish.values()).words()));
    line.add(
        state.showWhen(
            state.field(target.key("low"), "Lower end of the target", target.key("wish")), range),
        "width 70!");
    line.add(state.showWhen(new PlainLabel("and"), range));
    line.add(
        state.showWhen(
            state.field(target.key("high"), "Upper end of the target", target.key("wish")), range),
        "width 70!");
    if (all.size() > 1) {
      line.add(
          Controls.named(
              Controls.quiet(
                  "",
                  "×",
                  () ->
                      form.set(
                          FormKeys.TARGETS,
                          all.stream()
                              .filter(other -> !other.equals(target))
                              .map(TargetFields::tag)
                              .collect(Collectors.joining(" ")))),
              target.key("remove"),
              "Remove this target"));
    }
    if (target.equals(all.get(all.size() - 1))) {
      line.add(Controls.quiet("target.add", "Add a target", () -> add(all)), "gapleft push");
    }
    return line;
  }

  /** For a measure that has none yet, if there is one. */
  private void add(List<TargetFields> all) {
    List<String> taken = all.stream().map(target -> form.get(target.key("measure"))).toList();
    String measure =
        state.model().measures().stream()
            .filter(each -> each.levels() == 0)
            .map(Measure::id)
            .filter(id -> !taken.contains(id))
            .findFirst()
            .orElse(taken.get(0));
    String tag =
        Integer.toString(
            1
                + all.stream()
                    .mapToInt(target -> Integer.parseInt(target.tag()))
                    .max()
                    .orElseThrow());
    Map<String, String> texts = new TargetFields(tag).texts(new Target.Extreme(measure, true));
    texts.put(FormKeys.TARGETS, form.get(FormKeys.TARGETS) + " " + tag);
    form.setAll(texts);
  }

  private JPanel observed(TargetFields target) {
    JPanel box = Controls.panel("insets 0", "[34!][200!, fill][grow, fill]");
    box.add(
        new JScrollPane(state.paragraph(target.key("values"), "Observed steps and values")),
        "skip, spany 2, height 92!");
    box.add(
        state.prose(target.key("note"), TextStyle.MUTED, () -> note(target)),
        WrappedText.WIDE + ", top, wrap");
    box.add(
        Controls.button(target.key("read"), "Read a table…", () -> read(target)),
        "skip, growx 0, bottom");
    return box;
  }

  private String note(TargetFields target) {
    return state.parsed().target(target).orElse(null) instanceof Target.Observed curve
        ? Numbers.count(curve.values().size(), "observed value")
            + ", from step "
            + Numbers.exact(curve.values().firstKey())
            + " to step "
            + Numbers.exact(curve.values().lastKey())
            + "."
        : "Two columns, as copied from a spreadsheet. Count the time in the model's steps, from 0.";
  }

  private void read(TargetFields target) {
    state
        .context
        .dialogs
        .open("Read observed values", "Tables", "csv", "tsv", "txt", "xlsx")
        .ifPresent(
            file -> {
              Model model = state.model();
              String measure = form.get(target.key("measure"));
              state
                  .context
                  .newTask()
                  .start(
                      () ->
                          ObservedTable.read(
                              file, Names.find("measure", measure, model.measures(), Measure::id)),
                      curve -> form.setAll(target.texts(curve)));
            });
  }
}
