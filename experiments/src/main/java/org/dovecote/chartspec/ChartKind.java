package org.dovecote.chartspec;

/** The kinds of chart. */
public enum ChartKind {
  CONTOUR("Contour map"),
  LINE("Line chart"),
  SERIES("Over time"),
  SATISFACTION("Levels over time"),
  DEGREES("Degree distribution"),
  CORRELATION("Neighbours' degree"),
  NETWORK("Cooperator's neighbourhood"),
  SCATTER("Scatter chart"),
  SENSITIVITY("Which settings matter"),
  LATTICE("Lattice"),
  DIFFERENCE("Difference map"),
  SPREAD("Spread of the runs"),
  THRESHOLD("Threshold"),
  EFFECTS("Each setting in turn"),
  TIME_MAP("Map over time"),
  COMBINED("Combined figure"),
  PHASE("Phase map"),
  TRIANGLE("Triangle"),
  FIXATION("Chance of fixation"),
  DISTRIBUTION("Distribution"),
  GALLERY("Gallery"),
  OBSERVED("Fit to the data"),
  GOOD_REGION("Good region"),
  PROGRESS("Progress of the search");

  private final String label;

  ChartKind(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
