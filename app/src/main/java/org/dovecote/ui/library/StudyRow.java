package org.dovecote.ui.library;

import java.awt.image.BufferedImage;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import org.dovecote.files.FileChecks;
import org.dovecote.input.Numbers;
import org.dovecote.library.LibraryEntry;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.widgets.Card;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.Thumbnail;
import org.dovecote.ui.widgets.WrappedText;

/** One study in the library. */
final class StudyRow {
  static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.ENGLISH)
          .withZone(ZoneId.systemDefault());

  private final Card view =
      new Card("insets 8 10 8 10, fillx, gapx 12", "[][grow, fill][][]", "[center]");
  private final JPanel picture = Controls.panel("insets 0, fill", "[grow, fill]");
  private final String id;

  StudyRow(AppContext context, LibraryEntry entry) {
    id = FileChecks.safeName(entry.title());
    JPanel words = Controls.panel("insets 0, wrap 1, gapy 1", "[grow, fill]");
    words.add(PlainLabel.ofUser(entry.title(), TextStyle.HEADING), "width 0:0:");
    words.add(PlainLabel.ofUser(entry.varied(), TextStyle.TEXT), "width 0:0:");
    words.add(
        Controls.named(
            new WrappedText(
                String.join(
                    " · ",
                    entry.state().describe(),
                    WHEN.format(entry.date()),
                    Numbers.bytes((double) entry.bytes()),
                    context.library().owns(entry.file())
                        ? "in Dovecote's own folder"
                        : "in the folder " + FileChecks.name(FileChecks.folder(entry.file()))),
                TextStyle.MUTED),
            "state." + id,
            "State"),
        WrappedText.WIDE);
    if (!entry.notes().isEmpty()) {
      words.add(
          Controls.named(
              PlainLabel.ofUser(entry.notes().replaceAll("\\s+", " "), TextStyle.MUTED),
              "notes." + id,
              "Notes"),
          "width 0:0:");
    }
    view.add(picture, "width 140!, height 66!");
    view.add(words, "width 0:0:");
    view.add(
        Controls.named(
            Controls.button("", "Open", () -> context.navigator.open(entry.file())),
            "open." + id,
            "Open: " + entry.title()));
    view.add(
        Controls.named(
            Controls.menuButton("", "More", () -> menu(context, entry)),
            "more." + id,
            "More: " + entry.title()));
  }

  private static List<JMenuItem> menu(AppContext context, LibraryEntry entry) {
    StudyActions actions = new StudyActions(context, entry.file(), entry.title());
    List<JMenuItem> items =
        new ArrayList<>(
            entry.readable() ? actions.menu() : List.of(actions.showInFolder(), actions.delete()));
    if (!context.library().owns(entry.file())) {
      items.add(
          items.size() - 1,
          Controls.item(
              "forget",
              "Take off this list",
              () -> {
                context.preferences.forgetRecent(entry.file());
                context.navigator.changed(entry.file());
              }));
    }
    return items;
  }

  JComponent view() {
    return view;
  }

  void show(BufferedImage image) {
    Thumbnail thumbnail = new Thumbnail(image);
    thumbnail.setName("picture." + id);
    Controls.refill(picture, () -> picture.add(thumbnail, "grow"));
  }
}
