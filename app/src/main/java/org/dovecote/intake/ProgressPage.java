package org.dovecote.intake;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import org.dovecote.desk.AppContext;
import org.dovecote.desk.Page;
import org.dovecote.widget.BackgroundTask;
import org.dovecote.widget.Controls;
import org.dovecote.widget.PlainLabel;
import org.dovecote.widget.TextStyle;

/** A tab that shows the progress of long work; closing it stops the work. */
final class ProgressPage implements Page {
  private final String title;
  private final BackgroundTask task;
  private final JProgressBar bar = Controls.named(new JProgressBar(0, 100), "progress", "Progress");
  private final JPanel view = Controls.panel("wrap 1, align center center, gapy 12", "[center]");

  private ProgressPage(AppContext context, String title) {
    this.title = title;
    task = context.newTask();
    view.add(new PlainLabel(title + "…", TextStyle.HEADING));
    view.add(bar, "width 360!");
    view.add(Controls.button("cancel", "Cancel", () -> context.navigator.close(this)));
  }

  static <T> void run(
      AppContext context, String title, Function<DoubleConsumer, T> work, Consumer<T> done) {
    ProgressPage page = new ProgressPage(context, title);
    context.navigator.show(page);
    page.task.start(
        () ->
            work.apply(
                fraction ->
                    SwingUtilities.invokeLater(() -> page.bar.setValue((int) (100 * fraction)))),
        result -> {
          context.navigator.close(page);
          done.accept(result);
        },
        failure -> {
          context.navigator.close(page);
          context.showError(failure);
        });
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public CompletableFuture<?> close() {
    task.cancel();
    return Page.super.close();
  }
}
