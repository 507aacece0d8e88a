package org.dovecote.chartspec;

/** How a map is filled in between its points. */
public enum MapStyle implements Labelled {
  BANDS("Means, as smooth bands"),
  CELLS("Means, as plain cells"),
  FITTED("Fitted surface"),
  /** Fitted if that is likely to lie nearer the truth than the means, and otherwise bands. */
  AUTOMATIC("Automatic");

  private final String label;

  MapStyle(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }

  public boolean mayFit() {
    return this == FITTED || this == AUTOMATIC;
  }
}
