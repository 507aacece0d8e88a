package org.dovecote.ui.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javax.swing.SwingUtilities;
import org.dovecote.testing.Await;
import org.junit.jupiter.api.Test;

class BackgroundTaskTest {
  private final BlockingQueue<Object> delivered = new LinkedBlockingQueue<>();
  private final BackgroundTask task = new BackgroundTask(delivered::add);

  /** The limit only stops a hung test. */
  private Object next() throws InterruptedException {
    return delivered.poll(60, TimeUnit.SECONDS);
  }

  @Test
  void workIsDoneOffTheEventThreadAndDeliveredOnIt() throws InterruptedException {
    SwingUtilities.invokeLater(
        () ->
            task.start(
                SwingUtilities::isEventDispatchThread,
                worked -> delivered.add(List.of(worked, SwingUtilities.isEventDispatchThread()))));
    assertThat(next()).isEqualTo(List.of(false, true));
  }

  @Test
  void aFailureReachesTheHandler() throws InterruptedException {
    Error failure = new LinkageError("from a plug-in");
    SwingUtilities.invokeLater(
        () ->
            task.start(
                () -> {
                  throw failure;
                },
                delivered::add));
    assertThat(next()).isSameAs(failure);
  }

  @Test
  void startingAnewDropsAResultThatIsAlreadyOnItsWay() throws InterruptedException {
    SwingUtilities.invokeLater(
        () -> {
          CompletableFuture<Thread> worker = new CompletableFuture<>();
          task.start(() -> worker.complete(Thread.currentThread()), delivered::add);
          Await.until("the first result is queued", () -> !worker.join().isAlive());
          task.start(() -> "latest", delivered::add);
        });
    assertThat(next()).isEqualTo("latest");
  }
}
