package org.dovecote.design;

import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;

/** How points are picked within the design's spans. */
public record Sampling(Method method, int size) {
  public static final int MAX_SIZE = 100_000;

  /** The ways of picking. */
  public enum Method {
    /** A Latin hypercube. */
    LATIN,
    /** A Sobol sequence. */
    SOBOL,
    /** Saltelli's scheme for Sobol indices: size times (spans + 2) points. */
    SENSITIVITY
  }

  /** Reads "latin:200". */
  public static Sampling parse(String text) {
    String[] parts = text.split(":", -1);
    if (parts.length != 2) {
      throw new InputException(
          "A sample is written method:size, such as latin:200, not "
              + InputException.quote(text)
              + ".");
    }
    return new Sampling(
        Names.find("sampling method", parts[0], Method.values()),
        (int) Numbers.whole("The size of a sample", parts[1], 2, MAX_SIZE));
  }

  /**
   * Four times the points, which halves confidence intervals. A Sobol sequence keeps its old
   * points.
   */
  public Sampling larger() {
    return new Sampling(method, Math.min(MAX_SIZE, 4 * size));
  }

  public String text() {
    return Names.of(method) + ":" + size;
  }
}
