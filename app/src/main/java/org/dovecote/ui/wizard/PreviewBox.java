package org.dovecote.ui.wizard;

import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.dovecote.charts.figure.Figure;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.FigureView;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** Shows the planned points, and names what the condition leaves out, with the way to undo that. */
final class PreviewBox {
  private final WizardState state;
  private final WrappedText leftOut = new WrappedText("", TextStyle.TEXT);
  private final JButton runAll;
  private final FigureView picture;
  private PlanPreview shown = PlanPreview.NONE;

  private PreviewBox(WizardState state) {
    this.state = state;
    leftOut.setName("condition.left-out");
    runAll =
        Controls.button(
            "condition.run-all",
            "Run those too",
            () -> state.form.set(FormKeys.CONDITION_ON, "false"));
    picture = new FigureView("planned", state.context.newTask(), 1.1);
  }

  /** {@code beside} is placed next to the picture, in space that would otherwise be empty. */
  static JPanel of(WizardState state, JComponent beside) {
    PreviewBox preview = new PreviewBox(state);
    JPanel left = Controls.panel("insets 0, wrap 1", "[grow, fill]");
    left.add(preview.leftOut, WrappedText.WIDE + ", gapleft 22");
    left.add(preview.runAll, "growx 0, gap 22 push");
    left.add(beside, "growx 0");
    JPanel box = Controls.panel("insets 0, gapx 16", "[grow, fill][]");
    box.add(left, "top, width 0:0:");
    box.add(preview.picture.component(), "top, width 190!, height 118!");
    state.bind(box, preview::update);
    return box;
  }

  private void update() {
    ValidationResult validation = state.validation();
    if (!validation.isPending() && !validation.preview().equals(shown)) {
      shown = validation.preview();
      shown.picture().ifPresent(picture::show);
      picture.component().setToolTipText(shown.picture().map(Figure::caption).orElse(null));
    }
    picture.component().setVisible(shown.picture().isPresent());
    leftOut.show(shown.leftOut(), TextStyle.TEXT);
    runAll.setVisible(!shown.leftOut().isEmpty());
  }
}
