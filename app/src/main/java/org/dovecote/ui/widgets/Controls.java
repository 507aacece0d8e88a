package org.dovecote.ui.widgets;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.KeyboardFocusManager;
import java.awt.Toolkit;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.DefaultListCellRenderer;
import javax.swing.DefaultListSelectionModel;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.AbstractDocument;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DocumentFilter;
import javax.swing.text.JTextComponent;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** Makes the usual controls, each with a name for tests and one for screen readers. */
public final class Controls {
  private Controls() {}

  /**
   * Stops Swing from rendering text as HTML where that cannot be switched off, as in tooltips and
   * tabs, by putting a zero-width space before a leading html tag.
   */
  public static String withoutHtml(String text) {
    return text.regionMatches(true, 0, "<html", 0, 5) ? "\u200b" + text : text;
  }

  public static <C extends JComponent> C named(C control, String name, String accessibleName) {
    control.setName(name);
    control.getAccessibleContext().setAccessibleName(accessibleName);
    return control;
  }

  public static JButton button(String name, String text, Runnable action) {
    JButton button = named(new JButton(withoutHtml(text)), name, text);
    button.addActionListener(event -> action.run());
    return button;
  }

  /** The button that a page most wants pressed. */
  public static JButton primary(String name, String text, Runnable action) {
    JButton button = button(name, text, action);
    button.putClientProperty(FlatClientProperties.STYLE_CLASS, "primary");
    return button;
  }

  /** A button with no frame, for lesser actions. */
  public static JButton quiet(String name, String text, Runnable action) {
    JButton button = button(name, text, action);
    button.putClientProperty(FlatClientProperties.STYLE_CLASS, "quiet");
    return button;
  }

  public static JMenuItem item(String name, String text, Runnable action) {
    JMenuItem item = named(new JMenuItem(withoutHtml(text)), name, text);
    item.addActionListener(event -> action.run());
    return item;
  }

  /** A button that opens a menu, built when it is pressed. */
  public static JButton menuButton(String name, String text, Supplier<List<JMenuItem>> items) {
    JButton button = named(new JButton(text + " ▾"), name, text);
    button.addActionListener(
        event -> {
          JPopupMenu menu = new JPopupMenu();
          items.get().forEach(menu::add);
          menu.show(button, 0, button.getHeight());
        });
    return button;
  }

  public static JCheckBox check(
      String name, String text, boolean selected, Consumer<Boolean> action) {
    JCheckBox box = named(new JCheckBox(withoutHtml(text), selected), name, text);
    box.setOpaque(false);
    box.addActionListener(event -> action.accept(box.isSelected()));
    return box;
  }

  public static JTextField field(
      String name, String accessibleName, String text, Consumer<String> changed) {
    return watched(named(new JTextField(text), name, accessibleName), changed);
  }

  /** Changes whatever is typed or pasted, before the field turns its line breaks into spaces. */
  public static void filterInput(JTextField field, UnaryOperator<String> change) {
    ((AbstractDocument) field.getDocument())
        .setDocumentFilter(
            new DocumentFilter() {
              @Override
              public void replace(
                  FilterBypass document,
                  int offset,
                  int length,
                  @Nullable String text,
                  @Nullable AttributeSet style)
                  throws BadLocationException {
                document.replace(
                    offset,
                    length,
                    text == null ? "" : change.apply(text).replace('\n', ' '),
                    style);
              }
            });
  }

  /** A field for a few sentences, which Tab leaves as it does any other. */
  public static JTextArea paragraph(
      String name, String accessibleName, String text, Consumer<String> changed) {
    JTextArea area = new JTextArea(text, 5, 0);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    area.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    return watched(named(area, name, accessibleName), changed);
  }

  private static <T extends JTextComponent> T watched(T field, Consumer<String> changed) {
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                changed.accept(field.getText());
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                changed.accept(field.getText());
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
    return field;
  }

  public static void markError(JComponent control, boolean wrong) {
    control.putClientProperty(
        FlatClientProperties.OUTLINE, wrong ? FlatClientProperties.OUTLINE_ERROR : null);
  }

  public static JPanel panel(String layout, String columns) {
    JPanel panel = new JPanel(new MigLayout(layout + ", hidemode 3", columns));
    panel.setOpaque(false);
    return panel;
  }

  /** A list whose items show as the given words. */
  public static <T> JList<T> list(String name, String accessibleName, Function<T, String> words) {
    JList<T> list = named(new JList<T>(), name, accessibleName);
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setCellRenderer(renderer(words));
    list.addFocusListener(
        new FocusAdapter() {
          /** The focus shows on the lead row, which a list with no selection lacks. */
          @Override
          public void focusGained(FocusEvent event) {
            if (list.isSelectionEmpty()
                && list.getModel().getSize() > 0
                && list.getSelectionModel() instanceof DefaultListSelectionModel rows) {
              rows.moveLeadSelectionIndex(0);
            }
          }
        });
    return list;
  }

  static <T> ListCellRenderer<T> renderer(Function<T, String> words) {
    DefaultListCellRenderer cell = new DefaultListCellRenderer();
    cell.putClientProperty("html.disable", true);
    return (list, item, index, selected, focused) ->
        cell.getListCellRendererComponent(
            list, item == null ? "" : words.apply(item), index, selected, focused);
  }

  /** Binds a key, with the platform's menu modifier, while the focus is within a component. */
  public static void shortcut(JComponent within, int key, int more, Runnable action) {
    within.registerKeyboardAction(
        event -> action.run(), menuKey(key, more), JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
  }

  /** Binds every platform's usual undo and redo keys, for a host without Dovecote's menus. */
  public static void undoShortcuts(JComponent within, Runnable undo, Runnable redo) {
    shortcut(within, KeyEvent.VK_Z, 0, undo);
    shortcut(within, KeyEvent.VK_Z, InputEvent.SHIFT_DOWN_MASK, redo);
    shortcut(within, KeyEvent.VK_Y, 0, redo);
  }

  public static KeyStroke menuKey(int key, int more) {
    return KeyStroke.getKeyStroke(
        key, Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx() | more);
  }

  /** Fills a container afresh. */
  public static void refill(JComponent container, Runnable fill) {
    container.removeAll();
    fill.run();
    container.revalidate();
    container.repaint();
  }
}
