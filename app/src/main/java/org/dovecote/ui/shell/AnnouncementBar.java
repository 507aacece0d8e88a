package org.dovecote.ui.shell;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.dovecote.files.FileChecks;
import org.dovecote.study.Study;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.TextStyle;

/**
 * Says for a few seconds that something was done, with the way to a file that was saved. It keeps
 * its room while it is empty, so that nothing above it moves.
 */
final class AnnouncementBar {
  private static final int MILLIS = 8000;

  /** Time to make up one's mind and reach a button. */
  private static final int MILLIS_WITH_BUTTON = 20_000;

  private final JPanel view = Controls.panel("insets 0 16 0 16, fillx", "");
  private final PlainLabel words = PlainLabel.ofUser("", TextStyle.TEXT);
  private final JButton open;
  private final JButton folder;
  private final JButton undo = Controls.quiet("announcement.undo", "Undo", this::undo);
  private final Timer timer = new Timer(MILLIS, event -> show("", Optional.empty()));
  private Optional<Path> saved = Optional.empty();
  private Runnable undoing = () -> {};

  AnnouncementBar(Consumer<Path> opener) {
    words.setName("announcement");
    open = Controls.quiet("saved.open", "Open", () -> saved.ifPresent(opener));
    folder =
        Controls.quiet(
            "saved.folder",
            "Open its folder",
            () -> saved.map(FileChecks::folder).ifPresent(opener));
    timer.setRepeats(false);
    view.setBorder(TextStyle.border(1, 0, 0, 0));
    view.add(words, "wmin 0, hmin 26");
    view.add(open);
    view.add(folder);
    view.add(undo);
    view.add(new PlainLabel("F1 for help", TextStyle.MUTED), "pushx, right, hmin 26");
    show("", Optional.empty());
  }

  JComponent view() {
    return view;
  }

  void show(String sentence, Optional<Path> file) {
    saved = file;
    undo.setVisible(false);
    words.setText(sentence);
    // A study that was just saved is already open, so it needs no Open button.
    open.setVisible(file.filter(path -> !FileChecks.ending(path).equals(Study.ENDING)).isPresent());
    folder.setVisible(file.isPresent());
    timer.stop();
    if (!sentence.isEmpty()) {
      timer.setInitialDelay(file.isPresent() ? MILLIS_WITH_BUTTON : MILLIS);
      timer.restart();
    }
  }

  void showUndoable(String sentence, Runnable action) {
    show(sentence, Optional.empty());
    undoing = action;
    undo.setVisible(true);
    timer.setInitialDelay(MILLIS_WITH_BUTTON);
    timer.restart();
  }

  private void undo() {
    undo.setVisible(false);
    undoing.run();
  }

  void stop() {
    timer.stop();
  }
}
