package org.dovecote.chartspec;

/** The sets of colours on offer. */
public enum PaletteName implements Labelled {
  VIRIDIS("Viridis"),
  MAGMA("Magma"),
  BLUES("Blues"),
  DIVERGING("Red to blue"),
  GREYSCALE("Greyscale");

  private final String label;

  PaletteName(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
