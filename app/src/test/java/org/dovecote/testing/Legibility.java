package org.dovecote.testing;

import static java.util.stream.Collectors.joining;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Container;
import java.awt.FontMetrics;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;
import org.assertj.swing.driver.BasicJListCellReader;
import org.dovecote.model.Parameter;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.WrappedText;

/** Finds what a user should never see in a window: an id, or text that is cut off. */
public final class Legibility {
  private static final Pattern ID = Pattern.compile("\\b[a-z]+(_[a-z0-9]+)+\\b");

  /** Ids that are plain words too, and so are known by the value after them. */
  private static final Pattern SET_BY_ID =
      Pattern.compile(
          "(?:^|[,;:] |were )("
              + ModelRegistry.bundled().defaultModel().parameters().stream()
                  .map(Parameter::id)
                  .filter(id -> id.length() > 1)
                  .collect(joining("|"))
              + ") = ");

  private final List<String> faults = new ArrayList<>();

  private Legibility() {}

  /** Of every window that is showing. Use it from the event thread. */
  public static List<String> faults() {
    Legibility found = new Legibility();
    Arrays.stream(Window.getWindows())
        .filter(Window::isShowing)
        .forEach(
            window -> {
              if (!window
                  .getGraphicsConfiguration()
                  .getBounds()
                  .contains(new Rectangle(window.getSize()))) {
                found.faults.add("a window is larger than the screen");
              }
              found.inspect(window);
            });
    return found.faults;
  }

  public static List<String> idsIn(String text) {
    return Stream.of(ID, SET_BY_ID)
        .flatMap(pattern -> pattern.matcher(text).results())
        .map(match -> "the id " + match.group())
        .toList();
  }

  private void inspect(Container parent) {
    for (Component child : parent.getComponents()) {
      // The manual is where ids are explained.
      if (child.isShowing()
          && child instanceof JComponent control
          && !(child instanceof JEditorPane)) {
        List<String> texts = texts(control);
        texts.forEach(text -> faults.addAll(idsIn(text)));
        Stream.of(
                control.getToolTipText(),
                control.getAccessibleContext() == null
                    ? null
                    : control.getAccessibleContext().getAccessibleDescription())
            .filter(Objects::nonNull)
            .forEach(text -> faults.addAll(idsIn(text)));
        if (texts.stream().anyMatch(text -> !text.isBlank()) && isCutOff(control)) {
          faults.add("cut off: " + texts.get(0));
        }
        inspect(control);
      }
    }
  }

  private static List<String> texts(JComponent control) {
    if (control instanceof AbstractButton button) {
      return List.of(Objects.toString(button.getText(), ""));
    }
    if (control instanceof JComboBox<?> box) {
      return texts(ListRows.of(box));
    }
    if (control instanceof JList<?> list) {
      return IntStream.range(0, list.getModel().getSize())
          .mapToObj(row -> Objects.toString(new BasicJListCellReader().valueAt(list, row), ""))
          .toList();
    }
    if (control instanceof JTable table) {
      return IntStream.range(0, table.getColumnCount())
          .boxed()
          .flatMap(
              column ->
                  Stream.of(
                      table.getColumnName(column),
                      table.getRowCount() == 0 ? "" : String.valueOf(table.getValueAt(0, column))))
          .toList();
    }
    return List.of(Objects.toString(Screen.text(control), ""));
  }

  private static boolean isCutOff(JComponent control) {
    if (control instanceof JTable
        || control instanceof JTextField
        || (control.getParent() instanceof JViewport && !(control instanceof JList))) {
      return sticksOut(control);
    }
    // A user's own words may be of any length; then pointing at them shows them all.
    if (texts(control).get(0).equals(control.getToolTipText())) {
      return sticksOut(control);
    }
    int needed =
        control instanceof JComboBox<?> box ? neededWidth(box) : control.getPreferredSize().width;
    return sticksOut(control)
        || control.getHeight() + 1 < control.getPreferredSize().height
        || (!(control instanceof WrappedText) && control.getWidth() + 1 < needed);
  }

  /** For what is picked: the open list is as wide as it needs. */
  private static int neededWidth(JComboBox<?> box) {
    FontMetrics type = box.getFontMetrics(box.getFont());
    List<String> items = texts(box);
    return box.getPreferredSize().width
        - items.stream().mapToInt(type::stringWidth).max().orElse(0)
        + type.stringWidth(items.get(Math.max(0, box.getSelectedIndex())));
  }

  /** Past the edge of something that cannot be scrolled that way. */
  private static boolean sticksOut(JComponent control) {
    boolean scrollsDown = false;
    for (Container outer = control.getParent();
        outer instanceof JComponent;
        outer = outer.getParent()) {
      if (outer instanceof JViewport port && !(port.getView() instanceof ScrollableColumn)) {
        return false;
      }
      scrollsDown |= outer instanceof JViewport;
      Rectangle place =
          SwingUtilities.convertRectangle(control.getParent(), control.getBounds(), outer);
      int slack = UIScale.scale(3);
      if (place.x < -slack
          || place.x + place.width > outer.getWidth() + slack
          || (!scrollsDown && place.y + place.height > outer.getHeight() + slack)) {
        return true;
      }
    }
    return false;
  }
}
