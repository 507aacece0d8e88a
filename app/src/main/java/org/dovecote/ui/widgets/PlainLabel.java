package org.dovecote.ui.widgets;

import javax.swing.JComponent;
import javax.swing.JLabel;
import org.jspecify.annotations.Nullable;

/** A label of one line. */
public final class PlainLabel extends JLabel {
  private static final long serialVersionUID = 1;

  /** Null only while the superclass is being built. */
  private @Nullable TextStyle style;

  public PlainLabel(String text) {
    this(text, TextStyle.TEXT);
  }

  public PlainLabel(String text, TextStyle style) {
    putClientProperty("html.disable", true);
    show(text, style);
  }

  /**
   * A label for the user's own text, which may be too long to fit, so a tooltip shows all of it.
   */
  public static PlainLabel ofUser(String text, TextStyle style) {
    PlainLabel label = new PlainLabel("", style);
    label.addPropertyChangeListener(
        "text", change -> label.setToolTipText(Controls.withoutHtml(label.getText())));
    label.setText(text);
    return label;
  }

  public void show(String text, TextStyle newStyle) {
    style = newStyle;
    newStyle.apply(this);
    setText(text);
  }

  /** Makes this the name of a control, for screen readers too. */
  public PlainLabel naming(JComponent control) {
    setLabelFor(control);
    return this;
  }

  @Override
  public void updateUI() {
    super.updateUI();
    if (style != null) {
      style.apply(this);
    }
  }
}
