package org.dovecote.ui.context;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Lets the window's sweeps have the cores one at a time, in the order in which they asked. */
public final class SweepQueue {
  private static final int LOOK_MILLIS = 100;

  private final Deque<Object> line = new ArrayDeque<>();

  /**
   * Does the work when its turn has come, unless the caller gives up first. Not for the event
   * thread.
   *
   * @param waiting told true if it has to wait, and then false when the wait is over
   */
  public void inTurn(BooleanSupplier givenUp, Consumer<Boolean> waiting, Runnable work) {
    Object ticket = new Object();
    try {
      if (awaitTurn(ticket, givenUp, waiting)) {
        work.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      leave(ticket);
    }
  }

  private synchronized boolean awaitTurn(
      Object ticket, BooleanSupplier givenUp, Consumer<Boolean> waiting)
      throws InterruptedException {
    line.add(ticket);
    if (line.size() == 1) {
      return true;
    }
    waiting.accept(true);
    while (!ticket.equals(line.peek()) && !givenUp.getAsBoolean()) {
      wait(LOOK_MILLIS);
    }
    waiting.accept(false);
    return !givenUp.getAsBoolean();
  }

  private synchronized void leave(Object ticket) {
    line.remove(ticket);
    notifyAll();
  }
}
