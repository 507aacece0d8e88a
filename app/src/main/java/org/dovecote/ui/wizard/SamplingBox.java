package org.dovecote.ui.wizard;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javax.swing.JPanel;
import org.dovecote.design.ValueSet;
import org.dovecote.input.Names;
import org.dovecote.model.Parameter;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.PlainLabel;

/** Asks how values are to be chosen: every combination, or a sample. */
final class SamplingBox {
  private static final List<String> METHODS = List.of("", "latin", "sobol", "sensitivity");

  private SamplingBox() {}

  static JPanel of(WizardModel wizard) {
    FormState form = wizard.form;
    BooleanSupplier sampling = () -> !form.get(FormKeys.SAMPLE).isEmpty();
    DropDown<String> method =
        new DropDown<>(
            FormKeys.SAMPLE,
            "What you want to do",
            METHODS,
            form.get(FormKeys.SAMPLE),
            SamplingBox::words,
            picked -> form.setAll(converted(wizard, picked)));
    wizard.bind(method, () -> method.offer(METHODS, form.get(FormKeys.SAMPLE)));
    JPanel box = Controls.panel("insets 0", "");
    box.add(method);
    box.add(wizard.showWhen(new PlainLabel("with"), sampling));
    box.add(
        wizard.showWhen(
            wizard.field(FormKeys.SAMPLE_SIZE, "Size of the sample", FormKeys.SAMPLE_SIZE),
            sampling),
        "width 70!");
    box.add(wizard.showWhen(new PlainLabel("points"), sampling));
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
  private static Map<String, String> converted(WizardModel wizard, String method) {
    Map<String, String> texts = new HashMap<>(Map.of(FormKeys.SAMPLE, method));
    boolean free = method.equals("sensitivity");
    for (Parameter parameter : wizard.base.parameters()) {
      SettingFields row = new SettingFields(parameter);
      SettingFields.Mode mode = row.mode(wizard.form);
      if (method.isEmpty() && mode == SettingFields.Mode.SPAN) {
        texts.put(row.key("how"), Names.of(SettingFields.Mode.RANGE));
      } else if (!method.isEmpty()
          && parameter.numeric()
          && (mode == SettingFields.Mode.RANGE || (free && mode == SettingFields.Mode.LIST))) {
        wizard
            .parsed()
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
      texts.put(FormKeys.CONDITION_ON, "false");
    }
    if (!method.isEmpty() && wizard.form.get(FormKeys.SAMPLE).isEmpty()) {
      texts.put(FormKeys.REPETITIONS, "5");
    }
    return texts;
  }
}
