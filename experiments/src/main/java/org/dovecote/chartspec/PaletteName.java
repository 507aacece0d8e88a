package org.dovecote.chartspec;

/** The sets of colours on offer. */
public enum PaletteName implements Labelled {
  VIRIDIS("Viridis"),
  MAGMA("Magma"),
  BLUES("Blues"),
  DIVERGING("Red to blue"),
  GREYSCALE("Greyscale"),
  /** For curves only: colours with no order, which are the easiest to tell apart. */
  DISTINCT("Distinct colours");

  private final String label;

  PaletteName(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
