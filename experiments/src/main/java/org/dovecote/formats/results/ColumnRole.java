package org.dovecote.formats.results;

import org.dovecote.input.Names;

/** What a column of a results file is. */
public enum ColumnRole {
  SETTING("Setting"),
  MEASURE("Result"),
  RUN("Run id"),
  REPETITION("Repetition"),
  SEED("Seed"),
  STEP("Step"),
  AGENT("Agent"),
  MEASURE_NAME("Name of the result"),
  ONE_REPETITION("One repetition"),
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
    return this == REPETITION || this == SEED || this == STEP || this == MEASURE_NAME;
  }

  /** The command line's option for it. */
  public String option() {
    return switch (this) {
      case SETTING -> "--settings";
      case MEASURE -> "--measures";
      case RUN -> "--run-id";
      case IGNORED -> "--ignore";
      case MEASURE_NAME -> "--measure-names";
      case ONE_REPETITION -> "--side-by-side";
      default -> "--" + Names.of(this);
    };
  }
}
