package org.dovecote.chartspec;

/** Which axes are logarithmic. As in the paper, the horizontal one is named first. */
public enum AxisScales implements Labelled {
  LINEAR("Linear"),
  LIN_LOG("Logarithmic up"),
  LOG_LIN("Logarithmic across"),
  LOG_LOG("Both logarithmic");

  private final String label;

  AxisScales(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }

  public static AxisScales of(boolean logarithmicX, boolean logarithmicY) {
    return logarithmicX ? (logarithmicY ? LOG_LOG : LOG_LIN) : (logarithmicY ? LIN_LOG : LINEAR);
  }

  public boolean logarithmicX() {
    return this == LOG_LIN || this == LOG_LOG;
  }

  public boolean logarithmicY() {
    return this == LIN_LOG || this == LOG_LOG;
  }
}
