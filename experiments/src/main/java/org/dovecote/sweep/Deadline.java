package org.dovecote.sweep;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jspecify.annotations.Nullable;

/** Interrupts the thread that made it once a run's time is up, unless it is closed before. */
final class Deadline implements AutoCloseable {
  private static final ScheduledThreadPoolExecutor CLOCK =
      new ScheduledThreadPoolExecutor(
          1, BasicThreadFactory.builder().namingPattern("dovecote-deadline").daemon(true).build());

  static {
    CLOCK.setRemoveOnCancelPolicy(true);
  }

  private final Thread thread = Thread.currentThread();
  private final @Nullable Future<?> alarm;
  private volatile boolean passed;
  private boolean closed;

  /** With 0 seconds it never passes. */
  Deadline(int seconds) {
    alarm = seconds == 0 ? null : CLOCK.schedule(this::pass, seconds, TimeUnit.SECONDS);
  }

  private synchronized void pass() {
    if (!closed) {
      passed = true;
      thread.interrupt();
    }
  }

  boolean hasPassed() {
    return passed;
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (alarm != null) {
      alarm.cancel(false);
    }
    if (passed) {
      Thread.interrupted();
    }
  }
}
