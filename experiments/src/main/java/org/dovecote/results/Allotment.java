package org.dovecote.results;

/** The repetitions, from first to last, that one round of a search gave to a combination. */
public record Allotment(int round, int position, int first, int last) {
  public int runs() {
    return last - first + 1;
  }

  public boolean holds(int repetition) {
    return first <= repetition && repetition <= last;
  }
}
