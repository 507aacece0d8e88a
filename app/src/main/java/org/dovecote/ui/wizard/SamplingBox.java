package org.dovecote.ui.wizard;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javax.swing.JPanel;
import org.dovecote.design.Design;
import org.dovecote.design.ValueSet;
import org.dovecote.input.Names;
import org.dovecote.model.Parameter;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.PlainLabel;

/**
 * Asks how values are to be chosen: every combination, more of them near a threshold, a search or a
 * sample.
 */
final class SamplingBox {
  private static final List<String> KINDS =
      List.of("", FormKeys.THRESHOLD, FormKeys.SEARCH, "latin", "sobol", "sensitivity");

  private static final SideEffects CONVERSIONS = new SideEffects(FormKeys.SAMPLE);

  /** The method that the form had before its rows were converted. */
  private static final String ORIGINAL = "sample.original";

  private SamplingBox() {}

  static JPanel of(WizardState state) {
    FormState form = state.form;
    BooleanSupplier sampling = () -> !form.get(FormKeys.SAMPLE).isEmpty() && !state.searching();
    DropDown<String> method =
        new DropDown<>(
            FormKeys.SAMPLE,
            "Kind of design",
            KINDS,
            kind(form),
            SamplingBox::words,
            picked -> {
              boolean threshold = picked.equals(FormKeys.THRESHOLD);
              Map<String, String> texts = switched(state, threshold ? "" : picked);
              texts.put(FormKeys.THRESHOLD, Boolean.toString(threshold));
              form.setAll(texts);
            });
    state.bind(method, () -> method.offer(KINDS, kind(form)));
    JPanel box = Controls.panel("insets 0", "");
    box.add(new PlainLabel("Kind of design").naming(method));
    box.add(method, "wmin 120");
    box.add(state.showWhen(new PlainLabel("with"), sampling));
    box.add(
        state.showWhen(
            state.field(FormKeys.SAMPLE_SIZE, "Size of the sample", FormKeys.SAMPLE_SIZE),
            sampling),
        "width 70!");
    box.add(state.showWhen(new PlainLabel("points"), sampling));
    box.add(state.showWhen(new PlainLabel("in at most"), state::searching));
    box.add(
        state.showWhen(
            state.field(FormKeys.BUDGET, "The most runs that the search may make", FormKeys.BUDGET),
            state::searching),
        "width 70!");
    box.add(state.showWhen(new PlainLabel("runs"), state::searching));
    return box;
  }

  private static String kind(FormState form) {
    return form.isOn(FormKeys.THRESHOLD) ? FormKeys.THRESHOLD : form.get(FormKeys.SAMPLE);
  }

  private static String words(String method) {
    return switch (method) {
      case FormKeys.THRESHOLD -> "Find a threshold";
      case FormKeys.SEARCH -> "Find the best settings, or fit data";
      case "latin" -> "Explore many settings (Latin hypercube)";
      case "sobol" -> "Explore many settings (Sobol sequence)";
      case "sensitivity" -> "Which settings matter? (Sobol indices)";
      default -> "Run every combination";
    };
  }

  /**
   * The form changes for a new sampling method. The previous conversion is undone first, so that
   * trying each method in turn loses nothing.
   */
  private static Map<String, String> switched(WizardState state, String method) {
    FormState form = state.form;
    String original = form.get(CONVERSIONS.applied(form) ? ORIGINAL : FormKeys.SAMPLE);
    Map<String, String> texts = new HashMap<>(CONVERSIONS.revert(form));
    FormState restored = new FormState(form.texts());
    restored.setAll(texts);
    if (method.isEmpty() || !method.equals(original)) {
      texts.putAll(CONVERSIONS.apply(restored, converted(restored, state.base, method)));
    }
    texts.put(ORIGINAL, original);
    texts.put(FormKeys.SAMPLE, method);
    return texts;
  }

  /** Turns the varied numbers into spans, or back, so that the form is ready to run. */
  private static Map<String, String> converted(FormState form, Design base, String method) {
    Map<String, String> texts = new HashMap<>();
    ParsedForm parsed = new ParsedForm(form, base, Map.of());
    boolean free = method.equals("sensitivity");
    for (Parameter parameter : base.parameters()) {
      SettingFields row = new SettingFields(parameter);
      SettingFields.Mode mode = row.mode(form);
      if (method.isEmpty() && mode == SettingFields.Mode.SPAN) {
        texts.put(row.key("how"), Names.of(SettingFields.Mode.RANGE));
      } else if (!method.isEmpty()
          && parameter.numeric()
          && mode != SettingFields.Mode.SPAN
          && (free || mode != SettingFields.Mode.LIST)) {
        parsed
            .values(row)
            .filter(ValueSet::varies)
            .ifPresent(
                values -> {
                  texts.put(row.key("how"), Names.of(SettingFields.Mode.SPAN));
                  texts.put(row.key("first"), Collections.min(values.list()).toString());
                  texts.put(row.key("last"), Collections.max(values.list()).toString());
                });
      }
    }
    if (free) {
      texts.put(FormKeys.CONDITION_ON, "false");
    }
    return texts;
  }
}
