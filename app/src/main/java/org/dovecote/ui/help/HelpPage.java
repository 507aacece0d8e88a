package org.dovecote.ui.help;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Page;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;
import org.jspecify.annotations.Nullable;

/** The manual's tab: its contents or a search on the left, and a page on the right. */
public final class HelpPage implements Page {
  private final JPanel view = new JPanel(new BorderLayout());
  private final JList<Manual.Section> list =
      Controls.list("help.contents", "Contents", Manual.Section::heading);
  private final JTextField search =
      Controls.field("help.search", "Search the manual", "", typed -> fillList());
  private final PlainLabel nothing =
      new PlainLabel("No page has all of those words.", TextStyle.MUTED);
  private final ManualView text = new ManualView(this::follow);
  private final JButton back = Controls.quiet("help.back", "Back", this::back);
  private final Deque<String> history = new ArrayDeque<>();
  private @Nullable Manual manual;
  private String topic = "";
  private boolean selecting;

  public HelpPage(AppContext context) {
    search.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Search");
    search.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
    search.addActionListener(event -> list.setSelectedIndex(0));
    list.putClientProperty(FlatClientProperties.STYLE_CLASS, "sidebar");
    list.addListSelectionListener(
        event -> {
          if (!selecting && !event.getValueIsAdjusting() && !list.isSelectionEmpty()) {
            turnTo(list.getSelectedValue().topic());
          }
        });
    ScrollableColumn side = new ScrollableColumn("insets 10 0 10 0, wrap 1, fillx", "[grow, fill]");
    side.add(back, "split 2, growx 0, gapleft 8");
    side.add(search, "growx, width 0:0:, gapright 10");
    side.add(nothing, "gapleft 16, wmin 0");
    side.add(list, "width 0:0:");
    JScrollPane sidebar = side.asSidebar();
    sidebar.setPreferredSize(UIScale.scale(new Dimension(260, 100)));
    JScrollPane scroll = new JScrollPane(text);
    scroll.setBorder(BorderFactory.createEmptyBorder());
    view.add(sidebar, BorderLayout.WEST);
    view.add(scroll, BorderLayout.CENTER);
    nothing.setVisible(false);
    context
        .newTask()
        .start(
            Manual::new,
            loaded -> {
              manual = loaded;
              fillList();
              display();
            });
  }

  /** A page's file name, perhaps with an anchor: "charts.md#options". */
  public void show(String wanted) {
    search.setText("");
    turnTo(wanted);
  }

  private void turnTo(String wanted) {
    if (!topic.isEmpty() && !topic.equals(wanted)) {
      history.push(topic);
    }
    topic = wanted;
    display();
  }

  private void follow(String link) {
    turnTo(link.startsWith("#") ? Manual.pageOf(topic) + link : link);
  }

  private void back() {
    topic = history.pop();
    display();
  }

  private void display() {
    back.setEnabled(!history.isEmpty());
    if (manual == null) {
      return;
    }
    String page = Manual.pageOf(topic);
    String anchor = topic.substring(page.length()).replace("#", "");
    text.display(manual.html(page));
    text.getAccessibleContext().setAccessibleDescription(topic);
    markPage();
    // Only once the new text has been laid out.
    SwingUtilities.invokeLater(
        () -> {
          view.validate();
          text.scrollRectToVisible(new Rectangle());
          text.scrollToReference(anchor);
        });
  }

  private void fillList() {
    if (manual != null) {
      List<Manual.Section> found =
          search.getText().isBlank() ? manual.contents() : manual.search(search.getText());
      list.setListData(found.toArray(Manual.Section[]::new));
      nothing.setVisible(found.isEmpty());
      markPage();
    }
  }

  private void markPage() {
    selecting = true;
    list.clearSelection();
    IntStream.range(0, list.getModel().getSize())
        .filter(
            index ->
                List.of(topic, Manual.pageOf(topic))
                    .contains(list.getModel().getElementAt(index).topic()))
        .forEach(list::setSelectedIndex);
    selecting = false;
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public String title() {
    return "Help";
  }

  @Override
  public String helpTopic() {
    return topic;
  }
}
