package org.dovecote.netlogo;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.dovecote.files.FileChecks;
import org.dovecote.files.StorageException;
import org.dovecote.sweep.ThreadBudget;

/**
 * The worker processes for one model and one NetLogo installation. Opening a model takes seconds,
 * so workers are reused between runs, and from the wizard's trials to the sweep. The pool never
 * holds more workers than were in use at once.
 */
final class WorkerPool {
  private static final long MIN_HEAP_BYTES = 400L << 20;
  private static final long MAX_HEAP_BYTES = 4L << 30;

  /** What Java and NetLogo take beyond the heap. */
  private static final long OVERHEAD_BYTES = 200L << 20;

  private static final long IDLE_SECONDS = 120;
  private static final Map<List<Object>, WorkerPool> POOLS = new ConcurrentHashMap<>();

  private final Installation netLogo;
  private final NetLogoFile model;
  private final Deque<WorkerProcess> idle = new ArrayDeque<>();
  private long lastUsedNanos;
  private boolean watched;

  private WorkerPool(Installation netLogo, NetLogoFile model) {
    this.netLogo = netLogo;
    this.model = model;
  }

  static WorkerPool of(Installation netLogo, NetLogoFile model) {
    return POOLS.computeIfAbsent(
        List.of(netLogo, model.path(), model.texts(), model.extensionsHash()),
        key -> new WorkerPool(netLogo, model));
  }

  /** Each core's share of the memory that Dovecote may use, within limits. */
  private static long heapBytes() {
    return Math.max(
        MIN_HEAP_BYTES,
        Math.min(
            MAX_HEAP_BYTES,
            ThreadBudget.heapForRuns(Runtime.getRuntime().maxMemory()) / ThreadBudget.cores()
                - OVERHEAD_BYTES));
  }

  /** The least that a worker must be allowed. If there is more to share, each gets more. */
  static long memoryBytes() {
    return MIN_HEAP_BYTES + OVERHEAD_BYTES;
  }

  /**
   * A worker with the model open. Failing to open it stops the sweep rather than failing one run.
   */
  WorkerProcess borrow() {
    WorkerProcess worker = takeIdle().orElseGet(this::start);
    try {
      worker.awaitReady();
      return worker;
    } catch (InterruptedException e) {
      giveBack(worker);
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (WorkerProcess.Refused | WorkerProcess.Died e) {
      worker.end();
      throw new StorageException(
          netLogo.name()
              + " could not open "
              + FileChecks.name(model.path())
              + " ("
              + NetLogoCode.clause(e.getMessage())
              + "); open it in NetLogo itself, and mend it there.",
          e);
    }
  }

  private WorkerProcess start() {
    model
        .change()
        .ifPresent(
            problem -> {
              throw new StorageException(problem, new IOException("changed"));
            });
    return new WorkerProcess(netLogo, model, heapBytes());
  }

  private synchronized Optional<WorkerProcess> takeIdle() {
    idle.removeIf(worker -> !worker.isAlive());
    return Optional.ofNullable(idle.poll());
  }

  synchronized void giveBack(WorkerProcess worker) {
    idle.push(worker);
    lastUsedNanos = System.nanoTime();
    if (!watched) {
      watched = true;
      checkLater();
    }
  }

  private void checkLater() {
    CompletableFuture.delayedExecutor(IDLE_SECONDS, TimeUnit.SECONDS).execute(this::endIfUnused);
  }

  private synchronized void endIfUnused() {
    watched = System.nanoTime() - lastUsedNanos < TimeUnit.SECONDS.toNanos(IDLE_SECONDS);
    if (watched) {
      checkLater();
    } else {
      endIdle();
    }
  }

  synchronized void endIdle() {
    idle.forEach(WorkerProcess::end);
    idle.clear();
  }
}
