package org.dovecote.ui.wizard;

import javax.swing.JButton;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.FigureView;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** Shows the planned points, and names what the condition leaves out, with the way to undo that. */
final class PreviewBox {
  private final WizardModel wizard;
  private final WrappedText leftOut = new WrappedText("", TextStyle.TEXT);
  private final JButton runAll;
  private final FigureView picture;
  private PlanPreview shown = PlanPreview.NONE;

  private PreviewBox(WizardModel wizard) {
    this.wizard = wizard;
    leftOut.setName("condition.left-out");
    runAll =
        Controls.button(
            "condition.run-all",
            "Run those too",
            () -> wizard.form.set(FormKeys.CONDITION_ON, "false"));
    picture = new FigureView("planned", wizard.context.newTask(), 1.25);
  }

  static JPanel of(WizardModel wizard) {
    PreviewBox preview = new PreviewBox(wizard);
    JPanel box =
        new JPanel(
            new MigLayout("insets 0, gapx 16, hidemode 3", "[][grow, fill]", "[top][top, grow]"));
    box.setOpaque(false);
    box.add(preview.picture.component(), "cell 0 0 1 2, width 240!, height 175!");
    box.add(preview.leftOut, WrappedText.WIDE + ", cell 1 0");
    box.add(preview.runAll, "cell 1 1, growx 0");
    wizard.bind(box, preview::update);
    return box;
  }

  private void update() {
    ValidationResult validation = wizard.validation();
    if (!validation.isPending() && !validation.preview().equals(shown)) {
      shown = validation.preview();
      shown.picture().ifPresent(picture::show);
    }
    picture.component().setVisible(shown.picture().isPresent());
    leftOut.show(shown.leftOut(), TextStyle.TEXT);
    runAll.setVisible(!shown.leftOut().isEmpty());
  }
}
