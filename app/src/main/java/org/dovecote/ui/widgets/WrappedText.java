package org.dovecote.ui.widgets;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.text.DefaultCaret;
import org.jspecify.annotations.Nullable;

/** Text that wraps to the width it is given, and takes no room while it is empty. */
public final class WrappedText extends JTextArea {
  private static final long serialVersionUID = 1;

  /** The MigLayout constraints that it needs. */
  public static final String WIDE = "growx, width 0:0:, hidemode 3";

  /** Null only while the superclass is being built. */
  private @Nullable TextStyle style;

  public WrappedText(String text, TextStyle style) {
    setLineWrap(true);
    setWrapStyleWord(true);
    setEditable(false);
    setFocusable(false);
    setOpaque(false);
    setHighlighter(null);
    setTransferHandler(null);
    setBorder(BorderFactory.createEmptyBorder());
    show(text, style);
  }

  public void show(String text, TextStyle newStyle) {
    style = newStyle;
    newStyle.apply(this);
    // Otherwise setting the text would move the caret and scroll the enclosing page.
    ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    if (!text.equals(getText())) {
      setText(text);
    }
    setVisible(!text.isEmpty());
  }

  /** Settles the wrapping at a width, as a dialog must before it is packed. */
  public WrappedText at(int width) {
    setSize(UIScale.scale(width), Short.MAX_VALUE);
    setPreferredSize(new Dimension(UIScale.scale(width), getPreferredSize().height));
    return this;
  }

  @Override
  public void setBounds(int x, int y, int width, int height) {
    boolean rewrapped = width != getWidth();
    super.setBounds(x, y, width, height);
    if (rewrapped) {
      SwingUtilities.invokeLater(this::revalidate);
    }
  }

  @Override
  public Dimension getMinimumSize() {
    return new Dimension(0, getPreferredSize().height);
  }

  @Override
  public void updateUI() {
    super.updateUI();
    if (style != null) {
      show(getText(), style);
    }
  }
}
