package org.dovecote.platform;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.logging.Level;
import java.util.logging.Logger;

/** What must be done as the program ends. Java's own hooks run all at once, in no order. */
public final class Exit {
  private static final Deque<Runnable> STEPS = new ConcurrentLinkedDeque<>();

  static {
    try {
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> STEPS.forEach(Runnable::run), "dovecote-exit"));
    } catch (IllegalStateException e) {
      Logger.getLogger(Exit.class.getName()).log(Level.FINE, "The program is already ending", e);
    }
  }

  private Exit() {}

  public static void first(Runnable step) {
    STEPS.addFirst(step);
  }

  public static void last(Runnable step) {
    STEPS.addLast(step);
  }
}
