package org.dovecote.wizard;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javax.swing.JPanel;
import org.dovecote.design.ValueSet;
import org.dovecote.input.Names;
import org.dovecote.model.Parameter;
import org.dovecote.widget.Choice;
import org.dovecote.widget.Controls;
import org.dovecote.widget.Text;

/** Asks how values are to be chosen: every combination, or a sample. */
final class SamplingBox {
  private static final List<String> METHODS = List.of("", "latin", "sobol", "sensitivity");

  private SamplingBox() {}

  static JPanel of(Editor editor) {
    Form form = editor.form;
    BooleanSupplier sampling = () -> !form.get(Keys.SAMPLE).isEmpty();
    Choice<String> method =
        new Choice<>(
            Keys.SAMPLE,
            "What you want to do",
            METHODS,
            form.get(Keys.SAMPLE),
            SamplingBox::words,
            picked -> form.setAll(converted(editor, picked)));
    editor.bind(method, () -> method.offer(METHODS, form.get(Keys.SAMPLE)));
    JPanel box = Controls.panel("insets 0", "");
    box.add(method);
    box.add(editor.showWhen(new Text("with"), sampling));
    box.add(
        editor.showWhen(
            editor.field(Keys.SAMPLE_SIZE, "Size of the sample", Keys.SAMPLE_SIZE), sampling),
        "width 70!");
    box.add(editor.showWhen(new Text("points"), sampling));
    return box;
  }

  private static String words(String method) {
    return switch (method) {
      case "latin" -> "Explore many settings (Latin hypercube)";
      case "sobol" -> "Explore many settings (Sobol sequence)";
      case "sensitivity" -> "Which settings matter? (Sobol indices)";
      default -> "Run every combination";
    };
  }

  /** Turns the varied numbers into spans, or back, so that the form is ready to run. */
  private static Map<String, String> converted(Editor editor, String method) {
    Map<String, String> texts = new HashMap<>(Map.of(Keys.SAMPLE, method));
    boolean free = method.equals("sensitivity");
    for (Parameter parameter : editor.base.parameters()) {
      Row row = new Row(parameter);
      Row.How how = row.how(editor.form);
      if (method.isEmpty() && how == Row.How.SPAN) {
        texts.put(row.key("how"), Names.of(Row.How.RANGE));
      } else if (!method.isEmpty()
          && parameter.numeric()
          && (how == Row.How.RANGE || (free && how == Row.How.LIST))) {
        editor
            .reading()
            .values(row)
            .filter(ValueSet::varies)
            .ifPresent(
                values ->
                    texts.putAll(
                        row.texts(
                            new ValueSet.Span(
                                Collections.min(values.list()), Collections.max(values.list())))));
      }
    }
    if (free) {
      texts.put(Keys.CONDITION_ON, "false");
    }
    if (!method.isEmpty() && editor.form.get(Keys.SAMPLE).isEmpty()) {
      texts.put(Keys.REPETITIONS, "5");
    }
    return texts;
  }
}
