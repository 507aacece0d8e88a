package org.dovecote.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Waits for something that another thread or process does. The limit only stops a hung test. */
public final class Await {
  private static final Duration LIMIT = Duration.ofSeconds(Long.getLong("patience", 90));

  private Await() {}

  public static void until(String what, BooleanSupplier done) {
    long deadline = System.nanoTime() + LIMIT.toNanos();
    while (!done.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left to wait until " + what).isPositive();
      try {
        Thread.sleep(20);
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }
  }
}
