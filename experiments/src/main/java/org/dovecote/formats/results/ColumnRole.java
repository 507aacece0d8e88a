package org.dovecote.formats.results;

/** What a column of a results file is. */
public enum ColumnRole {
  SETTING("Setting"),
  MEASURE("Result"),
  RUN("Run id"),
  REPETITION("Repetition"),
  SEED("Seed"),
  STEP("Step"),
  AGENT("Agent"),
  IGNORED("Leave out");

  private final String label;

  ColumnRole(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Whether it helps to tell a run from the others of the same settings. */
  boolean identifies() {
    return this == RUN || this == REPETITION || this == SEED;
  }

  /** Whether at most one column may have it. */
  public boolean isSingle() {
    return this == REPETITION || this == SEED || this == STEP;
  }
}
