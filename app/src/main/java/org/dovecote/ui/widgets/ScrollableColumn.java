package org.dovecote.ui.widgets;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;

/** A page that is as wide as its window and scrolls up and down, keeping the focus in view. */
public final class ScrollableColumn extends JPanel implements Scrollable {
  private static final long serialVersionUID = 1;

  public ScrollableColumn(String layout, String columns) {
    super(new MigLayout(layout + ", hidemode 3", columns));
  }

  public JScrollPane scrolling() {
    JScrollPane pane =
        new JScrollPane(
            this,
            ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
            ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    pane.setBorder(BorderFactory.createEmptyBorder());
    return pane;
  }

  /** For the left edge of a page. */
  public JScrollPane asSidebar() {
    JScrollPane pane = scrolling();
    pane.setBorder(TextStyle.border(0, 0, 0, 1));
    pane.setPreferredSize(UIScale.scale(new Dimension(195, 100)));
    return pane;
  }

  private final transient java.beans.PropertyChangeListener followFocus =
      change -> {
        if (change.getNewValue() instanceof JComponent focused && isAncestorOf(focused)) {
          scrollRectToVisible(
              SwingUtilities.convertRectangle(focused.getParent(), focused.getBounds(), this));
        }
      };

  @Override
  public void addNotify() {
    super.addNotify();
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .addPropertyChangeListener("permanentFocusOwner", followFocus);
  }

  @Override
  public void removeNotify() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .removePropertyChangeListener("permanentFocusOwner", followFocus);
    super.removeNotify();
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return UIScale.scale(20);
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
