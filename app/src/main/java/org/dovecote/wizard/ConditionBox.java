package org.dovecote.wizard;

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
import org.dovecote.widget.Choice;
import org.dovecote.widget.Controls;
import org.dovecote.widget.Prose;

/** Builds the design's condition from drop-downs. One too intricate for them is shown as text. */
final class ConditionBox {
  private final Editor editor;
  private final List<String> ids;
  private final JPanel lines = Controls.panel("insets 0, wrap 1", "[grow, fill]");
  private List<Clause> clauses = List.of();

  /** Goes up whenever the controls must be made afresh. */
  private int edition;

  private ConditionBox(Editor editor) {
    this.editor = editor;
    ids = editor.base.parameters().stream().filter(Parameter::numeric).map(Parameter::id).toList();
  }

  static JPanel of(Editor editor) {
    return new ConditionBox(editor).build();
  }

  private JPanel build() {
    Form form = editor.form;
    JPanel box = Controls.panel("insets 0, wrap 1", "[grow, fill]");
    JCheckBox on =
        Controls.check(
            Keys.CONDITION_ON,
            "Run only the combinations where…",
            false,
            ticked ->
                form.setAll(
                    Map.of(
                        Keys.CONDITION_ON,
                        ticked.toString(),
                        Keys.CONDITION,
                        form.get(Keys.CONDITION).isBlank() && !ids.isEmpty()
                            ? Clause.join(List.of(fresh()))
                            : form.get(Keys.CONDITION))));
    editor.bind(on, () -> on.setSelected(form.isOn(Keys.CONDITION_ON)));
    box.add(on, "growx 0");
    box.add(editor.showWhen(lines, () -> form.isOn(Keys.CONDITION_ON)), "gapleft 22");
    box.add(editor.mistake(Keys.CONDITION), Prose.WIDE + ", gapleft 22");
    editor.fill(lines, this::follow, this::fillLines);
    return box;
  }

  private Clause fresh() {
    return new Clause(
        ids.get(0),
        "",
        ids.get(Math.min(1, ids.size() - 1)),
        "<=",
        editor.base.parameter(ids.get(0)).defaultValue().toString());
  }

  /** Takes up a condition that was changed elsewhere, as by undo or a preset. */
  private int follow() {
    String condition = editor.form.get(Keys.CONDITION);
    if (!condition.equals(Clause.join(clauses))) {
      List<Clause> parsed = Clause.parse(condition, ids).orElse(List.of());
      if (!parsed.equals(clauses)) {
        clauses = parsed;
        edition++;
      }
    }
    return edition;
  }

  private void fillLines() {
    if (clauses.isEmpty()) {
      lines.add(editor.field(Keys.CONDITION, "Condition", Keys.CONDITION), "width 0:400:600");
    }
    IntStream.range(0, clauses.size()).forEach(index -> lines.add(line(index)));
  }

  private JPanel line(int index) {
    Clause start = clauses.get(index);
    String name = "condition." + index;
    Function<String, String> label = id -> editor.base.parameter(id).label();
    Choice<String> right =
        new Choice<>(
            name + ".right",
            "Second setting",
            ids,
            start.right(),
            label,
            id ->
                change(
                    index,
                    old ->
                        new Clause(
                            old.left(), old.operator(), id, old.comparison(), old.number())));
    right.setVisible(!start.operator().isEmpty());
    JPanel line = Controls.panel("insets 0, gapx 5", "");
    line.add(
        new Choice<>(
            name + ".left",
            "Setting",
            ids,
            start.left(),
            label,
            id ->
                change(
                    index,
                    old ->
                        new Clause(
                            id, old.operator(), old.right(), old.comparison(), old.number()))),
        "wmin 80");
    line.add(
        new Choice<>(
            name + ".operator",
            "Combined how",
            Clause.OPERATORS,
            start.operator(),
            Clause::words,
            sign -> {
              right.setVisible(!sign.isEmpty());
              change(
                  index,
                  old -> new Clause(old.left(), sign, old.right(), old.comparison(), old.number()));
            }));
    line.add(right, "wmin 80");
    line.add(
        new Choice<>(
            name + ".comparison",
            "Comparison",
            Clause.COMPARISONS,
            start.comparison(),
            Clause::words,
            sign ->
                change(
                    index,
                    old ->
                        new Clause(old.left(), old.operator(), old.right(), sign, old.number()))));
    line.add(
        Controls.field(
            name + ".number",
            "Number",
            start.number(),
            text ->
                change(
                    index,
                    old ->
                        new Clause(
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

  private void change(int index, UnaryOperator<Clause> change) {
    List<Clause> changed = new ArrayList<>(clauses);
    changed.set(index, change.apply(clauses.get(index)));
    clauses = changed;
    editor.form.type(Keys.CONDITION, Clause.join(clauses));
  }

  private void replace(Stream<Clause> all) {
    clauses = all.toList();
    edition++;
    editor.form.set(Keys.CONDITION, Clause.join(clauses));
  }
}
