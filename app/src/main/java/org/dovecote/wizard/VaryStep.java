package org.dovecote.wizard;

import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.dovecote.design.ValueSet;
import org.dovecote.model.Parameter;
import org.dovecote.widget.Column;
import org.dovecote.widget.Controls;
import org.dovecote.widget.Prose;

/** Step 3: every setting, fixed or varied, and which combinations to keep. */
final class VaryStep {
  private VaryStep() {}

  static JComponent of(Editor editor) {
    Form form = editor.form;
    Column page =
        Editor.page(
            "Vary",
            "Give a setting a list or a range to vary it. Two varied settings make a contour map,"
                + " and a third gives a panel for each of its values.");
    JPanel tools = Controls.panel("insets 0", "[grow][]0[][]");
    tools.add(SamplingBox.of(editor));
    tools.add(editor.enableWhen(Controls.quiet("undo", "Undo", form::undo), form::canUndo));
    tools.add(editor.enableWhen(Controls.quiet("redo", "Redo", form::redo), form::canRedo));
    tools.add(Controls.menuButton("netlogo", "BehaviorSpace", new NetLogoExchange(editor)::menu));
    page.add(tools);
    page.add(editor.mistake(Keys.SAMPLE_SIZE), Prose.WIDE);

    JPanel more = Controls.panel("insets 0, wrap 1", "[grow, fill]");
    boolean rareInUse = !form.words(Keys.SUBS).isEmpty();
    for (Parameter parameter : editor.base.parameters()) {
      Row row = new Row(parameter);
      boolean rare = parameter.section() == Parameter.Section.MORE;
      (rare ? more : page).add(SettingLine.of(editor, row));
      rareInUse |=
          rare
              && !editor
                  .reading()
                  .values(row)
                  .equals(Optional.of(ValueSet.of(parameter.defaultValue())));
    }
    more.add(SubExperiments.of(editor));
    page.add(ConditionBox.of(editor), "gaptop 4");
    JCheckBox showMore = Controls.check("more", "More settings", rareInUse, more::setVisible);
    more.setVisible(rareInUse);
    // A mistake or a sub-experiment is never left out of sight.
    editor.bind(
        more,
        () -> {
          if (!form.words(Keys.SUBS).isEmpty()
              || editor.base.parameters().stream()
                  .anyMatch(
                      parameter ->
                          parameter.section() == Parameter.Section.MORE
                              && !editor
                                  .reading()
                                  .mistake(new Row(parameter).key("how"))
                                  .isEmpty())) {
            showMore.setSelected(true);
            more.setVisible(true);
          }
        });
    page.add(showMore, "growx 0");
    page.add(more);
    return page.scrolling();
  }
}
