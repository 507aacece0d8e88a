package org.dovecote.ui.study;

import java.nio.file.Path;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import org.dovecote.files.FileChecks;
import org.dovecote.input.Numbers;
import org.dovecote.sweep.Progress;
import org.dovecote.sweep.Shard;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** How far the study is, with Pause, Resume and Retry. */
final class StatusBar {
  private static final int NOTCHES = 1000;

  private StatusBar() {}

  static JPanel of(AppContext context, StudySession session) {
    JProgressBar bar = Controls.named(new JProgressBar(0, NOTCHES), "progress", "Progress");
    WrappedText words = new WrappedText("", TextStyle.TEXT);
    words.setName("status");
    JButton pause =
        Controls.button(
            "pause",
            "Pause",
            () ->
                BackgroundTask.after(
                    session.pause(),
                    () -> context.navigator.announce("Paused. Every finished run is saved.")));
    JButton resume = Controls.primary("resume", "Resume", session::resume);
    JButton retry = Controls.button("retry", "Retry failed runs", session::retryFailed);
    JPanel panel = Controls.panel("insets 6 16 6 9", "");

    // The bar comes and goes, and the buttons take turns in one place, so nothing else moves.
    panel.add(words, WrappedText.WIDE + ", pushx");
    panel.add(retry);
    panel.add(bar, "width 220!, gapright 8");
    panel.add(pause, "width 100!");
    panel.add(resume, "width 100!");
    panel.add(Box.createVerticalStrut(pause.getPreferredSize().height));
    Runnable update =
        () -> {
          boolean finished = !session.running() && session.overview().complete();
          boolean idle =
              !session.running() && !session.overview().beingRun() && session.saving().isDone();
          bar.setValue((int) (NOTCHES * session.progress().fraction()));
          bar.setVisible(!finished);
          pause.setVisible(session.running());
          resume.setVisible(idle && !finished);
          retry.setVisible(idle && session.overview().status().failed() > 0);
          words.show(
              session.problem().isEmpty() ? state(context, session, finished) : session.problem(),
              session.problem().isEmpty() ? TextStyle.TEXT : TextStyle.ERROR);
        };
    session.onChange(update);
    update.run();
    return panel;
  }

  private static String state(AppContext context, StudySession session, boolean finished) {
    Progress progress = session.progress();
    Shard shard = session.overview().shard();
    String part = "part " + shard.index() + " of " + shard.count();
    if (session.waiting()) {
      return "Waiting for another study to finish. Pause that one to let this one go first.";
    }
    if (!finished) {
      return (session.running()
              ? ""
              : session.overview().beingRun()
                  ? "Running in another window or terminal, at "
                  : "Paused at ")
          + progress.percent()
          + ": "
          + progress.describe()
          + (shard.count() > 1 ? ", in " + part : "");
    }
    String runs = Numbers.count(progress.saved(), "run");
    return shard.count() > 1
        ? "Finished "
            + part
            + ": "
            + runs
            + ". For the whole study, choose File > Merge parts from a cluster."
        : "Finished: " + runs + ", saved in " + place(context, session.study().file());
  }

  private static String place(AppContext context, Path file) {
    return file.startsWith(context.folders.studies())
        ? "Dovecote's own folder, and listed on the home screen."
        : FileChecks.name(file) + ".";
  }
}
