package org.dovecote.sweep;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.dovecote.study.NewRun;

/** Finished runs waiting to be committed. When it is full, workers wait for the disk. */
final class ResultQueue {

  private List<NewRun> runs = new ArrayList<>();
  private long bytes;
  private int producers;
  private boolean abandoned;

  ResultQueue(int producers) {
    this.producers = producers;
  }

  synchronized void put(NewRun run) throws InterruptedException {
    while (bytes >= NewRun.BATCH_BYTES && !abandoned) {
      wait();
    }
    runs.add(run);
    bytes += run.bytes();
    if (bytes >= NewRun.BATCH_BYTES) {
      notifyAll();
    }
  }

  synchronized void producerFinished() {
    producers--;
    notifyAll();
  }

  /** Frees any waiting worker, because nothing more will be taken. */
  synchronized void abandon() {
    abandoned = true;
    notifyAll();
  }

  synchronized boolean isDrained() {
    return producers == 0 && runs.isEmpty();
  }

  /**
   * Whatever has gathered by the end of the wait, which a full box or the last worker cuts short.
   */
  synchronized List<NewRun> take(Duration wait) throws InterruptedException {
    long deadline = System.nanoTime() + wait.toNanos();
    while (producers > 0 && bytes < NewRun.BATCH_BYTES && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    List<NewRun> taken = runs;
    runs = new ArrayList<>();
    bytes = 0;
    notifyAll();
    return taken;
  }
}
