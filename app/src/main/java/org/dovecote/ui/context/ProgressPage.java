package org.dovecote.ui.context;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.TextStyle;

/** A tab that shows the progress of long work; closing it stops the work. */
public final class ProgressPage implements Page {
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

  /** For work that cannot say how far it is. */
  public static <T> void runWithoutEnd(
      AppContext context, String title, Supplier<T> work, Consumer<T> done) {
    ProgressPage page = new ProgressPage(context, title);
    page.bar.setIndeterminate(true);
    run(context, page, progress -> work.get(), done);
  }

  public static <T> void run(
      AppContext context, String title, Function<DoubleConsumer, T> work, Consumer<T> done) {
    run(context, new ProgressPage(context, title), work, done);
  }

  private static <T> void run(
      AppContext context, ProgressPage page, Function<DoubleConsumer, T> work, Consumer<T> done) {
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

  @Override
  public String helpTopic() {
    return "your-files.md#results";
  }
}
