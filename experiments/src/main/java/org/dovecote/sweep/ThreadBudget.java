package org.dovecote.sweep;

import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.plan.Plan;

/** How many runs go at once. */
public final class ThreadBudget {
  public static final int MAX = 1024;

  /** For the program itself, and for results on their way to the disk. */
  private static final long RESERVE_BYTES = 100_000_000;

  private ThreadBudget() {}

  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** As many as asked for, or as fit in memory; refuses a plan of which not even one run fits. */
  public static int affordable(Plan plan, int asked) {
    return affordable(plan.memoryBytes(), asked, Runtime.getRuntime().maxMemory());
  }

  static int affordable(long bytesPerRun, int asked, long heapBytes) {
    long room = heapForRuns(heapBytes);
    if (bytesPerRun > room) {
      throw new InputException(
          "One run of this design needs about "
              + Numbers.bytes((double) bytesPerRun)
              + " of memory and only "
              + Numbers.bytes((double) room)
              + " is available; use a smaller network, or give Java more memory with -Xmx.");
    }
    return (int) Math.min(asked, room / Math.max(1, bytesPerRun));
  }

  /** How much of a heap is left for runs. */
  public static long heapForRuns(long heapBytes) {
    return Math.max(heapBytes - RESERVE_BYTES, heapBytes / 4);
  }
}
