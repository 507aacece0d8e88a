package org.dovecote.ui.widgets;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * Work off the event thread, of which only the latest counts: starting anew interrupts what was
 * under way and drops its result. Use it from the event thread, where results also arrive.
 */
public final class BackgroundTask {
  private final Consumer<Throwable> defaultErrorHandler;
  private @Nullable Thread current;

  public BackgroundTask(Consumer<Throwable> defaultErrorHandler) {
    this.defaultErrorHandler = defaultErrorHandler;
  }

  public <T> void start(Supplier<T> work, Consumer<T> done) {
    start(work, done, defaultErrorHandler);
  }

  public <T> void start(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    cancel();
    Thread thread =
        new Thread(
            () -> {
              try {
                T result = work.get();
                deliver(() -> done.accept(result));
              } catch (Throwable e) {
                // Not only unchecked ones: a plug-in can throw anything.

                deliver(() -> failed.accept(e));
              }
            },
            "dovecote-job");
    thread.setDaemon(true);
    current = thread;
    thread.start();
  }

  private void deliver(Runnable outcome) {
    Thread worker = Thread.currentThread();
    SwingUtilities.invokeLater(
        () -> {
          if (worker.equals(current)) {
            current = null;
            outcome.run();
          }
        });
  }

  public boolean busy() {
    return current != null;
  }

  public void cancel() {
    if (current != null) {
      current.interrupt();
      current = null;
    }
  }

  /** Acts on the event thread once something is over, however it ended. */
  @SuppressWarnings("FutureReturnValueIgnored") // The action's own failures reach the event thread.
  public static void after(CompletableFuture<?> awaited, Runnable action) {
    awaited.whenComplete((result, failure) -> SwingUtilities.invokeLater(action));
  }
}
