package org.dovecote.model.engine;

/** The mean of the last few counts. */
public final class RecentCounts {
  private final int[] counts;
  private int added;
  private long sum;

  public RecentCounts(int window) {
    counts = new int[window];
  }

  public void add(int count) {
    int place = added++ % counts.length;
    sum += count - counts[place];
    counts[place] = count;
  }

  public boolean isEmpty() {
    return added == 0;
  }

  public double mean() {
    return (double) sum / Math.min(added, counts.length);
  }
}
