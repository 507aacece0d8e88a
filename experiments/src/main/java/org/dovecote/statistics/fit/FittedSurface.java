package org.dovecote.statistics.fit;

/**
 * A {@link SmoothFit} over a rectangle, quick enough to be read at every point of a picture. It is
 * worked out on a lattice finer than its bandwidth, and interpolated before its link, so that a
 * steep frontier stays steep.
 */
public final class FittedSurface {
  private static final int MIN_CELLS = 12;
  private static final int MAX_CELLS = 120;

  /**
   * Where a share is all but 0 or 1 its logit is barely known, which says nothing of a frontier.
   */
  private static final double MAX_REACH = 3;

  private final Link link;
  private final double width;
  private final double height;
  private final SmoothFit.Linear[][] lattice;

  /** The rectangle reaches from the origin. */
  public FittedSurface(SmoothFit fit, double width, double height) {
    link = fit.link();
    this.width = width;
    this.height = height;
    int columns = cells(width, fit);
    int rows = cells(height, fit);
    lattice = new SmoothFit.Linear[columns + 1][rows + 1];
    for (int column = 0; column <= columns; column++) {
      for (int row = 0; row <= rows; row++) {
        lattice[column][row] = fit.linearAt(width * column / columns, height * row / rows);
      }
    }
  }

  private static int cells(double length, SmoothFit fit) {
    return (int) Math.max(MIN_CELLS, Math.min(MAX_CELLS, Math.ceil(3 * length / fit.bandwidth())));
  }

  /**
   * The fit at a place, or an end of its interval.
   *
   * @param side 0 for the fit, and -1 or 1 for the low or high end of its 95% interval
   */
  public double valueAt(double x, double y, int side) {
    double across = Math.max(0, Math.min(1, x / width)) * (lattice.length - 1);
    double up = Math.max(0, Math.min(1, y / height)) * (lattice[0].length - 1);
    int column = Math.min((int) across, lattice.length - 2);
    int row = Math.min((int) up, lattice[0].length - 2);
    double linear = 0;
    for (int corner = 0; corner < 4; corner++) {
      int right = corner % 2;
      int above = corner / 2;
      SmoothFit.Linear node = lattice[column + right][row + above];
      linear +=
          (1 - Math.abs(across - column - right))
              * (1 - Math.abs(up - row - above))
              * (node.value() + side * Math.min(node.reach(), MAX_REACH));
    }
    return link.value(linear);
  }
}
