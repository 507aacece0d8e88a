package org.dovecote.ui.library;

import java.util.List;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.dovecote.input.Numbers;
import org.dovecote.library.StudyBin;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Dialogs;
import org.dovecote.ui.widgets.Controls;

/** Lists the deleted studies, to bring one back or to be rid of them all. */
final class BinDialog {
  private BinDialog() {}

  static void show(AppContext context, List<StudyBin.Item> items) {
    JList<StudyBin.Item> list =
        Controls.list(
            "bin",
            "Deleted studies",
            item ->
                item.title()
                    + " (deleted "
                    + StudyRow.WHEN.format(item.deleted())
                    + "; "
                    + Numbers.bytes((double) item.bytes())
                    + ")");
    list.setListData(items.toArray(StudyBin.Item[]::new));
    list.setSelectedIndex(0);
    JPanel content = Controls.panel("insets 0, wrap 1", "[fill]");
    content.add(
        Dialogs.wrappedText(
            "A deleted study is kept here for " + StudyBin.DAYS + " days, and then erased."));
    content.add(new JScrollPane(list), "height 180!, width 0:0:");
    int answer =
        context.dialogs.ask("Deleted studies", content, "Bring it back", "Erase them all…");
    if (answer == 0 && !list.isSelectionEmpty()) {
      StudyActions.restore(context, list.getSelectedValue());
    } else if (answer == 1
        && context.dialogs.confirm(
            "Erase for good?",
            "This frees "
                + Numbers.bytes(items.stream().mapToDouble(StudyBin.Item::bytes).sum())
                + ", and cannot be undone.",
            "Erase")) {
      context
          .newTask()
          .start(
              context.trackedWrite(() -> items.forEach(new StudyBin(context.folders)::erase)),
              done -> context.navigator.changed(items.get(0).original()));
    }
  }
}
