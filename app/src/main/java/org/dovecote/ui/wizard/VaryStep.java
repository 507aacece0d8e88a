package org.dovecote.ui.wizard;

import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.dovecote.design.Design;
import org.dovecote.design.ValueSet;
import org.dovecote.model.Parameter;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.WrappedText;

/** Step 3: every setting, fixed or varied, and which combinations to keep. */
final class VaryStep {
  private VaryStep() {}

  static JComponent of(WizardState state) {
    FormState form = state.form;
    ScrollableColumn page =
        WizardState.page(
            "Vary",
            state.extending()
                ? "Type just the new values: they are added to those that the study has, and only"
                    + " the new runs are computed."
                : "Give a setting a list or a range to vary it. A grid of two varied settings makes"
                    + " a contour map, and a third gives a panel for each of its values.");
    JPanel tools = Controls.panel("insets 0", "[grow][]0[][]");
    tools.add(SamplingBox.of(state));
    tools.add(state.enableWhen(Controls.quiet("undo", "Undo", form::undo), form::canUndo));
    tools.add(state.enableWhen(Controls.quiet("redo", "Redo", form::redo), form::canRedo));
    tools.add(Controls.menuButton("netlogo", "BehaviorSpace", new BehaviorSpaceMenu(state)::menu));
    page.add(tools);
    page.add(state.errorText(FormKeys.SAMPLE_SIZE), WrappedText.WIDE);
    page.add(state.errorText(FormKeys.BUDGET), WrappedText.WIDE);
    page.add(TargetsBox.of(state));
    page.add(ThresholdQuestion.box(state));
    page.add(state.errorText(FormKeys.THRESHOLD), WrappedText.WIDE);

    JPanel more = Controls.panel("insets 0, wrap 1", "[grow, fill]");
    Design first = Wizard.firstDesign(state.model());
    boolean rareInUse = !form.words(FormKeys.SUBS).isEmpty();
    for (Parameter parameter : state.base.parameters()) {
      SettingFields row = new SettingFields(parameter);
      boolean rare = parameter.section() == Parameter.Section.MORE;
      (rare ? more : page).add(SettingRow.of(state, row));
      rareInUse |=
          rare
              && !state
                  .parsed()
                  .values(row)
                  .equals(
                      Optional.of(
                          first
                              .settings()
                              .getOrDefault(
                                  parameter.id(), ValueSet.of(parameter.defaultValue()))));
    }
    more.add(SubExperimentsBox.of(state));
    page.add(ConditionBox.of(state), "gaptop 4");

    JCheckBox showMore = Controls.check("more", "More settings", rareInUse, more::setVisible);
    more.setVisible(rareInUse);
    // A mistake or a sub-experiment is never left out of sight.
    state.bind(
        more,
        () -> {
          if (!form.words(FormKeys.SUBS).isEmpty()
              || state.base.parameters().stream()
                  .anyMatch(
                      parameter ->
                          parameter.section() == Parameter.Section.MORE
                              && !state
                                  .parsed()
                                  .error(new SettingFields(parameter).key("how"))
                                  .isEmpty())) {
            showMore.setSelected(true);
            more.setVisible(true);
          }
        });
    page.add(PreviewBox.of(state, showMore));
    page.add(more);
    return page.scrolling();
  }
}
