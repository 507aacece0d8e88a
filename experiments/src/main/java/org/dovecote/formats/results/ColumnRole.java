package org.dovecote.formats.results;

/** What a column of a results file is. */
public enum ColumnRole {
  SETTING("Setting"),
  MEASURE("Result"),
  RUN("Run or repetition"),
  STEP("Step in time"),
  SEED("Seed"),
  IGNORED("Leave out");

  private final String label;

  ColumnRole(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
