package org.dovecote.testing;

import java.awt.Component;
import java.awt.Dialog;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/**
 * Clicks from the event thread, so that nothing can move or close between aiming and clicking. A
 * robot's clicks wait in a queue of Cacio's own, which waitForIdle does not see, and on a busy
 * machine they land on whatever is there by then.
 */
final class Mouse {
  private Mouse() {}

  static Rectangle whole(JComponent control) {
    return new Rectangle(control.getSize());
  }

  /** Scrolls to a part of a control, and says whether a real mouse could now click it. */
  static boolean reaches(JComponent control, Rectangle part) {
    Window window = SwingUtilities.getWindowAncestor(control);
    if (!control.isShowing() || !control.isEnabled() || blocked(window)) {
      return false;
    }
    Point middle = middle(part);
    // The parent is asked, because a text field would scroll only its own text.
    if (control.getParent() instanceof JComponent parent) {
      parent.scrollRectToVisible(
          SwingUtilities.convertRectangle(
              control, new Rectangle(middle.x - 8, middle.y - 8, 16, 16), parent));
    }
    Point point = SwingUtilities.convertPoint(control, middle, window);
    Component hit = window.findComponentAt(point);
    SwingUtilities.convertPointToScreen(point, window);
    return hit != null
        && SwingUtilities.isDescendingFrom(hit, control)
        && window.getGraphicsConfiguration().getBounds().contains(point);
  }

  /** The window is given the events, and finds the control under them as it always does. */
  static void click(JComponent control, Rectangle part) {
    Window window = SwingUtilities.getWindowAncestor(control);
    Point point = SwingUtilities.convertPoint(control, middle(part), window);
    send(window, MouseEvent.MOUSE_PRESSED, point);
    send(window, MouseEvent.MOUSE_RELEASED, point);
    // Not by way of the window, where something else may be by now.
    if (control.isShowing()) {
      send(control, MouseEvent.MOUSE_CLICKED, middle(part));
    }
  }

  private static void send(Component target, int id, Point point) {
    int held =
        id == MouseEvent.MOUSE_PRESSED || id == MouseEvent.MOUSE_DRAGGED
            ? MouseEvent.BUTTON1_DOWN_MASK
            : 0;
    target.dispatchEvent(
        new MouseEvent(
            target,
            id,
            System.currentTimeMillis(),
            held,
            point.x,
            point.y,
            1,
            false,
            MouseEvent.BUTTON1));
  }

  private static Point middle(Rectangle part) {
    return new Point(part.x + part.width / 2, part.y + part.height / 2);
  }

  /** Only the newest modal dialog and its pop-ups take clicks. */
  private static boolean blocked(Window window) {
    return Arrays.stream(Window.getWindows())
        .filter(other -> other instanceof Dialog dialog && dialog.isModal() && dialog.isShowing())
        .reduce((older, newer) -> newer)
        .filter(
            modal ->
                Stream.iterate(window, Objects::nonNull, Window::getOwner).noneMatch(modal::equals))
        .isPresent();
  }

  static void drag(JComponent control, Point from, Point to) {
    Window window = SwingUtilities.getWindowAncestor(control);
    send(window, MouseEvent.MOUSE_PRESSED, SwingUtilities.convertPoint(control, from, window));
    send(window, MouseEvent.MOUSE_DRAGGED, SwingUtilities.convertPoint(control, to, window));
    send(window, MouseEvent.MOUSE_RELEASED, SwingUtilities.convertPoint(control, to, window));
  }
}
