package org.dovecote.chartspec;

/** How a map is filled in between its points. */
public enum MapStyle implements Labelled {
  BANDS("Smooth bands"),
  CELLS("Plain cells");

  private final String label;

  MapStyle(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
