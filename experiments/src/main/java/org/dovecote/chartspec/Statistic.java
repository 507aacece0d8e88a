package org.dovecote.chartspec;

/** What a chart shows of each combination's runs. */
public enum Statistic implements Labelled {
  MEAN("Mean"),
  MEDIAN("Median"),
  SD("Standard deviation"),
  ABOVE("Share above a value");

  private final String label;

  Statistic(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
