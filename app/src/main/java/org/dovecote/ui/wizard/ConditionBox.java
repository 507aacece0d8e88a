package org.dovecote.ui.wizard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.dovecote.model.Parameter;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.WrappedText;

/** Builds the design's condition from drop-downs. One too intricate for them is shown as text. */
final class ConditionBox {
  private final WizardState state;
  private final List<String> ids;
  private final JPanel lines = Controls.panel("insets 0, wrap 1", "[grow, fill]");
  private List<ConditionClause> clauses = List.of();

  /** Goes up whenever the controls must be made afresh. */
  private int edition;

  private ConditionBox(WizardState state) {
    this.state = state;
    ids = state.base.parameters().stream().filter(Parameter::numeric).map(Parameter::id).toList();
  }

  static JPanel of(WizardState state) {
    return new ConditionBox(state).build();
  }

  private JPanel build() {
    FormState form = state.form;
    JPanel box = Controls.panel("insets 0, wrap 1", "[grow, fill]");
    JCheckBox on =
        state.check(
            FormKeys.CONDITION_ON,
            "Run only the combinations where…",
            ticked ->
                Map.of(
                    FormKeys.CONDITION_ON,
                    ticked.toString(),
                    FormKeys.CONDITION,
                    form.get(FormKeys.CONDITION).isBlank() && !ids.isEmpty()
                        ? ConditionClause.join(List.of(fresh()))
                        : form.get(FormKeys.CONDITION)));
    box.add(on, "growx 0");
    box.add(state.showWhen(lines, () -> form.isOn(FormKeys.CONDITION_ON)), "gapleft 22");
    box.add(state.errorText(FormKeys.CONDITION), WrappedText.WIDE + ", gapleft 22");
    state.fill(lines, this::follow, this::fillLines);
    return box;
  }

  private ConditionClause fresh() {
    return new ConditionClause(
        ids.get(0),
        "",
        ids.get(Math.min(1, ids.size() - 1)),
        "<=",
        state.base.parameter(ids.get(0)).defaultValue().toString());
  }

  /** Takes up a condition that was changed elsewhere, as by undo or a preset. */
  private int follow() {
    String condition = state.form.get(FormKeys.CONDITION);
    if (!condition.equals(ConditionClause.join(clauses))) {
      List<ConditionClause> parsed = ConditionClause.parse(condition, ids).orElse(List.of());
      if (!parsed.equals(clauses)) {
        clauses = parsed;
        edition++;
      }
    }
    return edition;
  }

  private void fillLines() {
    if (clauses.isEmpty()) {
      lines.add(
          state.field(FormKeys.CONDITION, "Condition", FormKeys.CONDITION), "width 0:400:600");
    }
    IntStream.range(0, clauses.size()).forEach(index -> lines.add(line(index)));
  }

  private JPanel line(int index) {
    ConditionClause start = clauses.get(index);
    String name = "condition." + index;
    Function<String, String> label = id -> state.base.parameter(id).label();
    DropDown<String> right =
        new DropDown<>(
            name + ".right",
            "Second setting",
            ids,
            start.right(),
            label,
            id ->
                change(
                    index,
                    old ->
                        new ConditionClause(
                            old.left(), old.operator(), id, old.comparison(), old.number())));
    right.setVisible(!start.operator().isEmpty());
    JPanel line = Controls.panel("insets 0, gapx 5", "");
    line.add(
        new DropDown<>(
            name + ".left",
            "Setting",
            ids,
            start.left(),
            label,
            id ->
                change(
                    index,
                    old ->
                        new ConditionClause(
                            id, old.operator(), old.right(), old.comparison(), old.number()))),
        "wmin 80");
    line.add(
        new DropDown<>(
            name + ".operator",
            "Combined how",
            ConditionClause.OPERATORS,
            start.operator(),
            ConditionClause::words,
            sign -> {
              right.setVisible(!sign.isEmpty());
              change(
                  index,
                  old ->
                      new ConditionClause(
                          old.left(), sign, old.right(), old.comparison(), old.number()));
            }));
    line.add(right, "wmin 80");
    line.add(
        new DropDown<>(
            name + ".comparison",
            "Comparison",
            ConditionClause.COMPARISONS,
            start.comparison(),
            ConditionClause::words,
            sign ->
                change(
                    index,
                    old ->
                        new ConditionClause(
                            old.left(), old.operator(), old.right(), sign, old.number()))));
    line.add(
        Controls.field(
            name + ".number",
            "Number",
            start.number(),
            text ->
                change(
                    index,
                    old ->
                        new ConditionClause(
                            old.left(), old.operator(), old.right(), old.comparison(), text))),
        "width 70!");
    if (clauses.size() > 1) {
      line.add(
          Controls.quiet(
              name + ".remove",
              "Remove",
              () ->
                  replace(
                      IntStream.range(0, clauses.size())
                          .filter(other -> other != index)
                          .mapToObj(clauses::get))));
    }
    if (index == clauses.size() - 1) {
      line.add(
          Controls.quiet(
              "condition.add",
              "and…",
              () -> replace(Stream.concat(clauses.stream(), Stream.of(fresh())))));
    }
    return line;
  }

  private void change(int index, UnaryOperator<ConditionClause> change) {
    List<ConditionClause> changed = new ArrayList<>(clauses);
    changed.set(index, change.apply(clauses.get(index)));
    clauses = changed;
    state.form.type(FormKeys.CONDITION, ConditionClause.join(clauses));
  }

  private void replace(Stream<ConditionClause> all) {
    clauses = all.toList();
    edition++;
    state.form.set(FormKeys.CONDITION, ConditionClause.join(clauses));
  }
}
