package org.dovecote.charts.figure;

import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;

/**
 * The size of an exported figure.
 *
 * @param heightMm the height, or 0 for whatever suits the figure
 * @param magnification how much larger than on a page the type and lines are
 */
public record PageSize(double widthMm, double heightMm, int dpi, double magnification) {
  /** Ready-made sizes. */
  public enum Preset {
    PAGE("Page width"),
    COLUMN("Journal column"),
    SLIDE("Slide");

    private final String label;

    Preset(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    public PageSize pageSize() {
      return switch (this) {
        case PAGE -> new PageSize(170, 0, 300, 1);
        case COLUMN -> new PageSize(85, 0, 600, 0.9);
        case SLIDE -> new PageSize(254, 142.9, 192, 1.5);
      };
    }
  }

  static final double POINTS_PER_MM = 72 / 25.4;

  /** With typed sizes; a blank one stays as it is. */
  public PageSize with(String width, String height, String resolution) {
    return new PageSize(
        length("width", width, widthMm),
        length("height", height, heightMm),
        resolution.isBlank() ? dpi : (int) Numbers.whole("The resolution", resolution, 50, 1200),
        magnification);
  }

  private static double length(String side, String text, double fallback) {
    double millimetres =
        text.isBlank() ? fallback : Numbers.decimal("The " + side, text).doubleValue();
    if (!text.isBlank() && (millimetres < 50 || millimetres > 1000)) {
      throw new InputException(
          "The " + side + " must be from 50 to 1000 millimetres, not " + text.strip() + ".");
    }
    return millimetres;
  }
}
